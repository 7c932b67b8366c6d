package io.github.antproof.cli;

import io.github.antproof.experiment.run.Progress;
import java.io.Console;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressState;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A bar with the time left on a terminal, and elsewhere a plain line now and then. */
final class TerminalProgress implements Progress {
    private static final int STEPS = 1000;
    private static final int LINE_WIDTH = 79;
    private static final int BAR_WIDTH = 20;
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(5);
    /** After this long, a rough time left is better than none. */
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(1);

    private final PrintWriter err;
    private final int cells;
    private Instant started = Instant.now();
    private Duration nextLine = FIRST_PAUSE;
    private long total;
    private boolean timed;
    private @Nullable ProgressBar bar;

    TerminalProgress(PrintWriter err, int cells) {
        this.err = err;
        this.cells = cells;
    }

    @Override
    public void begin(long runsToDo, long runsKept) {
        total = runsToDo;
        started = Instant.now();
        err.println(DryRun.counted(cells, "cell") + ", " + DryRun.counted(runsToDo, "run") + " to make"
                + (runsKept > 0 ? ", " + runsKept + " reused from the journal" : ""));
        if (runsToDo > 0 && onTerminal()) {
            bar = new ProgressBarBuilder()
                    .setInitialMax(STEPS)
                    .setRenderer(TerminalProgress::render)
                    .setConsumer(new ConsoleProgressBarConsumer(System.err, LINE_WIDTH))
                    .setUpdateIntervalMillis(250)
                    .clearDisplayOnFinish()
                    .build();
        }
    }

    /** The launcher knows best whether standard error is a terminal; the JVM can tell only of input and output. */
    private static boolean onTerminal() {
        String told = System.getProperty("antproof.terminal");
        if (told != null) {
            return Boolean.parseBoolean(told);
        }
        Optional<Console> console = Optional.ofNullable(System.console());
        try {
            // JDK 22 to 24 give a console even to a pipe.
            return console.isPresent()
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console.get());
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    /** The library's own line would count in steps, and give a time left before one is known. */
    private static String render(ProgressState state, int width) {
        double share = state.getNormalizedProgress();
        String line = String.format(
                Locale.ROOT,
                "[%-" + BAR_WIDTH + "s] %3d%%  %s",
                "=".repeat((int) (share * BAR_WIDTH)),
                (int) (100 * share),
                state.getExtraMessage());
        return StringUtils.rightPad(StringUtils.left(line, width), width);
    }

    @Override
    public void timed() {
        timed = true;
    }

    @Override
    public void advance(double share, long runs) {
        Duration elapsed = Duration.between(started, Instant.now());
        if (bar != null) {
            bar.stepTo((long) (share * STEPS)).setExtraMessage(status(share, runs, elapsed));
        } else if (elapsed.compareTo(nextLine) > 0) {
            // Lines thin out, so that the log of a week stays short.
            nextLine = elapsed.plus(FIRST_PAUSE).plus(elapsed.dividedBy(10));
            err.println(status(share, runs, elapsed));
        }
    }

    private String status(double share, long runs, Duration elapsed) {
        if (total == 0) {
            return "computing exact curves";
        }
        String made = runs + " of " + total + " runs";
        if (share <= 0 || (!timed && elapsed.compareTo(LONGEST_SILENCE) < 0)) {
            return made + ", timing the cells";
        }
        double left = Math.ceil(elapsed.toMillis() / 1000.0 * (1 - share) / share);
        return made + ", about " + DryRun.spoken(Math.max(1, left)) + " left";
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
        }
    }
}
