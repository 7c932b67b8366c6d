package io.github.antproof.engine.skip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.EngineKind;
import io.github.antproof.engine.simulate.Engines;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.plan.Plans;
import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.Solution;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SkipTest {
    /** The false-alarm rate is 1e-6. */
    @Test
    void aWaitAtAChanceOf1eMinus30IsExponential() {
        UniformRandomProvider random = new SplitMix64(1L);
        double[] waits = DoubleStream.generate(() -> Draws.failures(-1e-30, random) * 1e-30)
                .limit(20_000)
                .toArray();
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovTest(new ExponentialDistribution(1), waits))
                .isGreaterThan(1e-6);
    }

    @Test
    void theShortestWaitsAreNotRoundedAway() {
        Iterator<Long> draws = List.of(0L, 1L << 63).iterator();
        assertThat(Draws.failures(-1e-30, draws::next)).isCloseTo(0x1p-54 * 1e30, within(1.0));
    }

    @Test
    void aChanceOf1eMinus30IsComputedAndCensorsEveryRun() {
        PlannedCell cell = Plans.cell(
                "problem = 'trap:10'; initial = '0 0 0 0 0 0 0 0 0 0'; ants = 1; rho = 0.5; tau_ratio = 1998; tau_0 = 0.001001001001001001; q = 1; iterations = 1e18; checkpoints = [1e18]; runs = 50");
        Setup setup = cell.setup();
        Solution trapped = setup.initial().orElseThrow();
        Iterator<Long> draws = List.of(1L << 63, 0L).iterator();
        assertThat(cell.cell().engine()).isEqualTo(EngineKind.SKIP);
        assertThat(Improvements.on(setup, trapped).failures(draws::next))
                .isCloseTo(StrictMath.log(2) * 1e30, withinPercentage(1e-9));
        assertThat(Plans.cell("problem = 'trap:10'; iterations = 100").cell().engine())
                .isEqualTo(EngineKind.SIMULATE);
        assertThat(Plans.records(cell).stream().filter(record -> record.tStar().orElse(0) > 1000))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            problem = "tsp:13:1"; iterations = 1000000                                       | SIMULATE | SIMULATE
            problem = "tsp:13:1"; iterations = 1000001                                       | SKIP     | SIMULATE
            problem = "tsp:6:1"; iterations = 1e9                                            | SKIP     | SKIP
            problem = "tsp:13:1"; iterations = 1e9; local_search = true                      | SIMULATE | SIMULATE
            problem = "trap:4"; iterations = 1e6; algorithm = "mmas"; global_best_from = 9   | SIMULATE | SIMULATE
            problem = "trap:4"; iterations = 1e7; algorithm = "mmas"; global_best_from = 9   | SKIP     | SIMULATE
            problem = "trap:4"; iterations = 1e7; algorithm = "mmas"; global_best_from = 1e8 | SIMULATE | SIMULATE
            """)
    void autoTakesTheNewJumpsOnlyPastAMillionIterations(String toml, EngineKind now, EngineKind inRelease1) {
        PlannedCell cell = Plans.cell(toml);
        assertThat(cell.cell().engine()).isEqualTo(now);
        assertThat(Engines.autoInRelease1(cell.setup(), cell.cell().iterations(), false))
                .isEqualTo(inRelease1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            problem = "tsp:17:1"                      | true
            problem = "tsp:14:1"; tau_ratio = 12      | true
            problem = "trap:60"                       | true
            problem = "tsp:17:1"; tau_ratio = 12      | false
            problem = "tsp:17:1"; alpha = 3           | false
            problem = "tsp:6:1"; rho = 0.0001         | false
            problem = "tsp:6:1"; algorithm = "ib"     | false
            """)
    void runsAreFollowedToTheirEndOnlyWhereThatIsQuick(String toml, boolean followed) {
        assertThat(Engines.followsToTheEnd(Plans.setup(toml))).isEqualTo(followed);
    }

    @Test
    void aRunBeyondTheLongestListIsToldWhyOnceItHasWalkedLong() {
        Setup setup = Plans.setup("problem = 'tsp:11:1'; initial = 'worst'");
        ImprovementCache cache =
                new ImprovementCache(setup, JumpMethod.SHORTLIST, solved -> new BestSolutionLister(solved, 100));
        Solution worst = setup.initial().orElseThrow();
        assertThat(cache.on(worst, 1e9)).isEmpty();
        assertThat(cache.whyStuck(worst, 1000)).isEmpty();
        assertThat(cache.whyStuck(worst, 1e9).orElseThrow()).contains("not among the best");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            problem = "trap:4"; engine = "skip"; algorithm = "mmas"  | only under algorithm = "gb"
            problem = "trap:4"; engine = "skip"; tau_min = 0         | without a floor
            problem = "trap:4"; engine = "skip"; replace = "ties"    | ties
            problem = "tsp:25:1"; engine = "skip"; optimum = 1       | too many solutions
            problem = "tsp:14:1"; engine = "skip"; local_search = true | local search
            problem = "tsp:14:1"; engine = "skip"; alpha = 80        | 1e150 apart
            problem = "trap:4"; engine = "skip"; algorithm = "mmas"; global_best_from = 1; restart_after = 9 | no restarts
            problem = "onemax:60"; engine = "exact"                  | too many solutions
            problem = "trap:4"; engine = "exact"; algorithm = "acs"  | acs
            problem = "trap:4"; engine = "exact"; algorithm = "as"   | combinations
            """)
    void anEngineThatCannotRunACellSaysWhy(String toml, String cause) {
        assertThatThrownBy(() -> Plans.cell(toml))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("test.toml:2")
                .hasMessageContaining(cause);
    }
}
