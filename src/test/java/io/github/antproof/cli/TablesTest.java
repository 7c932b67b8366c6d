package io.github.antproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.problem.numbers.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TablesTest {
    private static final String HOSTILE = "=a_b & <i>50%</i>, \"../x\"";

    @TempDir
    static Path folder;

    private static Cli run;

    @BeforeAll
    static void runExperiment() throws IOException {
        Path file = Files.writeString(folder.resolve("e.toml"), """
                runs = 300
                iterations = 40
                [[study]]
                name = '%s'
                problem = "trap:4"
                ants = [1, 8]
                exact = true
                best_so_far = true
                [[study]]
                name = "vast"
                problem = "onemax:300"
                runs = 2
                [[study]]
                name = "profit"
                problem = "knapsack:6:1"
                algorithm = ["gb", "acs"]
                q0 = [0.5, 0.7]
                expect = { theorem-1 = "violated" }
                """.formatted(HOSTILE));
        run = Cli.run("run", file, "--out", folder.resolve("out"));
    }

    private static List<Map<String, String>> table(String name, int cell) {
        return Cli.rows(folder.resolve("out").resolve(name + ".csv")).stream()
                .filter(row -> row.get("cell").equals(Integer.toString(cell)))
                .toList();
    }

    @Test
    void aBoundWithAnExponentOfTenDigitsReachesTheReport(@TempDir Path out) throws IOException {
        String toml = "problem = 'trap:1000'\nruns = 1\niterations = 2\nalpha = 1e6\ntau_ratio = 1000";
        assertThat(new Workspace(out).run(toml, "vast").done().err()).doesNotContain("warning");
        assertThat(out.resolve("vast/report.html")).content().contains("−3000003301");
    }

    @Test
    void anExpectationThatIsNotMetGivesStatus1() {
        assertThat(run.status()).as(run.err()).isEqualTo(1);
    }

    static Stream<String> tableNames() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("out"))) {
            return files
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".csv"))
                    .map(name -> name.replace(".csv", ""))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("tableNames")
    void everyColumnIsDocumentedAndAStudysNameIsNoFormula(String name) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve("out").resolve(name + ".csv"));
        String manual = Files.readString(Path.of("docs/outputs.md"));
        String section = manual.substring(manual.indexOf("## " + name + ".csv")).split("\n## ")[0];
        assertThat(lines.get(0)).startsWith("cell,study,");
        assertThat(Arrays.stream(lines.get(0).split(",")).skip(2))
                .allSatisfy(column -> assertThat(section).contains("`" + column + "`"));
        assertThat(table(name, 1))
                .hasSizeGreaterThanOrEqualTo(name.equals("scaling") ? 0 : 1)
                .allSatisfy(row -> assertThat(row).containsEntry("study", "'" + HOSTILE));
        assertThat(lines).noneMatch(line -> line.contains("NaN") || line.contains("Infinity"));
    }

    @Test
    void aCensoredRunIsCountedAndHasNoValue() {
        List<Map<String, String>> runs = table("runs", 1);
        long censored = runs.stream().filter(row -> row.get("t_star").isEmpty()).count();
        assertThat(runs)
                .hasSize(300)
                .allMatch(row ->
                        row.get("t_star").isEmpty() == row.get("transition").isEmpty());
        assertThat(censored).isBetween(1L, 299L);
        assertThat(table("cells", 1).get(0)).containsEntry("censored", Long.toString(censored));
        assertThat(table("pstar", 1))
                .last()
                .satisfies(row -> assertThat(row)
                        .containsEntry("t", "40")
                        .containsEntry("p_star", Numbers.text((300 - censored) / 300.0)));
    }

    @Test
    void aBoundBelowTheRangeOfADoubleIsNotPrintedAs0() {
        assertThat(table("claims", 3).stream().filter(row -> row.get("claim").equals("theorem-1")))
                .singleElement()
                .satisfies(row -> assertThat(row.get("bound")).matches("\\d\\.\\d+e-14\\d\\d"));
    }

    @Test
    void aKeyOfOneAlgorithmMultipliesOnlyThatAlgorithmsCells() {
        assertThat(IntStream.rangeClosed(4, 7)
                        .boxed()
                        .flatMap(cell -> table("cells", cell).stream())
                        .map(row -> row.get("label")))
                .containsExactly("algorithm=gb", "algorithm=acs q0=0.5", "algorithm=acs q0=0.7");
    }

    @Test
    void theMeanOfRunsThatAllFoundTheOptimumIsTheOptimum() throws IOException {
        Path file = Files.writeString(folder.resolve("decimal"), "2 1\n0.1 1\n0.05 1\n");
        Cli.run("run", file, "--runs", 30, "--out", folder.resolve("mean"));
        assertThat(Cli.rows(folder.resolve("mean/cells.csv")).get(0)).containsEntry("mean_best", "0.1");
    }

    @Test
    void aKnapsackShowsItsProfit() {
        String optimum = table("cells", 4).get(0).get("optimum");
        assertThat(Cli.run("inspect", "knapsack:6:1", "--json").out()).contains("\"optimum\": " + optimum + ",");
        assertThat(table("runs", 4))
                .allMatch(row -> row.get("t_star").isEmpty() != row.get("best").equals(optimum));
    }

    /** The difference is many standard errors wide, so the chance of a false alarm is far below 1e-6. */
    @Test
    void moreAntsAreFoundToBeFaster() {
        assertThat(table("comparison", 1))
                .singleElement()
                .satisfies(
                        row -> assertThat(row).containsEntry("other_cell", "2").containsEntry("faster", "2"));
    }
}
