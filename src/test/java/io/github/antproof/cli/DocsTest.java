package io.github.antproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.experiment.plan.ExperimentSource;
import io.github.antproof.experiment.plan.Plans;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs what the manual shows. Runs are cut to a few, and results go to a scratch folder. */
class DocsTest {
    private static final int FEW_RUNS = 40;

    @TempDir
    Path folder;

    private static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Path.of(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private static List<String> commands(String page) throws IOException {
        return blocks(page, "sh").stream()
                .flatMap(String::lines)
                // The public instance eil51 is not in this repository.
                .filter(line -> line.startsWith("./antproof ") && !line.contains("eil51.tsp"))
                .toList();
    }

    private Cli run(String line) {
        List<String> words = Pattern.compile("'([^']*)'|(\\S+)")
                .matcher(line.replaceFirst(" +#.*", ""))
                .results()
                .map(word -> word.group(word.group(1) == null ? 2 : 1))
                .map(word -> word.startsWith("results/") || word.startsWith("own.")
                        ? folder.resolve(word).toString()
                        : word)
                .skip(1)
                .collect(Collectors.toCollection(ArrayList::new));
        if (words.get(0).equals("run")) {
            words.addAll(List.of(
                    "--runs",
                    Integer.toString(FEW_RUNS),
                    "--out",
                    folder.resolve("results")
                            .resolve(ExperimentSource.named(words.get(1)).stem())
                            .toString()));
        }
        if (words.get(0).equals("falsify")) {
            words.addAll(List.of("--out", folder.resolve("falsify").toString()));
        }
        Cli command = Cli.run(words.toArray());
        assertThat(command.status()).as("%s: %s", line, command.err()).isEqualTo(words.contains("--check") ? 1 : 0);
        return command;
    }

    @Tag("slow")
    @Test
    void theConjectureGetsTheAnswerThatIsShown() throws IOException {
        List<String> commands = commands("docs/conjectures.md");
        String printed = run(commands.get(0)).out();
        for (String page : List.of("README.md", "docs/conjectures.md")) {
            assertThat(printed).startsWith(blocks(page, "text").get(0).split("  file ", -1)[0]);
        }
        Files.writeString(
                folder.resolve("own.toml"),
                blocks("docs/conjectures.md", "toml").get(0));
        assertThat(run(commands.get(1)).out()).contains("No counterexample to quick-transition");
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/experiments.md"})
    void theCommandsWork(String page) throws IOException {
        assertThat(commands(page))
                .isNotEmpty()
                .allSatisfy(line -> assertThat(run(line).out()).isNotBlank());
    }

    @Test
    void theExampleExperimentRunsAndEveryKeyIsDocumented() throws IOException {
        Files.writeString(
                folder.resolve("own.toml"),
                blocks("docs/experiments.md", "toml").get(0));
        assertThat(run("./antproof run own.toml").err()).contains("9 cells");
        String manual = Files.readString(Path.of("docs/experiments.md"));
        assertThat(Plans.keys()).allSatisfy(key -> assertThat(manual).contains("`" + key + "`"));
    }

    @Test
    void theJavaExamplesCompileAndRun() throws Exception {
        List<String> javac = new ArrayList<>(List.of(
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                folder.resolve("classes").toString()));
        for (String source : blocks("docs/api.md", "java")) {
            String name = source.replaceFirst("(?s).*public class (\\w+).*", "$1");
            javac.add(Files.writeString(folder.resolve(name + ".java"), source).toString());
        }
        tool("javac", javac.toArray(String[]::new));
        tool(
                "jar",
                "cf",
                folder.resolve("own.jar").toString(),
                "-C",
                folder.resolve("classes").toString(),
                ".");
        Files.writeString(
                folder.resolve("own.toml"), blocks("docs/api.md", "toml").get(0));
        run(commands("docs/api.md").get(0));
        assertThat(Cli.rows(folder.resolve("results/own/cells.csv")))
                .hasSize(2)
                .allMatch(row -> row.get("optimum").equals("9"));
        assertThat(run("./antproof replay results/own --cell 2 --run 1 --classpath own.jar")
                        .out())
                .contains("best 9");
        assertThat(printedByStudy().lines()).hasSize(2).allMatch(line -> line.matches("rho=0\\.\\d [01]\\.\\d+ HOLDS"));
    }

    private static void tool(String name, String... arguments) {
        StringWriter said = new StringWriter();
        int status =
                ToolProvider.findFirst(name).orElseThrow().run(new PrintWriter(said), new PrintWriter(said), arguments);
        assertThat(status).as(said.toString()).isZero();
    }

    private String printedByStudy() throws Exception {
        PrintStream console = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.resolve("own.jar").toUri().toURL()},
                getClass().getClassLoader())) {
            Method main = loader.loadClass("Study").getMethod("main", String[].class);
            System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
            main.invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(console);
        }
        return printed.toString(StandardCharsets.UTF_8);
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            for (Path page :
                    Stream.concat(Stream.of(Path.of("./README.md")), docs).toList()) {
                Pattern.compile("]\\(([^)#:]+)[)#]")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                                .as("in %s", page)
                                .exists());
            }
        }
    }
}
