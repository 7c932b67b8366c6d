package io.github.antproof.cli;

import io.github.antproof.experiment.run.Progress;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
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
    private final NavigableMap<Integer, Curve> curves = new TreeMap<>();
    private long total;
    private boolean timed;
    private @Nullable ProgressBar bar;

    /** A cell's exact curve that is under way. */
    private record Curve(double share, double secondsLeft) {}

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
        if (runsToDo > 0) {
            openBar();
        }
    }

    private void openBar() {
        if (bar == null && StatusLine.onTerminal()) {
            bar = new ProgressBarBuilder()
                    .setInitialMax(STEPS)
                    .setRenderer(TerminalProgress::render)
                    .setConsumer(new ConsoleProgressBarConsumer(System.err, LINE_WIDTH))
                    .setUpdateIntervalMillis(250)
                    .clearDisplayOnFinish()
                    .build();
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
    public void curve(int cell, double share, double secondsLeft) {
        openBar();
        if (share < 1) {
            curves.put(cell, new Curve(share, secondsLeft));
        } else {
            curves.remove(cell);
        }
    }

    @Override
    public void warn(String warning) {
        if (bar != null) {
            // The bar has left the cursor on its own line.
            err.print("\r" + " ".repeat(LINE_WIDTH) + "\r");
        }
        Failures.warn(warning, err);
        err.flush();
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
        boolean known = share > 0 && (timed || total == 0 || elapsed.compareTo(LONGEST_SILENCE) >= 0);
        double left = elapsed.toMillis() / 1000.0 * (1 - share) / share;
        Map.Entry<Integer, Curve> curve = curves.firstEntry();
        if (curve != null && (!known || runs == total)) {
            return "cell " + curve.getKey() + "'s exact curve at "
                    + (int) (100 * curve.getValue().share()) + "%, "
                    + (known ? timeLeft(left) : timeLeft(curve.getValue().secondsLeft()) + " of it");
        }
        String made = total == 0 ? "computing exact curves" : runs + " of " + total + " runs";
        return made + ", " + (known ? timeLeft(left) : "timing the cells");
    }

    private static String timeLeft(double seconds) {
        return "about " + DryRun.spoken(Math.max(1, Math.ceil(seconds))) + " left";
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
        }
    }
}
