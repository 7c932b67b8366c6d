package io.github.antproof.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.antproof.claims.stats.Binomial;
import io.github.antproof.claims.stats.Interval;
import io.github.antproof.cli.Cli;
import io.github.antproof.engine.exact.ExactCurve;
import io.github.antproof.engine.exact.ExactEngine;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.plan.Plans;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every statistical comparison here has a false-alarm rate of 1e-8, and all together one below 1e-5. */
@Tag("slow")
class EngineAgreementTest {
    private static final double FALSE_ALARM = 1e-8;
    private static final String SHARED =
            "; runs = 6000; iterations = 400; checkpoints = [0, 1, 3, 10, 30, 100, 400]; rho = 0.9";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "problem = 'four.atsp'; ants = 1; tau_ratio = 12",
                "problem = 'five.tsp'; ants = 3; tau_ratio = 3; alpha = 1.5; initial = 'worst'",
                "problem = 'lure.atsp'; ants = 2; tau_ratio = 40; beta = 2",
                "problem = 'trap:3'; ants = 2; tau_ratio = 12",
                "problem = 'leadingones:3'; ants = 1; tau_ratio = 30; initial = 'worst'",
                "problem = 'qap:3:2'; ants = 1; tau_ratio = 20; initial = 'worst'",
                "problem = 'knapsack:5:3'; ants = 1; tau_ratio = 50",
                "problem = 'trap:4'; ants = 1; tau_ratio = 20; local_search = true",
                "problem = '../../../../experiments/problems/two-sources.gr'; sources = '1 2'; ants = 2; tau_ratio = 40"
            })
    void theThreeEnginesAgree(String toml) {
        // Other seeds, or skip would share the first iterations of each run with simulate.
        PlannedCell simulated = Plans.cell(toml + SHARED + "; engine = 'simulate'; seed = 1");
        List<RunRecord> walked = Plans.records(simulated);
        List<RunRecord> skipped = Plans.records(Plans.cell(toml + SHARED + "; engine = 'skip'; seed = 2"));
        for (ExactCurve.Point point : Plans.exact(simulated).points()) {
            assertThat(point.upper() - point.lower()).isLessThan(1e-6);
            assertSamples(point, walked);
            assertSamples(point, skipped);
        }
        assertSameDistribution(
                walked, skipped, record -> Plans.aftermath(record).transition().value());
        assertSameDistribution(
                walked, skipped, record -> Plans.aftermath(record).floorTime().value());
    }

    @ParameterizedTest
    @ValueSource(strings = {"gbas", "gbas-tdev", "gbas-tdlb"})
    void graphBasedRunsFollowTheirExactCurves(String algorithm) {
        PlannedCell cell = Plans.cell(
                "problem = 'four.atsp'; ants = 2; rho = 0.6; iterations = 5; runs = 40000; claims = []; algorithm = '"
                        + algorithm + "'");
        List<RunRecord> records = Plans.records(cell);
        Plans.exact(cell).points().forEach(point -> assertSamples(point, records));
    }

    @Test
    void gbasOnOneBitHasTheCurveWorkedOutExactly() {
        // Each miss halves the trail of the optimal bit, which starts at 1/2.
        PlannedCell cell = Plans.cell(
                "problem = 'needle:1'; algorithm = 'gbas'; ants = 1; rho = 0.5; initial = '0'; iterations = 3");
        assertThat(Plans.exact(cell).points().stream()
                        .mapToDouble(ExactCurve.Point::value)
                        .toArray())
                .containsExactly(new double[] {1 / 2.0, 5 / 8.0, 43 / 64.0}, within(1e-15));
    }

    @Test
    void aTightBudgetWidensTheIntervalAroundTheTruth() {
        PlannedCell cell = Plans.cell(
                "problem = 'four.atsp'; ants = 1; rho = 0.3; initial = 'worst'; iterations = 20; checkpoints = [20]");
        ExactCurve.Point truth = Plans.exact(cell).points().get(0);
        ExactCurve.Point pruned =
                ExactEngine.curve(cell.setup(), cell.checkpoints(), 10).points().get(0);
        assertThat(pruned.upper() - pruned.lower()).isGreaterThan(0.01);
        assertThat(truth.value()).isBetween(pruned.lower(), pruned.upper());
    }

    @Test
    void theFirstIterationIsExactEvenWhereItsSuccessorsDoNotFit() {
        PlannedCell cell = Plans.cell("problem = 'atsp:7:1'; initial = 'worst'; iterations = 2");
        ExactCurve.Point first =
                ExactEngine.curve(cell.setup(), cell.checkpoints(), 1).points().get(0);
        assertThat(new double[] {first.lower(), first.upper()})
                .containsExactly(
                        new double[] {1 - StrictMath.pow(719 / 720.0, 10), 1 - StrictMath.pow(719 / 720.0, 10)},
                        within(1e-12));
    }

    @Test
    void aWideIntervalComesWithAWarning(@TempDir Path folder) {
        Cli run = Cli.run("run", "atsp:4:1", "--engine", "exact", "--set", "max_states=2", "--out", folder);
        assertThat(run.err()).contains("cell 1: the exact curve ran out of budget");
    }

    private static void assertSamples(ExactCurve.Point point, List<RunRecord> records) {
        long found = records.stream()
                .filter(record -> record.found() && record.tStar().getAsLong() <= point.t())
                .count();
        Interval reach = Binomial.interval(found, records.size(), FALSE_ALARM);
        assertThat(point.upper()).as("t = %d", point.t()).isGreaterThanOrEqualTo(reach.lower());
        assertThat(point.lower()).as("t = %d", point.t()).isLessThanOrEqualTo(reach.upper());
    }

    private static void assertSameDistribution(
            List<RunRecord> first, List<RunRecord> second, ToLongFunction<RunRecord> value) {
        Map<Long, long[]> counts = new TreeMap<>();
        for (int side = 0; side < 2; side++) {
            for (RunRecord record : side == 0 ? first : second) {
                counts.computeIfAbsent(record.found() ? value.applyAsLong(record) : -1, key -> new long[2])[side]++;
            }
        }
        long[][] table = counts.values().toArray(long[][]::new);
        assertThat(table.length < 2 ? 1 : new ChiSquareTest().chiSquareTest(table))
                .isGreaterThan(FALSE_ALARM);
    }

    @Test
    void skipAndSimulateAgreeOnLongTransitions() {
        String toml =
                "problem = 'trap:3'; deposit = 'constant'; ants = 1; rho = 0.15; tau_ratio = 8; runs = 6000; iterations = 3000; initial = 'worst'";
        List<RunRecord> walked = Plans.records(Plans.cell(toml + "; engine = 'simulate'; seed = 1"));
        List<RunRecord> skipped = Plans.records(Plans.cell(toml + "; engine = 'skip'; seed = 2"));
        assertThat(skipped.stream()
                        .filter(RunRecord::found)
                        .map(record -> Plans.aftermath(record).transition().value())
                        .distinct()
                        .count())
                .isGreaterThan(3);
        assertSameDistribution(
                walked, skipped, record -> Plans.aftermath(record).transition().value());
        assertSameDistribution(
                walked, skipped, record -> Plans.aftermath(record).floorTime().value());
        assertSameDistribution(
                walked,
                skipped,
                record -> Long.numberOfLeadingZeros(record.tStar().orElse(-1)));
    }
}
