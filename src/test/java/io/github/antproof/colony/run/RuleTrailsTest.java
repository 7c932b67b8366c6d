package io.github.antproof.colony.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.antproof.colony.Ant;
import io.github.antproof.colony.Trail;
import io.github.antproof.colony.Trails;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.experiment.plan.Plans;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RuleTrailsTest {
    private static final String PATHS = "problem = '../../../../experiments/problems/two-sources.gr'";

    private static Ant own(int... sequence) {
        return new Ant() {
            @Override
            public boolean dropped() {
                return false;
            }

            @Override
            public double cost() {
                return 1;
            }

            @Override
            public double reward() {
                return 1;
            }

            @Override
            public int[] sequence() {
                return sequence;
            }
        };
    }

    private static Trails ones(String toml) {
        Setup setup = Plans.setup(toml);
        TrailStore store = new TrailStore(setup.graph().trails(), false);
        store.fill(1);
        return new RuleTrails(setup, store);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tsp:5:1", "atsp:5:1", "onemax:4", "qap:4:1", "knapsack:7:1"})
    void aKeptOrOwnAntDepositsOnTheTrailsOfItsSolution(String problem) {
        Setup setup = Plans.setup("problem = '" + problem + "'; ants = 1");
        Colony colony = new Colony(setup, KernelKind.best());
        colony.start(1);
        colony.construct(false);
        int[] sequence = colony.ant(0).sequence();
        List<Ant> ants =
                List.of(colony.ant(0).copy(), own(sequence), own(sequence).copy());
        colony.start(2);
        colony.construct(false);
        assertThat(colony.ant(0).sequence()).isNotEqualTo(sequence);
        Trails trails = new RuleTrails(setup, colony.trails());
        for (Ant ant : ants) {
            colony.trails().fill(1);
            trails.deposit(ant, 2);
            trails.blend(ant, 0.5, 7);
            assertThat(trails.on(ant)).hasSize(sequence.length);
            assertThat(trails.get(sequence[0], sequence[1])).isEqualTo(5);
            assertThat(trails.all())
                    .hasSize(setup.graph().trails())
                    .allMatch(trail -> trails.get(trail.from(), trail.to())
                            == (trails.on(ant).contains(trail) ? 5 : 1));
        }
    }

    @Test
    void aCopyOfADroppedAntHasNoTrails() {
        Setup setup = Plans.setup("problem = 'tsp:5:1'");
        Walk ant = new Walk(setup.solved(), setup.reward());
        ant.drop(3);
        assertThat(new RuleTrails(setup, new TrailStore(10, false)).on(ant.copy()))
                .isEmpty();
        assertThat(ones("problem = 'tsp:6:1'").on(ant)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"tsp:5:1, 4", "atsp:5:1, 1"})
    void onlyASymmetricTrailIsTheSameBothWays(String problem, double back) {
        Trails trails = ones("problem = '" + problem + "'");
        trails.set(3, 1, 4);
        assertThat(trails.get(3, 1)).isEqualTo(4);
        assertThat(trails.get(1, 3)).isEqualTo(back);
    }

    @Test
    void aTrailThatDoesNotExistIsRefused() {
        Trails tour = ones("problem = 'tsp:5:1'");
        assertThatThrownBy(() -> tour.get(2, 2)).hasMessageContaining("no trail from 2 to 2");
        assertThatThrownBy(() -> tour.get(-1, 2)).hasMessageContaining("the components are 0 to 4");
        assertThatThrownBy(() -> tour.set(0, 5, 1)).hasMessageContaining("the components are 0 to 4");
        assertThatThrownBy(() -> tour.set(0, 1, Double.NaN)).hasMessageContaining("set needs an amount");
        Trails paths = ones(PATHS + "; sources = '1'; target = 5");
        assertThat(paths.all()).doesNotContain(new Trail(4, 0));
        assertThatThrownBy(() -> paths.get(4, 0)).hasMessageContaining("no such connection");
    }

    @ParameterizedTest
    @CsvSource({
        "0 1 2, it is incomplete",
        "0 1 1 2, cannot choose component 1 at index 2",
        "0 1 2 9, cannot choose component 9 at index 3",
        "-1 1 2 3, cannot choose component -1 at index 0",
        "0 1 2 3 0, should end after 4 components"
    })
    void aSequenceThatIsNoSolutionIsRefused(String sequence, String cause) {
        Ant ant = own(Arrays.stream(sequence.split(" ", -1))
                .mapToInt(Integer::parseInt)
                .toArray());
        assertThatThrownBy(() -> ones("problem = 'tsp:4:1'").deposit(ant, 1)).hasMessageContaining(cause);
    }

    @Test
    void aRulesRandomNumbersBelongToItsRun() {
        Setup setup = Plans.setup("problem = 'tsp:4:1'");
        List<Double> drawn = new ArrayList<>();
        Colony colony = new Colony(
                setup.with(setup.algorithm()
                        .with(() ->
                                (iteration, trails) -> drawn.addAll(List.of(iteration.random(), iteration.random())))),
                KernelKind.best());
        for (long key : new long[] {1, 2, 1}) {
            colony.start(key);
            colony.update();
            colony.update();
        }
        assertThat(drawn.subList(0, 8))
                .doesNotHaveDuplicates()
                .startsWith(drawn.subList(8, 12).toArray(Double[]::new));
    }
}
