package io.github.antproof.colony.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.antproof.colony.Iteration;
import io.github.antproof.colony.Trails;
import io.github.antproof.colony.UpdateRule;
import io.github.antproof.colony.model.Algorithm;
import io.github.antproof.colony.model.ChoiceWeight;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.experiment.Experiment;
import io.github.antproof.experiment.plan.Plans;
import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.ConstructionGraph;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnWeightTest {
    private static Setup weighing(String toml, DoubleBinaryOperator weight) {
        Setup setup = Plans.setup(toml);
        return setup.with(
                Algorithm.builder(setup.algorithm().update(), setup.algorithm().limits())
                        .weight(new ChoiceWeight("mine", weight, setup.solved().heuristic()))
                        .build());
    }

    private static DoubleSummaryStatistics etas(Setup setup) {
        ConstructionGraph graph = setup.graph();
        return IntStream.range(0, graph.trails())
                .mapToDouble(trail -> setup.instance().heuristic(graph.tail(trail), graph.head(trail)))
                .summaryStatistics();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"'tsp:8:1'", "'atsp:14:1'", "'tsp:30:1'; optimum = 1", "'trap:6'", "'qap:5:1'", "'knapsack:9:2'"
            })
    void everyKernelAndTheAuditFollowIt(String problem) {
        String toml = "problem = " + problem;
        // Equation 6 typed as a weight, at a scale where sums would overflow, in a cell whose own keys differ.
        Setup typed = weighing(toml, (tau, eta) -> 1e300 * tau * tau * eta);
        for (KernelKind kind : KernelKind.values()) {
            Colony own = new Colony(typed, kind);
            Colony builtIn = new Colony(Plans.setup(toml + "; alpha = 2; beta = 1"), kind);
            own.start(1);
            builtIn.start(1);
            for (int t = 0; t < 20; t++) {
                for (Colony colony : new Colony[] {own, builtIn}) {
                    colony.construct(true);
                    colony.select();
                    colony.update();
                }
                assertThat(own.ant(9).sequence()).isEqualTo(builtIn.ant(9).sequence());
            }
            assertThat(own.audit().overall().ln())
                    .isCloseTo(builtIn.audit().overall().ln(), within(1e-9));
        }
    }

    @Test
    void probabilitiesBelowTheRangeOfADoubleFollowIt() {
        Setup setup = weighing("problem = 'onemax:1'; tau_min = 0.5", (tau, eta) -> tau > 1 ? 1e-300 : 1e300);
        TrailStore trails = new TrailStore(2, false);
        trails.load(new double[] {2, 1});
        Weights weights = new Weights(setup, trails);
        weights.refresh();
        assertThat(weights.lnProbability(new int[] {0, 1}, 2, 0)).isCloseTo(-600 * StrictMath.log(10), within(1e-9));
    }

    @Test
    void theSpreadIsOfTheExtremesWithEtaAsGiven() {
        Setup sum = weighing("problem = 'tsp:6:1'", Double::sum);
        DoubleSummaryStatistics eta = etas(sum);
        assertThat(StrictMath.exp(sum.lnSpread()))
                .isCloseTo((sum.tauMax() + eta.getMax()) / (sum.tauMin() + eta.getMin()), within(1e-9));
        assertThat(sum.whySpreadUnknown()).isEmpty();
        Setup falling = weighing("problem = 'tsp:6:1'; tau_ratio = 50", (tau, unused) -> 1 / tau);
        assertThat(StrictMath.exp(falling.lnSpread())).isCloseTo(50, within(1e-9));
        assertThat(falling.whySpreadUnknown()).isEmpty();
        assertThat(weighing("problem = 'tsp:6:1'; tau_min = 0", (tau, unused) -> tau)
                        .lnSpread())
                .isInfinite();
    }

    @Test
    void aWeightThatTurnsIsNoticed() {
        Setup hump = weighing("problem = 'onemax:3'", (tau, eta) -> 1 / (1 + (tau - 3) * (tau - 3)));
        assertThat(hump.whySpreadUnknown().orElseThrow()).containsPattern("turns near tau = (2\\.9|3)");
    }

    private static void run(DoubleBinaryOperator weight) {
        Experiment.of("problem = 'onemax:3' \n algorithm = 'mine' \n runs = 5")
                .withRule("mine", () -> new UpdateRule() {
                    @Override
                    public void update(Iteration iteration, Trails trails) {
                        trails.raiseTo(2 * iteration.tauMax());
                    }

                    @Override
                    public Optional<DoubleBinaryOperator> weight(double alpha, double beta) {
                        return Optional.of(weight);
                    }
                })
                .run();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
    void aWeightThatIsNotPositiveAndFiniteIsRefused(double bad) {
        // τmax is 10, so the first is met in planning and the second only by the ants.
        for (double from : new double[] {5, 15}) {
            assertThatThrownBy(() -> run((tau, eta) -> tau > from ? bad : 1))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("mine: its weight must be positive and finite, but is " + bad + " at tau = ");
        }
    }
}
