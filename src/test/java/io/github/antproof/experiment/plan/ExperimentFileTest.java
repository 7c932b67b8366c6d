package io.github.antproof.experiment.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.problem.BadInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentFileTest {
    private static final String CLEAN =
            "# Stützle\nseed = 3\nrho = [0.1, 0.5]\n\n[[study]]\nname = \"one\"\nproblem = \"trap:3\"\nalgorithm = \"mmas\"\ninitial = \"worst\"\ntau_ratio = 20\nclaims = [\"theorem-1\"]\nexpect = { theorem-1 = \"holds\" }\n";

    private static List<String> keys(Plan plan) {
        return plan.cells().stream().map(PlannedCell::runsKey).toList();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true, e.toml", "UTF-16LE, true, e.toml", "UTF-16BE, false, e.TOML", "windows-1252, false, e.txt"
    })
    void aFileAsEditorsSaveItGivesTheSameCells(String charset, boolean mark, String name, @TempDir Path folder)
            throws IOException {
        String saved = (mark ? "\uFEFF" : "")
                + CLEAN.strip()
                        .replace("\n", "\r\n\r\n")
                        .replace(" = ", "\t=\t")
                        .replace("study", "Study")
                        .replace("mmas", "MMAS")
                        .replace("initial", "INITIAL");
        Path file = Files.write(folder.resolve(name), saved.getBytes(Charset.forName(charset)));
        assertThat(keys(Plan.of(ExperimentSource.named(file.toString()), UserCode.on(List.of()), warning -> {})))
                .isEqualTo(keys(Plans.plan(CLEAN)))
                .hasSize(2);
    }

    @Test
    void runsDependOnTheProblemsContentAndNotOnItsPathOrOtherStudies(@TempDir Path folder) throws IOException {
        Path copy = Files.writeString(
                folder.resolve("renamed.txt"),
                Files.readString(Plans.REFERENCE.resolve("five.tsp")).replace("five", "other"));
        Plan crowded =
                Plans.plan("[[study]]; problem = 'trap:3'; [[study]]; name = 'x'; runs = 7; problem = '" + copy + "'");
        assertThat(crowded.cell(2).cell().key())
                .isEqualTo(Plans.cell("problem = 'five.tsp'").cell().key())
                .isNotEqualTo(
                        Plans.cell("problem = 'five.tsp'; seed = 2").cell().key());
    }

    @Test
    void aStudysWayOfSettingTheFloorReplacesTheInheritedOne() {
        Plan plan = Plans.plan(
                "tau_ratio = 50; problem = 'trap:3'; [[study]]; [[study]]; tau_min = 0.5; [[study]]; algorithm = 'acs'");
        assertThat(plan.cells().stream().map(cell -> cell.setup().tauMin())).containsExactly(0.2, 0.5, 0.02);
    }

    @Test
    void thereAreAboutTwentyCheckpointsADecadeUpToTheHorizon() {
        List<Long> checkpoints =
                Plans.cell("problem = 'trap:3'; iterations = 1e18").checkpoints();
        assertThat(checkpoints)
                .isSorted()
                .doesNotHaveDuplicates()
                .startsWith(1L, 2L, 3L)
                .endsWith(1_000_000_000_000_000_000L);
        assertThat(checkpoints.stream().filter(t -> t >= 1000 && t < 10_000)).hasSize(20);
    }

    @Property(seed = "1", tries = 500)
    void aDamagedFileGivesAPlanOrARefusalThatNamesIt(
            @ForAll @Size(min = 1, max = 3) List<@IntRange(max = 1 << 20) Integer> edits) {
        String alphabet = "[]{}=\"'.,-0129e#\n x";
        StringBuilder text = new StringBuilder(CLEAN);
        for (int edit : edits) {
            int at = edit % text.length();
            text.replace(at, at + edit / 7 % 3, String.valueOf(alphabet.charAt(edit / 1000 % alphabet.length())));
        }
        try {
            assertThat(Plans.plan(text.toString()).cells()).isNotEmpty();
        } catch (BadInputException refusal) {
            assertThat(refusal).hasMessageStartingWith("test.toml:");
        }
    }
}
