package io.github.antproof.cli;

import io.github.antproof.report.text.Terminal;
import java.io.Console;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** Tells the steps of one piece of work: in place on a terminal, and in a log by a line now and then. */
final class StatusLine implements AutoCloseable {
    private static final Duration PAUSE = Duration.ofSeconds(5);
    private static final int WIDTH = Terminal.WIDTH - 1;

    private final PrintWriter err;
    private final boolean inPlace = onTerminal();
    private Instant lastLine = Instant.now();
    private boolean shown;

    StatusLine(String work, PrintWriter err) {
        this.err = err;
        err.println(work);
    }

    /** The launcher knows best whether standard error is a terminal; the JVM can tell only of input and output. */
    static boolean onTerminal() {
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

    synchronized void step(String step) {
        if (inPlace) {
            overwrite("  " + step);
            shown = true;
        } else if (Instant.now().isAfter(lastLine.plus(PAUSE))) {
            lastLine = Instant.now();
            err.println(StringUtils.left("  " + step, WIDTH));
        }
    }

    /** The cursor is left at the start, so that a warning takes the line over. */
    private void overwrite(String text) {
        err.print("\r" + StringUtils.rightPad(StringUtils.left(text, WIDTH), WIDTH) + "\r");
        err.flush();
    }

    @Override
    public synchronized void close() {
        if (shown) {
            overwrite("");
        }
    }
}
