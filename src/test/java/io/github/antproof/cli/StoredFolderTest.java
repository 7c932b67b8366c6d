package io.github.antproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** The folders that releases wrote must open in every later version. Never change one. */
@ParameterizedClass
@MethodSource("releases")
class StoredFolderTest {
    private final Path release;
    private Workspace space;

    StoredFolderTest(Path release) {
        this.release = release;
    }

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/test/resources/stored"))) {
            return folders.filter(Files::isDirectory).sorted().toList();
        }
    }

    @BeforeEach
    void copy(@TempDir Path folder) throws IOException {
        space = new Workspace(folder.resolve("copy"));
        space.copy(release, "");
    }

    @Test
    void resumes() throws IOException {
        Map<String, String> stored = space.tables("results");
        String log = run("results").err();

        assertThat(log).containsPattern(" 0 runs to make, \\d+ reused");
        assertKeepsColumns(stored, "runs.csv", "cell", "run", "t_star", "transition", "floor_time", "best");
        assertKeepsColumns(stored, "pstar.csv", "cell", "t", "p_star");
    }

    @Test
    void takesMoreRunsAndGivesTheTablesOfAFreshFolder() throws IOException {
        assertThat(run("results", "--runs", "30").err()).contains("reused");
        run("results", "--runs", "30", "--remeasure");
        run("fresh", "--runs", "30");
        assertThat(space.tables("results")).isEqualTo(space.tables("fresh"));
    }

    @Test
    void aNewClaimIsJudgedOnTheRunsThatHaveItsMeasurement() throws IOException {
        byte[] journal = Files.readAllBytes(space.path("results/journal"));
        run("results");
        assertThat(floorOfFirstCell())
                .containsEntry("verdict", "inconclusive")
                .extractingByKey("note")
                .asString()
                .contains("--remeasure");
        assertThat(space.path("results/journal")).hasBinaryContent(journal);

        run("results", "--runs", "30");
        assertThat(floorOfFirstCell())
                .containsEntry("verdict", "holds")
                .extractingByKey("note")
                .asString()
                .containsPattern("the \\d+ of 30 stored runs.*--remeasure");

        run("results", "--runs", "30", "--remeasure");
        assertThat(floorOfFirstCell()).containsEntry("verdict", "holds").containsEntry("note", "");
        assertThat(run("results", "--runs", "30", "--remeasure").err()).contains(" 0 runs to make");
    }

    private Map<String, String> floorOfFirstCell() {
        return Cli.rows(space.path("results/claims.csv")).stream()
                .filter(row -> row.get("claim").equals("trail-floor"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void replaysFromItsOwnInputs() throws IOException {
        Files.delete(space.path("experiment.toml"));
        Files.delete(space.path("cities.csv"));
        Workspace.Outcome replay = Workspace.antproof("replay", space.path("results"), "--cell", 1, "--run", 2);

        CSVRecord stored = rows(space.tables("results").get("runs.csv")).get(1);
        assertThat(replay.done().out()).contains("t_star " + stored.get("t_star") + ",", stored.get("best"));
    }

    @Test
    void isReportedOn() throws IOException {
        Map<String, String> stored = space.tables("results");
        assertThat(Workspace.antproof("report", space.path("results")).done().out())
                .contains("theorem-2");
        assertThat(space.path("results/report.html")).content().contains("cities.csv", "<svg");
        assertThat(space.tables("results")).isEqualTo(stored);
    }

    private Workspace.Outcome run(String out, String... flags) throws IOException {
        return space.run(Files.readString(space.path("experiment.toml")), out, (Object[]) flags)
                .done();
    }

    private void assertKeepsColumns(Map<String, String> stored, String table, String... columns) throws IOException {
        List<CSVRecord> then = rows(stored.get(table));
        List<CSVRecord> now = rows(space.tables("results").get(table));
        for (String column : columns) {
            assertThat(now.stream().map(row -> row.get(column)))
                    .as("%s of %s", column, table)
                    .isNotEmpty()
                    .containsExactlyElementsOf(
                            then.stream().map(row -> row.get(column)).toList());
        }
    }

    private static List<CSVRecord> rows(String csv) throws IOException {
        try (CSVParser parser =
                CSVParser.parse(csv, CSVFormat.RFC4180.builder().setHeader().get())) {
            return parser.getRecords();
        }
    }
}
