package io.github.antproof.report.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.antproof.cli.Cli;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.plan.Plans;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportTest {
    private static final String NAME = "</script>/../../x";
    private static final int RUNS = 12;

    @TempDir
    static Path folder;

    @BeforeAll
    static void export() throws IOException {
        Path file = Files.writeString(folder.resolve("e.toml"), """
                runs = 20
                claims = []
                [[study]]
                name = "%s"
                problem = ["tsp:7:1", "knapsack:12:1", "onemax:1", "onemax:9"]
                algorithm = "mmas"
                ants = 3
                iterations = 8
                [[study]]
                name = "vast"
                problem = "trap:8"
                initial = "0 0 0 0 0 0 0 0"
                ants = 20
                rho = 0.9
                tau_ratio = 500
                iterations = 1e18
                """.formatted(NAME));
        Cli.run("run", file, "--out", folder.resolve("results"));
        Cli export = export("ioh", "--runs", RUNS);
        assertThat(export.status()).as(export.err()).isZero();
    }

    private static Cli export(String out, Object... flags) {
        return Cli.run(Stream.concat(
                        Stream.of("export", folder.resolve("results"), "--out", folder.resolve(out)), Stream.of(flags))
                .toArray());
    }

    private static List<Path> files(Path root) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    private static Path index(int function) throws IOException {
        return files(folder.resolve("ioh")).stream()
                .filter(file -> file.toString().matches(".*IOHprofiler_f" + function + "_[^/]*json"))
                .findFirst()
                .orElseThrow();
    }

    private static JsonObject json(Path file) throws IOException {
        return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 0", "2, 2, 0", "3, 3, 0", "4, 3, 1", "5, 4, 0"})
    void theRunsAreThoseOfRunsCsv(int cell, int function, int dimension) throws IOException {
        Map<String, String> keys = Cli.rows(folder.resolve("results/cells.csv")).get(cell - 1);
        BigInteger ants = new BigInteger(keys.get("ants"));
        JsonObject index = json(index(function));
        JsonObject scenario = index.getAsJsonArray("scenarios").get(dimension).getAsJsonObject();
        List<JsonElement> summaries = scenario.getAsJsonArray("runs").asList();
        String[] blocks = Files.readString(
                        index(function).resolveSibling(scenario.get("path").getAsString()))
                .split("evaluations raw_y\n", -1);
        boolean profit = keys.get("kind").equals("knapsack");
        assertThat(index.get("maximization").getAsBoolean()).isEqualTo(profit);
        assertThat(scenario.get("dimension").getAsString()).isEqualTo(keys.get("size"));
        assertThat(summaries).hasSize(RUNS);
        assertThat(blocks).hasSize(RUNS + 1);
        List<Map<String, String>> runs = Cli.rows(folder.resolve("results/runs.csv"));
        for (int run = 0; run < RUNS; run++) {
            Map<String, String> stored = runs.get(20 * (cell - 1) + run);
            boolean found = !stored.get("t_star").isEmpty();
            BigInteger end = new BigInteger(found ? stored.get("t_star") : keys.get("iterations"))
                    .multiply(ants)
                    .add(BigInteger.ONE);
            JsonObject summary = summaries.get(run).getAsJsonObject();
            JsonObject best = summary.getAsJsonObject("best");
            List<String> rows = blocks[run + 1].lines().toList();
            assertThat(summary.get("evals").getAsBigInteger()).isEqualTo(end);
            assertThat(best.get("y").getAsString()).isEqualTo(stored.get("best"));
            assertThat(best.getAsJsonArray("x"))
                    .hasSize(scenario.get("dimension").getAsInt());
            assertThat(best.get("evals").getAsBigInteger())
                    .isBetween(found ? end.subtract(ants).add(BigInteger.ONE) : BigInteger.ONE, end);
            assertThat(rows.get(0)).startsWith("1 ");
            assertThat(rows)
                    .contains(best.get("evals") + " " + stored.get("best"))
                    .endsWith(end + " " + stored.get("best"));
            assertThat(rows.stream()
                            .map(row -> new BigInteger(row.split(" ", -1)[0]))
                            .toList())
                    .isSorted()
                    .doesNotHaveDuplicates();
            assertThat(rows.stream()
                            .map(row -> (profit ? 1 : -1) * Double.parseDouble(row.split(" ", -1)[1]))
                            .toList())
                    .isSorted();
        }
    }

    @Test
    void namesStayTextAndInsideTheFolder() throws IOException {
        assertThat(json(index(1)).getAsJsonObject("algorithm").get("name").getAsString())
                .isEqualTo(NAME + ": mmas");
        assertThat(index(1)).content().doesNotContain("</script>");
        assertThat(files(folder.resolve("ioh")))
                .hasSize(9)
                .allMatch(file ->
                        folder.resolve("ioh").relativize(file).toString().matches("[12]_[\\w=./-]+"))
                .noneMatch(file -> file.toString().contains(".."));
    }

    private static List<EvaluationLog> logs(String keys, int runs) {
        PlannedCell cell = Plans.cell(keys);
        return new Reruns(cell.cell(), 2).logs(1, runs);
    }

    /** One ant in 16 hits, so the evaluations after s′ are geometric; 2.5 is five standard errors of their mean. */
    @Test
    void aWalkedImprovementCountsAtItsOwnAnt() {
        List<EvaluationLog> logs =
                logs("problem = 'needle:4'; initial = 'worst'; tau_ratio = 1; ants = 50; engine = 'simulate'", 1000);
        assertThat(logs.stream()
                        .mapToLong(log -> log.last().number().longValueExact() - 1)
                        .average()
                        .orElseThrow())
                .isBetween(16 - 2.5, 16 + 2.5);
    }

    @Test
    void anImprovementAfterAJumpCountsAtTheLastAnt() {
        List<EvaluationLog> logs = logs(
                "problem = 'needle:4'; initial = 'worst'; tau_ratio = 1; ants = 10; engine = 'skip'; iterations = 1e9",
                50);
        assertThat(logs).allMatch(log -> log.last().number().equals(log.end()));
    }

    @Test
    void otherDataInTheFolderIsKeptAndPointedOut() throws IOException {
        Path theirs = Files.createDirectories(folder.resolve("shared/theirs")).resolve("IOHprofiler_f1_Sphere.json");
        Files.writeString(theirs, "{}");
        assertThat(export("shared", "--runs", 1).err()).contains("IOHprofiler_f1_Sphere.json");
        assertThat(theirs).hasContent("{}");
    }

    @ParameterizedTest
    @CsvSource({"new, --format, coco, iohprofiler", "new, --runs, 0, at least 1", "e.toml, --runs, 1, is a file"})
    void badFlagsAreRefused(String out, String flag, String value, String words) {
        Cli refusal = export(out, flag, value);
        assertThat(refusal.status()).isEqualTo(2);
        assertThat(refusal.err()).contains(words);
        assertThat(folder.resolve("new")).doesNotExist();
    }
}
