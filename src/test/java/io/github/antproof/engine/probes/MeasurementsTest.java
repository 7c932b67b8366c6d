package io.github.antproof.engine.probes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.antproof.claims.Verdict;
import io.github.antproof.claims.stats.Binomial;
import io.github.antproof.claims.stats.Interval;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.TrailStore;
import io.github.antproof.colony.run.Weights;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.exact.BestOfAnts;
import io.github.antproof.engine.exact.WalkGraph;
import io.github.antproof.experiment.Experiment;
import io.github.antproof.experiment.plan.Plans;
import io.github.antproof.problem.numbers.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeasurementsTest {
    @Test
    void anOptimalStartHasTStar0AndCountsOffsetsFromIteration1() {
        // Off s* the trails are 8, 4, 2, 1 at t = 1, 2, 3, 4, which is past the horizon.
        RunRecord record = Plans.records(
                        Plans.cell(
                                "problem = 'onemax:2'; initial = '1 1'; q = 8; rho = 0.5; tau_min = 1; tau_0 = 8; iterations = 1; runs = 1"))
                .get(0);
        assertThat(record.tStar()).hasValue(0);
        assertThat(Plans.aftermath(record).transition().finished()).hasValue(0);
        assertThat(Plans.aftermath(record).floorTime().finished()).hasValue(3);
    }

    @Test
    void theWorstCaseAttainsBothSharpBounds() {
        List<RunRecord> records = Plans.records(
                Plans.cell(
                        "problem = 'trap:2'; initial = '0 0'; deposit = 'constant'; ants = 1; tau_min = 0.5; tau_0 = 0.5; iterations = 400"));
        assertThat(records.stream()
                        .filter(RunRecord::found)
                        .mapToLong(
                                record -> Plans.aftermath(record).transition().value())
                        .max())
                .hasValue(6);
        assertThat(records.stream()
                        .filter(RunRecord::found)
                        .mapToLong(record -> Plans.aftermath(record).floorTime().value())
                        .max())
                .hasValue(29);
    }

    @Test
    void aLongerHorizonOrFewerClaimsExtendTheSameRuns() {
        String toml = "problem = 'tsp:8:1'; runs = 50; engine = 'simulate'; iterations = ";
        List<OptionalLong> brief = Plans.records(Plans.cell(toml + "20; claims = []")).stream()
                .map(RunRecord::tStar)
                .toList();
        List<OptionalLong> full = Plans.records(Plans.cell(toml + "200; stop = 'horizon'")).stream()
                .map(record -> record.tStar().orElse(0) > 20 ? OptionalLong.empty() : record.tStar())
                .toList();
        assertThat(brief).isEqualTo(full).contains(OptionalLong.empty()).anyMatch(tStar -> tStar.orElse(0) > 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tsp:3:1", "atsp:3:1", "tsp:4:1", "tsp:9:1", "atsp:9:1"})
    void theClosedFormOfATourEqualsTheSumOverItsRoutes(String problem) {
        Cell cell = Plans.cell("problem = '" + problem + "'; tau_ratio = 12; alpha = 1.5")
                .cell();
        assertThat(IdealLimit.of(
                                cell,
                                cell.setup().solved().optimum().solutions().get(0))
                        .ln()
                        .orElseThrow())
                .isCloseTo(IdealLimit.forEveryOptimum(cell).orElseThrow().ln().orElseThrow(), within(1e-13));
    }

    /** The false-alarm rate is 1e-8 a case. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'tsp:6:1'",
                "'flat.tsp'",
                "'six.atsp'; beta = 2",
                "'qap:4:1'",
                "'knapsack:9:1'; beta = 1",
                "'leadingones:4'"
            })
    void antsOnTheSettledTrailsBuildTheOptimumAsOftenAsComputed(String problem) {
        List<LimitProbe.Hits> limits =
                Plans.records(Plans.cell("rho = 0.3; tau_ratio = 8; problem = " + problem)).stream()
                        .filter(RunRecord::found)
                        .map(record -> record.reading(LimitProbe.Hits.class).orElseThrow())
                        .toList();
        Interval reach = Binomial.interval(
                limits.stream().mapToLong(LimitProbe.Hits::hits).sum(),
                limits.stream().mapToLong(LimitProbe.Hits::ants).sum(),
                1e-8);
        assertThat(limits.stream()
                        .mapToDouble(limit -> StrictMath.exp(limit.lnExact().orElseThrow()))
                        .average()
                        .orElseThrow())
                .isBetween(reach.lower(), reach.upper());
    }

    /** With τmax = τmin ants are uniform, so the worst case is the truth, and the sharp bound must be it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'tsp:3:1'",
                "'tsp:6:1'",
                "'flat.tsp'",
                "'atsp:5:1'; beta = 2",
                "'qap:4:1'",
                "'knapsack:7:1'; beta = 1",
                "'needle:4'"
            })
    void theSharpBoundIsTheTruthAtARatioOfOne(String problem) {
        Setup setup = Plans.setup("tau_ratio = 1; problem = " + problem);
        WalkGraph graph = WalkGraph.of(setup, true).orElseThrow();
        TrailStore trails = new TrailStore(setup.graph().trails(), false);
        trails.fill(1);
        Weights weights = new Weights(setup, trails);
        weights.refresh();
        double[] chances = graph.chances(weights, Double.POSITIVE_INFINITY);
        double truth = IntStream.range(0, graph.solutions())
                .filter(solution ->
                        setup.solved().isOptimal(graph.result(solution).cost()))
                .mapToDouble(solution -> chances[solution])
                .sum();
        assertThat(StrictMath.exp(WorstCase.lnSharp(setup))).isCloseTo(truth, within(1e-13));
    }

    @Test
    void aTransitionOfAcsThatIsOverStaysSo() {
        String toml =
                "problem = 'six.atsp'; algorithm = 'acs'; q0 = 0.5; ants = 3; xi = 0.5; runs = 300; iterations = ";
        List<RunRecord> brief = Plans.records(Plans.cell(toml + 30));
        List<RunRecord> full = Plans.records(Plans.cell(toml + 1000));
        assertThat(IntStream.range(0, 300).filter(run -> brief.get(run).found()))
                .hasSizeGreaterThan(100)
                .allSatisfy(run -> assertThat(Plans.aftermath(brief.get(run)).transition())
                        .isEqualTo(Plans.aftermath(full.get(run)).transition()));
    }

    @Test
    void weightsBelowTheRangeOfADoubleMakeNoViolation(@TempDir Path folder) throws IOException {
        Path graph = Files.writeString(folder.resolve("g.gr"), "p sp 3 3\na 1 2 1\na 2 3 100\na 1 3 10\n");
        String toml = "problem = '" + graph + "'\ninitial = 'worst'\nants = 1\nbeta = 330\nengine = 'exact'";
        assertThat(Experiment.of(toml).run().get(0).verdicts().values()).containsOnly(Verdict.INCONCLUSIVE);
        assertThat(Numbers.log10OfLn(WorstCase.lnSharp(Plans.cell(toml).setup())))
                .isCloseTo(-332, within(1e-9));
    }

    @Test
    void aChanceBesideANearCertaintyIsNotLost() {
        // Both ants must build the worse string, and 1 minus the chance of the better one would be 0.
        Setup setup = Plans.setup("problem = 'needle:1'; ants = 2");
        WalkGraph graph = WalkGraph.of(setup, true).orElseThrow();
        double[] chances = new double[3];
        chances[graph.ranked(0)] = 1;
        chances[graph.ranked(1)] = 1e-30;
        assertThat(new BestOfAnts(graph, chances, 2, Double.POSITIVE_INFINITY).chance(1))
                .isCloseTo(1e-60, withinPercentage(1e-10));
    }
}
