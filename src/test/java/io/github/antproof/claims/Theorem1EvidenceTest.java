package io.github.antproof.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.antproof.claims.stats.Binomial;
import io.github.antproof.claims.stats.Interval;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.plan.Plans;
import io.github.antproof.experiment.run.JudgedCell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Theorem1EvidenceTest {
    private static Finding finding(String toml, String claim) {
        return Plans.judge(toml + "; claims = ['" + claim + "']").get(claim).finding();
    }

    @Test
    void aBoundThatNoOutcomeCouldMissIsMarked() {
        assertThat(finding("problem = 'tsp:8:1'; runs = 50", "theorem-1"))
                .matches(one -> one.verdict() == Verdict.HOLDS && !one.couldFail());
        assertThat(finding("problem = 'atsp:3:1'; rho = 0.8; tau_ratio = 2; runs = 50", "theorem-1"))
                .matches(one -> one.verdict() == Verdict.HOLDS && one.couldFail());
    }

    @Test
    void onThreeCitiesNoTrailCanOvertakeTheOptimum() {
        assertThat(finding("problem = 'tsp:3:1'; runs = 5", "theorem-2").couldFail())
                .isFalse();
        assertThat(finding("problem = 'tsp:4:1'; runs = 5", "theorem-2").couldFail())
                .isTrue();
    }

    /** On the trails that have settled on all zeros, each of n bits is right with chance 1/(1 + r), and τ0 is the floor. */
    @ParameterizedTest
    @CsvSource({"4, simulate", "4, skip", "2000, simulate"})
    void theStepIsAttainedInATrapOfAnySize(int bits, String engine) {
        Finding step = finding(
                "problem = 'trap:" + bits + "'; initial = '" + "0 ".repeat(bits).strip()
                        + "'; deposit = 'constant'; rho = 0.9; tau_ratio = 99; ants = 1; runs = 3; iterations = 64; engine = '"
                        + engine + "'",
                "theorem-1-step");
        assertThat(step.verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(step.couldFail()).isTrue();
        assertThat(step.bound().log10().orElseThrow()).isCloseTo(-2.0 * bits, within(1e-6));
        assertThat(step.observed().log10().orElseThrow()).isCloseTo(-2.0 * bits, within(1e-6));
    }

    /** With one iteration, the share of one-ant runs that find an optimum is the chance at t = 1. False alarms: 1e-8 each. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'tsp:5:1'",
                "'six.atsp'; beta = 1",
                "'six.atsp'; beta = 1; algorithm = 'acs'; q0 = 0.3",
                "'knapsack:7:1'; beta = 1",
                "'qap:4:1'"
            })
    void theChanceOfTheStepIsThatOfARealAnt(String problem) {
        PlannedCell cell = Plans.cell("problem = " + problem
                + "; initial = 'worst'; ants = 1; iterations = 1; runs = 20000; claims = ['theorem-1-step']");
        JudgedCell judged = JudgedCell.inMemory(cell, 1e-9);
        Interval seen = Binomial.interval(judged.evidence().lengths().foundBy(1), cell.runs(), 1e-8);
        assertThat(Double.parseDouble(
                        judged.judgements().get(0).finding().observed().text()))
                .isBetween(seen.lower(), seen.upper());
    }

    @Test
    void theStepUsesARunsOwnOptimumWhereOneWasOnlyStated() {
        String toml =
                "problem = 'tsp:26:1'; beta = 2; local_search = true; runs = 6; iterations = 60; ants = 2; optimum = ";
        double best = Plans.records(Plans.cell(toml + "1; claims = []")).stream()
                .mapToDouble(RunRecord::best)
                .min()
                .orElseThrow();
        Finding step = finding(toml + best, "theorem-1-step");
        assertThat(step.verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(step.note()).contains("some of the routes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            problem = "onemax:5"; initial = "worst"; runs = 100                    | HOLDS        | all 100 runs
            problem = "onemax:5"; initial = "worst"; runs = 99                     | INCONCLUSIVE | only 99 had to search
            problem = "trap:12"; tau_ratio = 1e4; runs = 400; iterations = 1e6     | INCONCLUSIVE | ^0\\.\\d+ since t = 10?(\\^\\d)?; the horizon is too short to show the limit
            problem = "tsp:8:1"; runs = 100; iterations = 9                        | INCONCLUSIVE | ^0\\.\\d+ at t = 9; the horizon
            problem = "atsp:3:1"; initial = "worst"; engine = "exact"              | HOLDS        | exact curve
            problem = "tsp:3:1"; runs = 200                                        | INCONCLUSIVE | nothing to search for
            """)
    void theLimitMustBeSeenToHold(String toml, Verdict verdict, String note) {
        Finding limit = JudgedCell.inMemory(Plans.cell(toml + "; claims = ['theorem-1-limit']"), 1e-9)
                .judgements()
                .get(0)
                .finding();
        assertThat(limit.verdict()).isEqualTo(verdict);
        assertThat(limit.note()).containsPattern(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            iterations = 1                    | equation-3     | false
            iterations = 1                    | theorem-2      | false
            iterations = 2                    | equation-3     | true
            initial = "1 1 1"                 | theorem-2      | false
            initial = "1 1 1"                 | greedy-ant     | false
            initial = "1 1 1"                 | proposition-3  | true
            initial = "worst"                 | theorem-2      | true
            algorithm = "mmas"; p_best = 0.01 | equation-3     | false
            algorithm = "mmas"; p_best = 0.01 | theorem-1-step | false
            """)
    void aCheckThatNeverMeetsWhatItIsAboutCouldNotFail(String keys, String claim, boolean couldFail) {
        Finding finding = Plans.judge("problem = 'onemax:3'; ants = 1; runs = 30; " + keys)
                .get(claim)
                .finding();
        assertThat(finding.verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(finding.couldFail()).isEqualTo(couldFail);
    }
}
