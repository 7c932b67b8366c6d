package io.github.antproof.claims.user;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.antproof.claims.Claim;
import io.github.antproof.claims.Finding;
import io.github.antproof.claims.Judgement;
import io.github.antproof.claims.Verdict;
import io.github.antproof.cli.Cli;
import io.github.antproof.experiment.plan.Plans;
import io.github.antproof.experiment.run.JudgedCell;
import io.github.antproof.problem.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UserClaimTest {
    private static final String SMALL =
            "problem = 'trap:3'; initial = 'worst'; ants = 1; rho = 0.5; tau_ratio = 3; runs = 200; iterations = 1000; ";

    private static Judgement judge(String cell, String check) {
        return JudgedCell.inMemory(
                        Plans.cell(cell + "; claims = ['mine']; [[claim]]; name = 'mine'; check = '" + check + "'"),
                        1e-6)
                .judgements()
                .get(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rho = 0.1",
                "rho = 0.5; tau_ratio = 536870912",
                "rho = 0.25; replace = 'ties'; problem = 'flat.tsp'",
                "algorithm = 'ib'; rho = 0.2",
                "iterations = 1; ants = 1; problem = 'needle:30'"
            })
    void aBuiltInBoundThatIsTypedAsAFormulaGivesTheSameFinding(String keys) {
        for (String name : List.of("theorem-2", "theorem-2-sharp", "proposition-4", "equation-3")) {
            String formula = Claim.all().stream()
                    .filter(claim -> claim.name().equals(name))
                    .findFirst()
                    .orElseThrow()
                    .formula();
            String problem = keys.contains("problem") ? "" : "problem = 'six.atsp'; ";
            Map<String, Judgement> judged =
                    Plans.judge(problem + keys + "; runs = 40; [[claim]]; name = 'typed'; check = '" + formula + "'");
            Function<Finding, List<Object>> essence = one -> List.of(
                    one.verdict(),
                    one.run(),
                    one.t(),
                    one.observed(),
                    one.couldFail(),
                    one.bound().brief());
            assertThat(essence.apply(judged.get("typed").finding()))
                    .as(name)
                    .isEqualTo(essence.apply(judged.get(name).finding()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            transition <= 0                      | HOLDS        | true
            transition >= 1                      | VIOLATED     | true
            transition >= 0                      | HOLDS        | false
            best <= 4                            | HOLDS        | false
            transition <= 1e9                    | HOLDS        | false
            largest_trail <= 1e100               | HOLDS        | false
            t_star >= 1                          | HOLDS        | false
            floor_time <= 0                      | VIOLATED     | true
            heuristic_transition <= 5            | INCONCLUSIVE | false
            least_choice >= 1 / (1 + tau_ratio)  | HOLDS        | true
            least_choice = 1 / (1 + tau_ratio)   | HOLDS        | true
            least_choice >= 0.2500001            | VIOLATED     | true
            least_choice >= 1e-890               | HOLDS        | true
            least_choice <= 1e-890               | VIOLATED     | true
            largest_trail = tau_max              | HOLDS        | true
            largest_trail <= 0.999999 * tau_max  | VIOLATED     | true
            t_star <= 3                          | VIOLATED     | true
            t_star <= 999                        | HOLDS        | true
            t_star >= 2                          | VIOLATED     | true
            best = optimum                       | HOLDS        | true
            best >= optimum                      | HOLDS        | false
            best >= 2                            | VIOLATED     | true
            p_star >= 1 - (1 - 1/64)^t           | HOLDS        | true
            p_star >= 1 - (1 - 1/2)^t            | VIOLATED     | true
            p_star <= t / 1000                   | VIOLATED     | true
            p_star <= t                          | HOLDS        | false
            p_star >= 1 - (1 - 1e-890)^t         | HOLDS        | false
            limit = (3/4)^n                      | HOLDS        | true
            limit >= 0.5                         | VIOLATED     | true
            limit <= 0.35                        | VIOLATED     | true
            mean_t_star <= 64                    | HOLDS        | true
            mean_t_star <= 2                     | VIOLATED     | true
            mean_t_star >= 200                   | VIOLATED     | true
            transition <= ln(n - 3)              | INCONCLUSIVE | false
            """)
    void eachQuantityIsJudged(String check, Verdict verdict, boolean couldFail) {
        Judgement judged = judge(SMALL + "engine = 'simulate'", check);
        assertThat(judged.finding().verdict()).as(judged.note()).isEqualTo(verdict);
        assertThat(judged.finding().couldFail()).isEqualTo(couldFail);
        assertThat(judged.contradictsProof()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "t_star <= 10, VIOLATED",
        "t_star <= 11, INCONCLUSIVE",
        "t_star = 11, INCONCLUSIVE",
        "t_star >= 11, HOLDS",
        "t_star >= 12, INCONCLUSIVE",
        "mean_t_star <= 10, INCONCLUSIVE",
        "mean_t_star = 10, INCONCLUSIVE",
        "mean_t_star <= 2, VIOLATED",
        "mean_t_star >= 20, INCONCLUSIVE"
    })
    void aCensoredRunNeverCountsAsTheHorizon(String check, Verdict verdict) {
        Finding finding = judge("problem = 'needle:60'; ants = 1; iterations = 10; runs = 50", check)
                .finding();
        assertThat(finding.verdict()).isEqualTo(verdict);
        assertThat(finding.observed().text()).isEmpty();
    }

    /**
     * One run in 50 falls into a trap that takes some 10^11 iterations to leave, so most samples of 20 miss the mean by
     * nine decades. The true mean is estimated from 40,000 runs, to within a tenth. Each test may err once in 20, so
     * more than 16 of 100 has a chance below 1e-5.
     */
    @Test
    void theMeanOfAHeavyTailedWaitKeepsItsErrorRate() {
        String cell =
                "problem = 'trap:4'; rho = 0.5; tau_ratio = 3000; ants = 25; iterations = 1e18; engine = 'skip'; ";
        double mean = Double.parseDouble(judge(cell + "runs = 40000", "mean_t_star >= 0")
                .finding()
                .observed()
                .text());
        for (String check : List.of("mean_t_star <= " + 1.1 * mean, "mean_t_star >= " + 0.9 * mean)) {
            assertThat(IntStream.rangeClosed(2, 101)
                            .mapToObj(seed -> Plans.cell(cell + "runs = 20; seed = " + seed
                                    + "; checkpoints = [1]; claims = ['mine']; [[claim]]; name = 'mine'; check = '"
                                    + check + "'"))
                            .filter(planned -> JudgedCell.inMemory(planned, 0.05)
                                    .judgements()
                                    .get(0)
                                    .finding()
                                    .violated()))
                    .hasSizeLessThanOrEqualTo(16);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            problem = "onemax:3"; tau_ratio = 1                                                   | transition <= 100 | VIOLATED
            problem = "onemax:3"; algorithm = "ib"; rho = 0.001; tau_0 = "tau_max"; iterations = 50 | limit >= 0.5      | INCONCLUSIVE
            problem = "needle:13"; rho = "1/n"; initial = "worst"; iterations = 1; ants = 1       | best >= 26 * rho  | HOLDS
            problem = "needle:11"; rho = "1/n"; initial = "worst"; iterations = 1; ants = 1       | best <= 22 * rho  | HOLDS
            """)
    void whatARunOnlySeemsToShowGivesNoWrongVerdict(String cell, String check, Verdict verdict) {
        assertThat(judge(cell + "; runs = 100", check).finding().verdict()).isEqualTo(verdict);
    }

    @Test
    void aRefutedCurveShowsTheCheckpointThatRefutesIt() {
        Finding finding = judge(
                        "problem = 'needle:2'; initial = 'worst'; ants = 1; engine = 'exact'; iterations = 5",
                        "p_star >= 0.5 + t / 100")
                .finding();
        assertThat(finding.t()).isEqualTo(1);
        assertThat(Double.parseDouble(finding.observed().text())).isCloseTo(0.25, within(1e-15));
        assertThat(finding.bound().text()).isEqualTo("0.51");
    }

    @Test
    void aTinyLimitIsNotMetByASampleWithoutAHit() {
        String cell = "problem = 'onemax:60'; tau_ratio = 2; rho = 0.9; runs = 5; initial = '"
                + "1 ".repeat(60).strip() + "'";
        assertThat(judge(cell, "limit >= 1e-7").finding().verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void aClaimAppliesOnlyWhereItsConditionIsTrue() {
        String claim =
                "; [[claim]]; name = 'mine'; check = 'transition <= 9'; given = 'tau_0 <= tau_max and tau_ratio > 2'";
        assertThat(Plans.judge(SMALL + "tau_0 = 'tau_max'" + claim).get("mine").applies())
                .isTrue();
        assertThat(Plans.judge(SMALL + "tau_0 = '1.000001 * tau_max'" + claim)
                        .get("mine")
                        .unmet())
                .hasValue("needs tau_0 <= tau_max and tau_ratio > 2");
        assertThat(Plans.judge(SMALL.replace("tau_ratio = 3", "tau_min = 0") + claim)
                        .get("mine")
                        .note())
                .contains("undefined here: tau_ratio");
    }

    @Test
    void aViolatedConjectureChangesTheExitStatusOnlyAgainstAnExpectation(@TempDir Path folder) throws IOException {
        String claim = "[[claim]]\nname = 'mine'\ncheck = 't_star <= 1'\n";
        Path file = Files.writeString(folder.resolve("e.toml"), SMALL.replace("; ", "\n") + claim);
        assertThat(Cli.run("run", file, "--out", folder.resolve("out")).status())
                .isZero();
        Map<String, String> row = Cli.rows(folder.resolve("out/claims.csv")).stream()
                .filter(one -> one.get("claim").equals("mine"))
                .findFirst()
                .orElseThrow();
        assertThat(row).containsEntry("verdict", "violated").containsEntry("blame", "conjecture");
        assertThat(Cli.run("replay", folder.resolve("out"), "--cell", 1, "--run", row.get("run"))
                        .out())
                .contains("witness: mine violated at t = " + row.get("t"));
        assertThat(Cli.run("run", file, "--out", folder.resolve("out"), "--set", "expect={mine=\"holds\"}")
                        .status())
                .isOne();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name = "a"; check = "transitoin <= 1"              | :4: check .* did you mean `transition`
            name = "a"; check = "transition <= 1 / rh0"        | :4: .*character 19, unknown name `rh0`; did you mean `rho`
            name = "a"; check = "transition <= t"              | only the formula of p_star
            name = "a"; check = "transition < 1"               | one of <=, >= and =
            name = "a"; check = "2 * transition <= 1"          | left side
            name = "a"; check = "best <= 1"; given = "rho"     | :5: given .* a condition needs
            name = "theorem-2"; check = "best <= 1"            | :3: .*another claim
            name = "../a"; check = "best <= 1"                 | letters, digits
            name = "a"                                         | :2: a claim needs a `check`
            name = "a"; chek = "best <= 1"                     | did you mean `check`
            """)
    void aSlipIsRefusedWithItsPlace(String claim, String message) {
        assertThatThrownBy(() -> Plans.plan("problem = 'trap:3'; [[claim]]; " + claim))
                .isInstanceOf(BadInputException.class)
                .message()
                .containsPattern(message);
    }
}
