package io.github.antproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.claims.Claim;
import io.github.antproof.colony.rules.Families;
import io.github.antproof.experiment.plan.KeyGuide;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** What a user reads in a terminal of 80 columns. */
class ScreenTest {
    private static final int COLUMNS = 80;

    @TempDir
    Path folder;

    private static Map<String, CommandLine> commands() {
        return Main.commandLine(new Interruption(new PrintWriter(new StringWriter())))
                .getSubcommands();
    }

    static Stream<String> helpPages() {
        return Stream.concat(
                commands().keySet().stream(), Arrays.stream(HelpTopic.values()).map(HelpTopic::word));
    }

    /** A path is never broken, so the scratch folder's own length does not count. */
    private Cli fitting(Object... words) {
        Cli command = Cli.asPrinted(words);
        assertThat(command.status()).as(command.err()).isZero();
        assertThat((command.out() + command.err())
                        .replace(folder.toString(), "out")
                        .lines())
                .isNotEmpty()
                .allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(COLUMNS));
        return command;
    }

    @Test
    void theHelpOpensWithTasks() {
        assertThat(fitting().out()).containsSubsequence("How many iterations for a 99% chance", "Usage:", "Commands:");
        assertThat(fitting("run", "--help").out())
                .contains("antproof help keys", "antproof help algorithms")
                .doesNotContain("How many iterations");
    }

    @ParameterizedTest
    @MethodSource("helpPages")
    void everyPageOfHelpFitsInAscii(String topic) {
        assertThat(fitting("help", topic).out()).matches("\\p{ASCII}+");
    }

    @Test
    void theHelpExplainsEveryKeyAlgorithmAndClaim() {
        String keys =
                (fitting("help", "keys").out() + fitting("help", "algorithms").out()).replaceAll("\\s+", " ");
        for (KeyGuide key : KeyGuide.all()) {
            assertThat(keys).contains(key.name() + " " + key.meaning());
            assertThat(HelpTopic.ofKey(key.name()).orElseThrow()).allMatch(line -> line.length() <= COLUMNS);
        }
        Families.ALL.forEach(family -> assertThat(keys).contains(family.name() + " " + family.title()));
        assertThat(keys).contains("rho the evaporation rate [0.1]");
        assertThat(fitting("help", "claims").out())
                .contains(Claim.all().stream().map(Claim::name).toList());
    }

    @Test
    void theManualHasEveryFlagUnderItsCommand() throws IOException {
        String manual = Files.readString(Path.of("docs/commands.md"));
        commands().forEach((name, command) -> {
            assertThat(manual).contains("\n## " + name + "\n");
            String section = manual.split("\n## " + name + "\n")[1].split("\n## ")[0];
            command.getCommandSpec().options().stream()
                    .filter(option -> !option.usageHelp() && !option.versionHelp())
                    .forEach(option -> assertThat(section).as(name).contains("`" + option.longestName()));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bounds --components 10000000 --length 99999 --rho 1e-9 --alpha 999 --tau-ratio 1e300",
                "inspect onemax:300",
                "inspect tsp:100:1"
            })
    void factsFit(String words) {
        fitting((Object[]) words.split(" "));
    }

    @Test
    void aRunOfSeveralFilesSaysHowItReadEachAndThatItIsWriting() throws IOException {
        Path first = Files.writeString(folder.resolve("first.csv"), "0,0\n0,3\n4,3\n4,0\n");
        Path second = Files.writeString(folder.resolve("second.csv"), "0,0\n0,6\n8,6\n8,0\n");
        Path out = folder.resolve("results");
        Cli run = fitting("run", first, second, "--format", "points", "--runs", 5, "--set", "claims=[]", "--out", out);
        assertThat(Cli.unwrapped(run.err()))
                .containsSubsequence("first.csv: read as", "second.csv: read as", "2 cells", "Writing the tables");
        assertThat(Cli.rows(out.resolve("cells.csv")))
                .extracting(row -> row.get("optimum"))
                .containsExactly("14", "28");
        assertThat(out.resolve("manifest.json")).content().contains("second.csv --set", "format=points");
    }

    @Test
    void aLongWarningIsWrappedBetweenWords() {
        StringWriter err = new StringWriter();
        String path = "a/".repeat(50);
        String message = "word ".repeat(30) + path + " end";
        Failures.warn(message, new PrintWriter(err));
        assertThat(err.toString().lines()).allMatch(line -> line.length() <= COLUMNS || line.equals("  " + path));
        assertThat(Cli.unwrapped(err.toString()).strip()).isEqualTo("antproof: warning: " + message);
    }
}
