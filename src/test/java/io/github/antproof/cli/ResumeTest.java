package io.github.antproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.experiment.store.ResultsFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test starts with a finished folder, {@code out}. */
class ResumeTest {
    private static final String EXPERIMENT = """
            runs = 40
            iterations = 30
            checkpoints = [1, 30]
            claims = []
            [[study]]
            name = "first"
            problem = "trap:3"
            rho = 0.3
            """;
    private static final String WITH_SECOND_STUDY =
            EXPERIMENT.replace("[[study]]", "[[study]]\nname = \"second\"\nproblem = \"onemax:4\"\n[[study]]");

    private static Workspace finished;
    private static Map<String, String> undisturbed;

    private Workspace space;

    @BeforeAll
    static void runOnce(@TempDir Path folder) throws IOException {
        finished = new Workspace(folder);
        finished.run(EXPERIMENT, "out").done();
        undisturbed = finished.tables("out");
    }

    @BeforeEach
    void copyResults(@TempDir Path folder) throws IOException {
        space = new Workspace(folder);
        space.copy(finished.path("out"), "out");
    }

    @Test
    void carriesOnAfterAKillThatToreTheJournalAndLeftHalfTheTables() throws IOException {
        byte[] journal = Files.readAllBytes(space.path("out/journal"));
        Files.write(space.path("out/journal"), Arrays.copyOf(journal, journal.length - 3));
        Files.delete(space.path("out/manifest.json"));
        Files.delete(space.path("out/pstar.csv"));
        Files.createDirectory(space.path("out/.antproof-staging"));
        Files.writeString(space.path("out/.antproof-staging/half.csv"), "cell,stu");

        assertThat(space.run(EXPERIMENT, "out").done().err())
                .containsPattern(" [1-9]\\d* runs? to make, [1-9]\\d* reused");
        assertThat(space.tables("out")).isEqualTo(undisturbed);
        assertThat(space.path("out/.antproof-staging")).doesNotExist();
    }

    @Test
    void moreRunsAndAnotherStudyReuseWhatIsThere() throws IOException {
        assertThat(space.run(WITH_SECOND_STUDY, "out", "--runs", 50).done().err())
                .contains("60 runs to make, 40 reused");
        space.run(WITH_SECOND_STUDY, "fresh", "--runs", 50).done();
        assertThat(space.tables("out")).isEqualTo(space.tables("fresh"));
        assertThat(space.path("out/earlier")).doesNotExist();
    }

    @Test
    void resultsOfOtherParametersAreKeptApartAndNeverMixedIn() throws IOException {
        String changed = EXPERIMENT.replace("0.3", "0.4");
        assertThat(space.run(changed, "out").done().err())
                .contains("40 runs to make", "kept in " + space.path("out/earlier/1"))
                .doesNotContain("reused");
        space.run(changed, "fresh").done();
        assertThat(space.tables("out")).isEqualTo(space.tables("fresh")).isNotEqualTo(undisturbed);
        assertThat(space.tables("out/earlier/1")).isEqualTo(undisturbed);
        Workspace.antproof("replay", space.path("out/earlier/1"), "--cell", 1, "--run", 40)
                .done();

        assertThat(space.run(EXPERIMENT, "out").done().err()).contains(" 0 runs to make, 40 reused");
        assertThat(space.tables("out")).isEqualTo(undisturbed);
        assertThat(space.tables("out/earlier/2")).isEqualTo(space.tables("fresh"));
    }

    @Test
    void fewerRunsKeepTheLongerTables() throws IOException {
        assertThat(space.run(EXPERIMENT, "out", "--runs", 7).done().err()).contains(" 0 runs to make, 7 reused");
        assertThat(space.tables("out").get("runs.csv")).hasLineCount(1 + 7);
        assertThat(space.tables("out/earlier/1")).isEqualTo(undisturbed);
    }

    @Test
    void filesThatAntproofDidNotWriteSurvive() throws IOException {
        Map<String, String> own = Map.of("notes.txt", "a", "mine.csv", "b", "figures/mine.svg", "c", "inputs/x", "d");
        for (Map.Entry<String, String> file : own.entrySet()) {
            Files.writeString(space.path("out/" + file.getKey()), file.getValue());
        }
        Files.writeString(space.path("out/claims.csv"), "edited");

        space.run(EXPERIMENT, "out", "--runs", 41).done();
        assertThat(space.files("out")).containsAllEntriesOf(own).containsEntry("earlier/1/claims.csv", "edited");
    }

    @Test
    void anEditedManifestCannotHaveFilesOutsideTheFolderMoved() throws IOException {
        Path manifest = space.path("out/manifest.json");
        Files.writeString(manifest, Files.readString(manifest).replace("\"runs.csv\"", "\"../thesis.tex\""));
        Files.writeString(space.path("thesis.tex"), "mine");

        space.run(EXPERIMENT, "out", "--runs", 7).done();
        assertThat(space.path("thesis.tex")).hasContent("mine");
    }

    @Test
    void aFolderInUseIsRefused() throws IOException {
        Map<String, String> before = space.files("out");
        ResultsFolder held = ResultsFolder.open(space.path("out"), note -> {});
        try (held) {
            space.run(WITH_SECOND_STUDY, "out").refused("in use by another antproof process");
        }
        assertThat(space.files("out")).isEqualTo(before);
    }

    @Test
    void aNewerFolderIsRefusedWhateverShapeItsManifestHas() throws IOException {
        Files.writeString(space.path("out/manifest.json"), "{\"format_version\": 2, \"cells\": {\"a\": 1}}");
        assertRefusedUntouched(EXPERIMENT, "manifest.json: format 2 is newer");
    }

    @Test
    void aForeignFileNamedJournalIsRefused() throws IOException {
        Files.writeString(space.path("out/journal"), "Monday: the ants are slow.\n");
        assertRefusedUntouched(EXPERIMENT, "no antproof journal");
    }

    @Test
    void aFileWhereAFolderIsNeededIsRefused() throws IOException {
        Files.writeString(space.path("out/earlier"), "mine");
        assertRefusedUntouched(EXPERIMENT.replace("0.3", "0.4"), "needs this name for a folder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rho = 1.5", "rhoo = 0.3", "rho = ", "[[study]]\nproblem = \"absent.tsp\""})
    void badInputTouchesNothing(String line) throws IOException {
        String bad = EXPERIMENT.replace("rho = 0.3", line);
        assertRefusedUntouched(bad, "experiment.toml:");
        space.run(bad, "new").refused("experiment.toml:");
        assertThat(space.path("new")).doesNotExist();
    }

    @Test
    void aDryRunListsTheCellsCountsWhatIsLeftAndWritesNothing() throws IOException {
        Map<String, String> before = space.files("out");
        assertThat(space.run(WITH_SECOND_STUDY, "out", "--dry-run").done().out())
                .containsPattern("1 +second +onemax:4 .* 40 +30 +[\\d.]+ s")
                .containsPattern("2 +first +trap:3 .* 40 +30 +-")
                .contains("2 cells, 40 of 80 runs to make. Estimated time");
        assertThat(space.files("out")).isEqualTo(before);

        assertThat(space.run(EXPERIMENT, "new", "--dry-run", "--shard", "1/4")
                        .done()
                        .out())
                .contains("10 of 40 runs to make");
        assertThat(space.path("new")).doesNotExist();
    }

    @Test
    void theDefaultBuildSaysThatItHasNoSpark() throws IOException {
        space.run(EXPERIMENT, "new", "--spark", "local[2]").refused("this jar has no Spark");
        assertThat(space.path("new")).doesNotExist();
    }

    private void assertRefusedUntouched(String toml, String cause) throws IOException {
        Map<String, String> before = space.files("out");
        space.run(toml, "out").refused(cause);
        assertThat(space.files("out")).isEqualTo(before);
    }
}
