package io.github.antproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.colony.Iteration;
import io.github.antproof.colony.Trails;
import io.github.antproof.colony.UpdateRule;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Commands are stopped when they print a given line, or are held still by their update rule, so no clock takes part. */
public class InterruptionTest {
    @TempDir
    Path folder;

    /** Where the property {@code stall} is set, says so and stands still in its 30th run. */
    public static final class Stalling implements UpdateRule {
        private static final AtomicInteger RUNS = new AtomicInteger();

        @Override
        public void update(Iteration iteration, Trails trails) {
            if (Boolean.getBoolean("stall") && iteration.number() == 1 && RUNS.incrementAndGet() == 30) {
                System.out.println("stalled");
                new Semaphore(0).acquireUninterruptibly();
            }
            trails.evaporate(iteration.rho());
            trails.raiseTo(iteration.tauMin());
        }
    }

    private List<String> run(String... flags) {
        String out = folder.resolve("out").toString();
        return Stream.concat(
                        Stream.of("run", "trap:4", "--set", "iterations=5", "--set", "claims=[]", "--out", out),
                        Stream.of(flags))
                .toList();
    }

    /** What a command says if it is stopped as it prints the cue. It goes no further than a stopped one would. */
    private String stoppedAt(String cue, List<String> words) {
        StringWriter said = new StringWriter();
        Interruption interruption = new Interruption(new PrintWriter(said));
        PrintWriter screen = new PrintWriter(new StringWriter()) {
            @Override
            public void write(String text) {
                if (text.contains(cue) && said.toString().isEmpty()) {
                    interruption.stop();
                    throw new CancellationException();
                }
            }
        };
        Main.execute(screen, screen, interruption, words.toArray(String[]::new));
        return Cli.unwrapped(said.toString()).strip();
    }

    @Test
    void whilePlanningNothingHasBeenWritten() throws IOException {
        Path file = Files.writeString(folder.resolve("square.csv"), "0,0\n0,3\n4,3\n4,0\n");
        List<String> words = List.of("run", file.toString(), "--out", folder + "/out");
        assertThat(stoppedAt("square.csv", words)).contains("stopped. No run was made");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void eachLaterStageSaysWhatTheFolderThenHolds() {
        Path cells = folder.resolve("out/cells.csv");
        assertThat(stoppedAt("to make", run("--runs", "8", "--set", "exact=true")))
                .contains(": 0 of 8 runs and 0 of 1 exact curve. It has no tables or report yet.");

        assertThat(stoppedAt("Writing", run("--runs", "8"))).contains("All the work is saved", "no tables or report");
        assertThat(cells).doesNotExist();

        assertThat(stoppedAt("report.html", run("--runs", "8"))).endsWith("are complete.");
        assertThat(folder.resolve("out/report.html")).exists();

        assertThat(stoppedAt("to make", run("--runs", "20"))).contains("8 of 20 runs", "still the earlier ones");
        assertThat(Cli.rows(cells).get(0)).containsEntry("runs", "8");

        assertThat(stoppedAt("Writing", List.of("report", folder + "/out"))).contains("earlier report are unchanged");
    }

    @Test
    void aShardCountsItsOwnRuns() {
        assertThat(stoppedAt("to make", run("--runs", "8", "--shard", "1/2"))).contains(": 0 of 4 runs.");
        assertThat(stoppedAt("is finished", run("--runs", "8", "--shard", "1/2")))
                .contains("stopped. Shard 1/2 is finished");
    }

    @Test
    void aStopWaitsWhileFilesAreMovedIntoPlace() throws Exception {
        StringWriter said = new StringWriter();
        Interruption interruption = new Interruption(new PrintWriter(said));
        interruption.from(() -> "Before.");
        Thread stopper = new Thread(interruption::stop);
        interruption.commit(
                scratch -> {},
                draft -> {
                    draft.write(folder);
                    stopper.start();
                    while (stopper.isAlive() && stopper.getState() != Thread.State.WAITING) {
                        Thread.onSpinWait();
                    }
                },
                () -> "After.");
        stopper.join();
        assertThat(said.toString()).contains("stopped. After.");
    }

    @Test
    void aCommandThatHasEndedSaysNothingMore() {
        StringWriter said = new StringWriter();
        Interruption interruption = new Interruption(new PrintWriter(said));
        PrintWriter screen = new PrintWriter(new StringWriter());
        Main.execute(screen, screen, interruption, "run", "absent.toml");
        interruption.stop();
        assertThat(said.toString()).isEmpty();
    }

    /** SIGTERM stands in for Ctrl-C: the JVM treats them alike, but a background job ignores SIGINT. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalIsAnsweredWithTheVeryRunsThatTheSameCommandReuses() throws Exception {
        List<String> words = run(
                "--runs",
                "100",
                "--threads",
                "1",
                "--set",
                "algorithm=" + Stalling.class.getName(),
                "--set",
                "stop=horizon",
                "--classpath",
                classesOfTests());
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dstall=true",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(words);
        Path log = folder.resolve("log");
        Process process =
                new ProcessBuilder(command).redirectError(log.toFile()).start();
        try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
            assertThat(out.readLine()).isEqualTo("stalled");
        } finally {
            process.destroy();
        }
        assertThat(process.waitFor()).isEqualTo(143);

        String said = Cli.unwrapped(Files.readString(log));
        Matcher saved = Pattern.compile("stopped\\. Saved in .*: ([1-9]\\d?) of 100 runs")
                .matcher(said);
        assertThat(saved.find()).as(said).isTrue();
        assertThat(Cli.run(words.toArray()).err()).contains(", " + saved.group(1) + " reused");
    }

    private static String classesOfTests() throws Exception {
        return Path.of(Stalling.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
    }
}
