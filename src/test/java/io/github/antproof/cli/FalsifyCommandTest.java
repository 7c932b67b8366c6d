package io.github.antproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.experiment.plan.Plans;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FalsifyCommandTest {
    @TempDir
    Path folder;

    @Test
    void aCounterexampleRunsAndReplaysWithoutTheFilesThatItCameFrom() throws IOException {
        Path problem = Files.copy(Plans.REFERENCE.resolve("four.atsp"), folder.resolve("four.atsp"));
        Path file = Files.writeString(folder.resolve("space.toml"), """
                problem = "four.atsp"
                rho = { from = 0.05, to = 0.5 }
                iterations = 100
                claims = ["quick", "theorem-2"]

                [[claim]]
                name = "quick"
                check = "transition <= 0.3 / rho"
                """);
        Path out = folder.resolve("out");
        Cli search = Cli.run("falsify", file, "--trials", 32, "--out", out);
        assertThat(search.status()).as(search.err()).isOne();
        assertThat(search.out())
                .contains(
                        "quick is false",
                        "No counterexample to theorem-2",
                        "no proof",
                        "Tightest for theorem-2",
                        "Tried 32 cells");
        assertThat(Cli.rows(out.resolve("attacks.csv")))
                .extracting(row -> row.get("claim") + " " + row.get("broken"))
                .containsExactly("theorem-2 false", "quick true");
        assertThat(Cli.rows(out.resolve("slack.csv")))
                .hasSize(32)
                .allMatch(
                        row -> row.containsKey("slack_quick") && !row.get("rho").isEmpty());
        assertThat(out.resolve("figures/slack-theorem-2.svg")).exists();

        Files.delete(problem);
        Matcher command = Pattern.compile("--cell 1 --run (\\d+)").matcher(search.out());
        assertThat(command.find()).isTrue();
        assertThat(Cli.run("replay", out.resolve("counterexample-quick"), "--cell", 1, "--run", command.group(1))
                        .out())
                .contains("witness: quick violated");
        Cli again = Cli.run("run", out.resolve("counterexample-quick.toml"), "--out", folder.resolve("again"));
        assertThat(again.status()).as(again.err()).isZero();
        assertThat(Cli.rows(folder.resolve("again/claims.csv")))
                .singleElement()
                .matches(row -> row.get("verdict").equals("violated"));
    }

    @Test
    void aSearchThatFindsNothingEndsWithStatus0() {
        Cli search = Cli.run(
                "falsify", "--check", "best >= optimum", "--set", "problem=tsp:4:1", "--trials", 3, "--out", folder);
        assertThat(search.status()).as(search.err()).isZero();
        assertThat(search.out()).contains("conjecture was not tested", "is no evidence");
    }

    @Test
    void aSlipIsRefusedBeforeTheSearch() {
        assertThat(Cli.run("falsify", "--claim", "theorem2", "--out", folder).err())
                .contains("did you mean `theorem-2`");
        assertThat(Cli.run("falsify", "--check", "transition <= 1/r", "--out", folder)
                        .err())
                .contains("--check", "character 17");
    }
}
