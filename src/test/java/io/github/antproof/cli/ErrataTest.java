package io.github.antproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.experiment.plan.Plans;
import io.github.antproof.problem.numbers.Numbers;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrataTest {
    @TempDir
    static Path folder;

    private static Cli run;

    @BeforeAll
    static void runErrata() {
        run = Cli.run("run", Plans.REFERENCE.resolve("errata.toml"), "--out", folder);
    }

    private static Map<String, String> claim(String study, String claim) {
        return Cli.rows(folder.resolve("claims.csv")).stream()
                .filter(row ->
                        row.get("study").equals(study) && row.get("claim").equals(claim))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void everyExpectationIsMet() {
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Cli.rows(folder.resolve("claims.csv")).stream()
                        .filter(row -> !row.get("expected").isEmpty()))
                .hasSize(14)
                .allMatch(row -> row.get("verdict").equals(row.get("expected")));
        assertThat(claim("ties", "theorem-2")).containsEntry("applies", "false");
    }

    @ParameterizedTest
    @CsvSource({
        "footnote-7, footnote-7, 0.1711, 0.1538", "proposition-4, proposition-4, 29, 73",
                "proposition-4, proposition-4-corrected, 73, 73",
        "sharp, theorem-2, 9, 6", "sharp, theorem-2-sharp, 6, 6", "sharp, proposition-4, 29, 29"
    })
    void theNumbersAreThoseOfTheReference(String study, String claim, String bound, String observed) {
        assertThat(Numbers.rounded(claim(study, claim).get("bound"), 4)).isEqualTo(bound);
        assertThat(Numbers.rounded(claim(study, claim).get("observed"), 4)).isEqualTo(observed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            footnote-7    | footnote-7           | 0\\.153846 .*WITNESS footnote-7
            proposition-4 | proposition-4        | t' = 72, WITNESS proposition-4
            heuristic     | heuristic-transition | heuristic misleads, WITNESS heuristic-transition
            ties          | theorem-2            | s\\* not above, .*WITNESS theorem-2
            """)
    void replayShowsTheWitness(String study, String claim, String line) {
        Map<String, String> row = claim(study, claim);
        Cli replay = Cli.run("replay", folder, "--cell", row.get("cell"), "--run", row.get("run"));
        assertThat(replay.status()).isZero();
        assertThat(replay.out())
                .containsPattern("(?m)^ +" + row.get("t") + " .*" + line)
                .contains("witness: " + claim + " violated at t = " + row.get("t"));
    }

    @Test
    void replayAgreesWithTheTableOfRuns() {
        Map<String, String> row = Cli.rows(folder.resolve("runs.csv")).stream()
                .filter(one -> !one.get("t_star").isEmpty())
                .skip(7)
                .findFirst()
                .orElseThrow();
        assertThat(Cli.run("replay", folder, "--cell", row.get("cell"), "--run", row.get("run"))
                        .out())
                .contains("t_star " + row.get("t_star") + ", transition " + row.get("transition") + ", floor_time "
                        + row.get("floor_time"));
        assertThat(Cli.run("replay", folder, "--cell", 1, "--run", 2001).err())
                .contains("--run must be from 1 to 2000");
    }
}
