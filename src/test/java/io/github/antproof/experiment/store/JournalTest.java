package io.github.antproof.experiment.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.antproof.colony.run.KernelKind;
import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.simulate.Simulation;
import io.github.antproof.experiment.plan.ExperimentInputs;
import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.plan.UserCode;
import io.github.antproof.experiment.run.LatestCache;
import io.github.antproof.experiment.run.Worker;
import io.github.antproof.problem.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class JournalTest {
    private static final Plan PLAN = planOf("[[study]]\nproblem = \"trap:3\"\niterations = 20\nruns = 6\n");
    private static final Task FIRST = new Task(1, 1, 2);
    private static final Task MIDDLE = new Task(1, 3, 2);
    private static final Task LAST = new Task(1, 5, 2);

    private final List<String> warnings = new ArrayList<>();
    private Path file;

    public static Plan planOf(String toml) {
        return Plan.of(
                new ExperimentInputs("test.toml", toml, Map.of(), Map.of()).source(),
                UserCode.on(List.of()),
                note -> {});
    }

    @BeforeEach
    void nameFile(@TempDir Path folder) {
        file = folder.resolve("journal");
    }

    @Test
    void givesBackEachRunOnceAndInOrderFromBlocksThatOverlap() throws IOException {
        append(LAST, new Task(1, 2, 4), MIDDLE, FIRST, FIRST);
        assertThat(storedRuns()).isEqualTo(freshRuns());
    }

    @Test
    void aFileCutAtAnyByteKeepsItsWholeRecordsAndCarriesOn() throws IOException {
        int afterFirst = append(FIRST);
        int afterMiddle = append(MIDDLE);
        append(LAST);
        byte[] whole = Files.readAllBytes(file);
        List<RunRecord> expected = freshRuns();
        for (int cut = 0; cut < whole.length; cut++) {
            Files.write(file, Arrays.copyOf(whole, cut));
            long kept = cut >= afterMiddle ? 4 : cut >= afterFirst ? 2 : 0;
            Task lost = new Task(1, kept + 1, 6 - kept);
            assertThat(missing()).as("cut at %d", cut).containsExactly(lost);
            append(lost);
            assertThat(storedRuns()).as("cut at %d", cut).isEqualTo(expected);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void aChangedBitInAnyByteOfARecordCostsThatRecordAlone() throws IOException {
        int start = append(FIRST);
        int end = append(MIDDLE);
        append(LAST);
        byte[] whole = Files.readAllBytes(file);
        for (int at = start; at < end; at++) {
            byte[] damaged = whole.clone();
            damaged[at] ^= (byte) (1 << (at % 8));
            Files.write(file, damaged);
            warnings.clear();
            assertThat(missing()).as("byte %d", at).containsExactly(MIDDLE);
            assertThat(warnings).singleElement().asString().contains((end - start) + " damaged bytes");
        }
        append(MIDDLE);
        assertThat(storedRuns()).isEqualTo(freshRuns());
    }

    /** The gaps put the next record's marker on each side of the edge of the search's window, and across it. */
    @Test
    void findsTheRecordAfterALongHole() throws IOException {
        int start = append(FIRST);
        append(MIDDLE, LAST);
        byte[] whole = Files.readAllBytes(file);
        for (int hole = 65_530; hole < 65_540; hole++) {
            Files.write(file, Arrays.copyOf(Arrays.copyOf(whole, start), start + hole));
            Files.write(file, Arrays.copyOfRange(whole, start, whole.length), StandardOpenOption.APPEND);
            assertThat(missing()).as("hole of %d", hole).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"antproof journal 3, newer", "antproof journal 10, newer", "Dear diary, no antproof journal"})
    void aFileOfAnotherKindIsRefusedAndLeftAsItIs(String firstLine, String cause) throws IOException {
        String content = firstLine + "\nand more\n";
        Files.writeString(file, content);
        assertThatThrownBy(() -> append(FIRST))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(file.toString(), cause);
        assertThat(file).hasContent(content);
    }

    @Test
    void readingLeavesATornRecordToTheProcessThatIsWritingIt() throws IOException {
        int size = append(FIRST, MIDDLE) - 1;
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), size));
        assertThat(missing()).containsExactly(new Task(1, 3, 4));
        assertThat(file).hasSize(size);
    }

    @Test
    void namesEveryGap() throws IOException {
        append(new Task(1, 2, 1), new Task(1, 5, 1), new Task(1, 9, 2));
        assertThat(missing()).containsExactly(new Task(1, 1, 1), MIDDLE, new Task(1, 6, 1));
    }

    /** Returns the file's size afterwards. */
    private int append(Task... tasks) throws IOException {
        try (Journal journal = Journal.open(file, true, warnings::add)) {
            for (Task task : tasks) {
                new Worker(PLAN, new LatestCache()).perform(task, journal::append);
            }
        }
        return (int) Files.size(file);
    }

    private List<Task> missing() throws IOException {
        try (Journal journal = Journal.open(file, false, warnings::add)) {
            return Shard.WHOLE.missing(PLAN, journal, Reuse.EVERY_RUN);
        }
    }

    private List<RunRecord> storedRuns() throws IOException {
        List<RunRecord> records = new ArrayList<>();
        try (Journal journal = Journal.open(file, false, warnings::add)) {
            journal.forEachRun(PLAN.cell(1), (run, record) -> records.add(record));
        }
        return records;
    }

    private static List<RunRecord> freshRuns() {
        Simulation simulation = new Simulation(new CellCache(PLAN.cell(1).cell()), KernelKind.SCALAR);
        return LongStream.rangeClosed(1, 6).mapToObj(simulation::run).toList();
    }
}
