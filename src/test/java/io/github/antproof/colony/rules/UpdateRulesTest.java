package io.github.antproof.colony.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.Colony;
import io.github.antproof.colony.run.KernelKind;
import io.github.antproof.experiment.plan.Plans;
import io.github.antproof.problem.Solution;
import java.util.Arrays;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** Updates worked out exactly on onemax:2, whose trails are (bit 1 is 0, is 1, bit 2 is 0, is 1), and costs 3, 2, 2, 1. */
class UpdateRulesTest {
    private static final Offset<Double> EXACT = within(1e-15);
    private static final double LN_2 = StrictMath.log(2);
    private static final double LN_3 = StrictMath.log(3);

    /** The trails after iterations in which the ants built the given strings. */
    private static double[] after(String keys, String... iterations) {
        Setup setup = Plans.setup("problem = 'onemax:2'; initial = '0 0'; rho = 0.5; q = 6; ants = 3; " + keys);
        Colony colony = new Colony(setup, KernelKind.SCALAR);
        colony.start(1);
        for (String ants : iterations) {
            colony.impose(Arrays.stream(ants.split(","))
                    .filter(text -> !text.isEmpty())
                    .map(setup.instance()::parse)
                    .toArray(Solution[]::new));
            colony.select();
            colony.update();
        }
        return colony.trails().copy();
    }

    @Test
    void theFirstOfEquallyGoodAntsWinsAndDepositsInItsOwnIteration() {
        assertThat(after("tau_min = 0.75; tau_0 = 1", "0 0,0 1,1 0")).containsExactly(3.5, 0.75, 0.75, 3.5);
    }

    @Test
    void aTieReplacesTheBestOnlyIfAskedTo() {
        assertThat(after("tau_min = 0; tau_0 = 4", "0 1", "1 0")).containsExactly(5.5, 1, 1, 5.5);
        assertThat(after("tau_min = 0; tau_0 = 4; replace = 'ties'", "0 1", "1 0"))
                .containsExactly(2.5, 4, 4, 2.5);
    }

    @Test
    void whenEveryAntIsDroppedOnlyTheBestSoFarCanDeposit() {
        assertThat(after("tau_min = 0; tau_0 = 4", "")).containsExactly(4, 2, 4, 2);
        assertThat(after("tau_min = 0; tau_0 = 4; algorithm = 'ib'", "")).containsExactly(2, 2, 2, 2);
        assertThat(after("tau_0 = 4; algorithm = 'rank'; ranks = 3", "")).containsExactly(8, 2, 8, 2);
    }

    @Test
    void maxMinCapsAtTheBestSoFarAndFollowsItsSchedule() {
        String keys = "algorithm = 'mmas'; tau_min = 1; tau_0 = 12; global_best_every = 3";
        assertThat(after(keys, "0 1")).containsExactly(6, 6, 6, 6);
        assertThat(after(keys, "0 1", "0 0")).containsExactly(5, 3, 5, 3);
        assertThat(after(keys, "0 1", "0 0", "0 0")).containsExactly(5.5, 1.5, 2.5, 4.5);
    }

    @Test
    void maxMinRestartsAfterIterationsWithoutImprovement() {
        String keys = "algorithm = 'mmas'; tau_min = 1; tau_0 = 2; restart_after = 2";
        assertThat(after(keys, "0 1", "0 1")).containsExactly(5, 1, 1, 5);
        assertThat(after(keys, "0 1", "0 1", "0 1")).containsExactly(6, 6, 6, 6);
    }

    @Test
    void pBestSetsTheFloorAndNeverAboveTheCap() {
        double p = StrictMath.pow(0.05, 1.0 / 10);
        Setup setup = Plans.setup("problem = 'tsp:10:1'; algorithm = 'mmas'; p_best = 0.05");
        assertThat(setup.tauMin() / setup.tauMax()).isCloseTo((1 - p) / (4 * p), EXACT);
        assertThat(after("algorithm = 'mmas'; p_best = 0.05", "0 1")).containsExactly(6, 6, 6, 6);
    }

    @Test
    void gbasSharesRhoAmongAntsAsGoodAsTheBestAndElseRests() {
        assertThat(after("algorithm = 'gbas'", "0 1,0 1,1 0"))
                .containsExactly(new double[] {7 / 24.0, 5 / 24.0, 5 / 24.0, 7 / 24.0}, EXACT);
        assertThat(after("algorithm = 'gbas'", "0 1,0 0", "0 0,0 0")).containsExactly(0.375, 0.125, 0.125, 0.375);
    }

    @Test
    void timeDependentEvaporationSlowsDown() {
        double off = 0.25 * (1 - 0.5 / (2 * LN_2)) * (1 - 0.5 / (3 * LN_3));
        assertThat(after("algorithm = 'gbas-tdev'", "0 1", "0 0"))
                .containsExactly(new double[] {0.5 - off, off, off, 0.5 - off}, EXACT);
    }

    @Test
    void theTimeDependentFloorFallsAsALogarithm() {
        String keys = "algorithm = 'gbas-tdlb'; floor_constant = 0.125";
        assertThat(after(keys, "0 1")).containsExactly(new double[] {0.375, 0.125 / LN_2, 0.125 / LN_2, 0.375}, EXACT);
        assertThat(after(keys, "0 1", "0 0"))
                .containsExactly(new double[] {0.4375, 0.125 / LN_3, 0.125 / LN_3, 0.4375}, EXACT);
    }
}
