package io.github.antproof.engine.skip;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.colony.run.KernelKind;
import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.Run;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.RunWatcher;
import io.github.antproof.engine.simulate.Simulation;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.plan.Plans;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Whole runs of skip against simulate, where skip does not enumerate. Each comparison has a false-alarm rate of 1e-8.
 * Problems that the enumeration would take under gb run under mmas, which has the same jumps.
 */
class SkipAgreementTest {
    private static final double FALSE_ALARM = 1e-8;
    private static final int CLASSES = 8;
    private static final String MMAS = "; algorithm = 'mmas'; global_best_from = ";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "problem = 'tsp:11:1'; tau_ratio = 20",
                "problem = 'atsp:11:2'; beta = 1; tau_ratio = 20",
                "problem = 'qap:6:1'; tau_ratio = 10" + MMAS + 1,
                "problem = 'knapsack:12:1'; beta = 1; tau_ratio = 30" + MMAS + 1,
                "problem = 'onemax:24'; tau_ratio = 300",
                "problem = 'leadingones:24'; tau_ratio = 40",
                "problem = 'trap:5'; tau_ratio = 5" + MMAS + 10,
                "problem = 'tsp:8:3'; p_best = 0.5" + MMAS + 25,
                "problem = 'trap:6'; local_search = true; tau_ratio = 5" + MMAS + 1,
                "problem = '../../../../experiments/problems/lattice.csv'; tau_ratio = 100" + MMAS + 1,
                "problem = '../../../../experiments/problems/two-sources.gr'; sources = '1 2'; tau_ratio = 200" + MMAS
                        + 1,
                "problem = 'class:io.github.antproof.engine.skip.Triples'; beta = 1; tau_ratio = 30" + MMAS + 1
            })
    void theRunsHaveOneDistribution(String toml) {
        compare(toml + "; ants = 2; rho = 0.9; iterations = 300; runs = 600");
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "problem = 'tsp:14:1'; beta = 1",
                "problem = 'atsp:13:1'; algorithm = 'mmas'; global_best_from = 50",
                "problem = 'qap:10:1'; tau_ratio = 20",
                "problem = 'knapsack:30:2'",
                "problem = 'knapsack:30:3'; beta = 1; alpha = 1.5",
                "problem = 'onemax:100'; tau_ratio = 2000"
            })
    void soDoLongerRunsOnLargerProblems(String toml) {
        compare(toml + "; ants = 4; rho = 0.7; iterations = 800; runs = 600");
    }

    @Test
    @Tag("slow")
    void andRunsThatJumpAlongTheAntsThatStray() {
        compare(
                "problem = 'tsp:11:3'; deposit = 'constant'; alpha = 2; ants = 4; rho = 0.9; iterations = 1000; runs = 600");
    }

    private static void compare(String toml) {
        // Other seeds, or skip would share the first iterations of each run with simulate.
        List<RunRecord> walked = Plans.records(Plans.cell(toml + "; claims = []; engine = 'simulate'; seed = 1"));
        PlannedCell cell = Plans.cell(toml + "; claims = []; engine = 'skip'; seed = 2");
        List<RunRecord> skipped = Plans.records(cell);
        assertThat(runsThatJumpAndImprove(cell, 60)).isGreaterThan(9);
        assertAlike(walked, skipped, record -> record.found() ? record.tStar().getAsLong() : 1e18 * record.best());
    }

    private static long runsThatJumpAndImprove(PlannedCell cell, int runs) {
        Simulation simulation = new Simulation(new CellCache(cell.cell()), KernelKind.best());
        Set<Long> keys = new HashSet<>();
        RunWatcher watcher = new RunWatcher() {
            @Override
            public void jumped(Run run, long from) {
                if (run.t() <= cell.cell().iterations()) {
                    keys.add(run.key());
                }
            }
        };
        LongStream.rangeClosed(1, runs).forEach(run -> simulation.replay(run, watcher));
        return keys.size();
    }

    /** A chi-square test on classes of about equal size. */
    private static void assertAlike(List<RunRecord> one, List<RunRecord> other, ToDoubleFunction<RunRecord> value) {
        double[] pooled = Stream.concat(one.stream(), other.stream())
                .mapToDouble(value)
                .sorted()
                .toArray();
        Map<Integer, long[]> counts = new TreeMap<>();
        for (int side = 0; side < 2; side++) {
            for (RunRecord record : side == 0 ? one : other) {
                int below = BestSolutions.countBelow(pooled, value.applyAsDouble(record));
                counts.computeIfAbsent(CLASSES * below / pooled.length, key -> new long[2])[side]++;
            }
        }
        assertThat(new ChiSquareTest().chiSquareTest(counts.values().toArray(long[][]::new)))
                .isGreaterThan(FALSE_ALARM);
    }
}
