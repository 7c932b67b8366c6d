package io.github.antproof.cli;

import io.github.antproof.experiment.store.Manifest;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code antproof} command. */
@Command(
        name = "antproof",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        usageHelpWidth = 100,
        description =
                "Tests the convergence proof of Stuetzle and Dorigo (2002) for ant colony optimization by experiment.",
        subcommands = {
            RunCommand.class,
            InspectCommand.class,
            BoundsCommand.class,
            ReplayCommand.class,
            ReportCommand.class,
            MergeCommand.class,
            BenchCommand.class,
            CommandLine.HelpCommand.class
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  antproof run experiments/paper.toml       check Section III of the paper",
            "  antproof run burma14.tsp                  the same claims on your own instance",
            "  antproof inspect tsp:8:1                  size, optimum and number of optima",
            "  antproof replay results/paper --cell 1 --run 7",
            "",
            "Exit status: 0 done; 1 an expectation is not met, or a proven claim is violated; 2 bad input;",
            "3 a fault in antproof itself."
        })
public final class Main {
    static final int DONE = 0;
    static final int CONTRADICTED = 1;
    static final int BAD_INPUT = 2;
    static final int FAULT = 3;

    private Main() {}

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"antproof " + Manifest.version()};
        }
    }

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        PrintWriter out =
                new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8)));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        System.exit(execute(out, err, args));
    }

    /** Runs one command, and returns its exit status. */
    static int execute(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((failure, given) -> Failures.usage(failure, err))
                .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure, err));
        try {
            return line.execute(args.length == 0 ? new String[] {"--help"} : args);
        } catch (VirtualMachineError | LinkageError e) {
            return Failures.report(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }
}
