package io.github.antproof.colony.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.experiment.plan.Plans;
import io.github.antproof.theory.Logs;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChoiceAuditTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "problem = 'tsp:8:1'; algorithm = 'mmas'; beta = 2",
                "problem = 'atsp:7:1'; alpha = 2; ants = 1",
                "problem = 'tsp:25:1'; optimum = 1; algorithm = 'ib'; beta = 1",
                "problem = 'qap:4:1'; algorithm = 'as'",
                "problem = 'trap:4'; ants = 1",
                "problem = 'trap:4'; algorithm = 'as'; rho = 0.99",
                "problem = 'tsp:6:1'; algorithm = 'rank'; rho = 0.99; beta = 1",
                "problem = 'knapsack:8:1'; beta = 1",
                "problem = 'atsp:5:1'; algorithm = 'as'; alpha = 50; rho = 0.9"
            })
    void findsWhatLookingAtEveryChoiceFinds(String toml) {
        Setup setup = Plans.setup(toml);
        Colony colony = new Colony(setup, KernelKind.best());
        colony.start(11);
        double overall = 0;
        double late = 0;
        for (int t = 1; t <= 400; t++) {
            colony.construct(true);
            for (int ant = 0; ant < colony.ants(); ant++) {
                double least = least(setup, colony.trails(), colony.ant(ant).sequence());
                overall = Math.min(overall, least);
                late = t > setup.instance().components() ? Math.min(late, least) : late;
            }
            assertThat(colony.audit().overall().ln()).as("t = %d", t).isCloseTo(overall, within(1e-10 * (1 - overall)));
            assertThat(colony.audit().late().ln()).as("t = %d", t).isCloseTo(late, within(1e-10 * (1 - late)));
            colony.select();
            colony.update();
        }
    }

    private static double least(Setup setup, TrailStore trails, int[] sequence) {
        Choice choice = new Choice(setup.graph());
        double least = 0;
        for (int step = setup.graph().startCount() > 0 ? 1 : 0; step < sequence.length; step++) {
            double[] ln = Arrays.stream(choice.trails, 0, choice.open(sequence, step))
                    .mapToDouble(trail -> setup.alpha() * trails.ln(trail)
                            + setup.beta()
                                    * StrictMath.log(setup.solved().heuristic().share(trail)))
                    .toArray();
            least = Math.min(
                    least,
                    Arrays.stream(ln).min().orElseThrow()
                            - Arrays.stream(ln).reduce(Double.NEGATIVE_INFINITY, Logs::add));
        }
        return least;
    }
}
