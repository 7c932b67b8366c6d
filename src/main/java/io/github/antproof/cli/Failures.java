package io.github.antproof.cli;

import io.github.antproof.problem.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import picocli.CommandLine.ParameterException;

/** Turns what went wrong into one line and an exit status. Only a fault of antproof's own gets a stack trace. */
final class Failures {
    private Failures() {}

    static int usage(ParameterException failure, PrintWriter err) {
        return refuse(UsageHints.explain(failure), err);
    }

    static int report(Throwable failure, PrintWriter err) {
        Throwable cause = failure instanceof UncheckedIOException wrapped ? wrapped.getCause() : failure;
        if (cause instanceof BadInputException) {
            return refuse(String.valueOf(cause.getMessage()), err);
        }
        if (cause instanceof IOException io) {
            return refuse(describe(io), err);
        }
        if (cause instanceof InvalidPathException name) {
            return refuse(
                    name.getInput() + ": "
                            + LocaleNames.objection(name.getInput()).orElse("not a file name: " + name.getReason()),
                    err);
        }
        if (cause instanceof OutOfMemoryError) {
            return refuse(
                    "out of memory with a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MiB; raise -Xmx in JAVA_OPTS, or use fewer threads",
                    err);
        }
        failure.printStackTrace(err);
        return Main.FAULT;
    }

    static String describe(IOException failure) {
        String reason = failure instanceof AccessDeniedException
                ? ": permission denied"
                : failure instanceof NoSuchFileException ? ": no such file or folder" : "";
        return failure.getMessage() + reason;
    }

    static void warn(String message, PrintWriter err) {
        Lines.message("antproof: warning: " + oneLine(message)).forEach(err::println);
    }

    static int refuse(String message, PrintWriter err) {
        err.println("antproof: " + oneLine(message));
        return Main.BAD_INPUT;
    }

    static String oneLine(String message) {
        return message.replaceAll("\\s*\\R\\s*|\\p{Cntrl}", " ");
    }
}
