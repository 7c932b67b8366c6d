package io.github.antproof.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.antproof.cli.Cli;
import io.github.antproof.experiment.plan.Plans;
import io.github.antproof.experiment.run.JudgedCell;
import io.github.antproof.problem.numbers.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cells of cases/verdicts, on which release 1 said something wrong or empty. */
class VerdictCasesTest {
    private static final Path CASES =
            Path.of("src/test/resources/cases/verdicts").toAbsolutePath();

    @TempDir
    static Path folder;

    private static Cli run;

    @BeforeAll
    static void runCases() {
        run = Cli.run("run", CASES.resolve("verdicts.toml"), "--out", folder);
    }

    private static List<Map<String, String>> rows(String table, String study) {
        return Cli.rows(folder.resolve(table + ".csv")).stream()
                .filter(row -> row.get("study").equals(study))
                .toList();
    }

    private static Map<String, String> claim(String study, String claim) {
        return rows("claims", study).stream()
                .filter(row -> row.get("claim").equals(claim))
                .findFirst()
                .orElseThrow();
    }

    /** At a miss rate of 0.01, more than 5 of 40 has a chance of 3e-6. Release 1 missed 14 times. */
    @Test
    void theIntervalOfALimitWithTwoOptimaKeepsItsCoverage() {
        assertThat(misses(
                        "problem = '" + CASES.resolve("two-optima.gr")
                                + "'; rho = 0.5; tau_ratio = 3; ants = 100; runs = 200; iterations = 100",
                        0.72118))
                .isLessThanOrEqualTo(5);
    }

    /** Likewise. The limit is 3/4 · 3/5 on four cities at a ratio of 3. */
    @Test
    void soDoesThatOfALimitWithOneOptimum() {
        assertThat(misses("problem = 'four.atsp'; rho = 0.5; tau_ratio = 3; runs = 20; iterations = 100", 0.45))
                .isLessThanOrEqualTo(5);
    }

    private static long misses(String toml, double truth) {
        return IntStream.rangeClosed(1, 40)
                .mapToObj(seed -> JudgedCell.inMemory(
                        Plans.cell(toml + "; engine = 'simulate'; claims = ['corollary-1']; seed = " + seed), 1e-9))
                .map(cell -> cell.evidence().limit().interval(0.01).orElseThrow())
                .filter(interval -> truth < interval.lower() || truth > interval.upper())
                .count();
    }

    @Test
    void nothingThatIsProvenIsViolated() {
        assertThat(run.status()).as(run.err()).isZero();
    }

    @Test
    void whereNothingWasSearchedForTheorem1WasNotTested() {
        for (String name : List.of("theorem-1", "theorem-1-sharp", "theorem-1-step", "theorem-1-limit")) {
            assertThat(claim("nothing-to-find", name)).containsEntry("could_fail", "false");
        }
        assertThat(claim("nothing-to-find", "theorem-1-limit")).containsEntry("verdict", "inconclusive");
    }

    @Test
    void anItemThatNeverFitsIsNobodysRival() {
        assertThat(claim("never-fits", "heuristic-transition"))
                .containsEntry("observed", "2")
                .containsEntry("verdict", "holds");
    }

    @Test
    void aHighStartBreaksEquation3ButNotTheConclusionOfTheorem1() {
        Map<String, String> equation = claim("high-start", "equation-3");
        assertThat(equation).containsEntry("verdict", "violated");
        assertThat(equation.get("note")).contains("false as printed, like Proposition 4");
        assertThat(Numbers.rounded(equation.get("observed"), 4)).isEqualTo("0.2535");
        for (String name : List.of("theorem-1-step", "theorem-1-limit")) {
            assertThat(claim("high-start", name))
                    .containsEntry("applies", "true")
                    .containsEntry("verdict", "holds");
        }
    }

    @Test
    void footnote7IsNotConvictedOutsideThePapersHypothesis() {
        assertThat(claim("high-floor", "footnote-7")).containsEntry("applies", "false");
        assertThat(run.err()).contains("uniform random search");
    }

    @Test
    void pBestIsTheChanceOfTheBestBitStringAtEverySize() {
        assertThat(rows("limit", "p-best"))
                .hasSize(3)
                .allSatisfy(
                        row -> assertThat(Double.parseDouble(row.get("exact"))).isCloseTo(0.05, within(1e-12)));
    }
}
