package io.github.antproof.cli;

import io.github.antproof.problem.BadInputException;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: the two output streams, and its account of an interruption. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    final CommandSpec spec() {
        return Objects.requireNonNull(spec);
    }

    final PrintWriter out() {
        return spec().commandLine().getOut();
    }

    final PrintWriter err() {
        return spec().commandLine().getErr();
    }

    final Interruption interruption() {
        return ((Main) spec().root().userObject()).interruption();
    }

    /** Tells the user, on standard error, something that is no warning. */
    final void note(String message) {
        Lines.message(Failures.oneLine(message)).forEach(err()::println);
    }

    final void warn(String message) {
        Failures.warn(message, err());
    }

    static void require(boolean met, String flag, String range) {
        if (!met) {
            throw new BadInputException(flag + " must be " + range);
        }
    }
}
