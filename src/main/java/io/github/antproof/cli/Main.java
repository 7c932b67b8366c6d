package io.github.antproof.cli;

import io.github.antproof.experiment.store.Manifest;
import io.github.antproof.experiment.tables.Tables;
import io.github.antproof.report.figures.FigureFiles;
import io.github.antproof.report.text.Terminal;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
        usageHelpWidth = Terminal.WIDTH,
        footerHeading = "%nExamples:%n")
public final class Main {
    static final int DONE = 0;
    static final int CONTRADICTED = 1;
    static final int BAD_INPUT = 2;
    static final int FAULT = 3;

    private static final List<Class<? extends Subcommand>> COMMANDS = List.of(
            RunCommand.class,
            InspectCommand.class,
            BoundsCommand.class,
            ReplayCommand.class,
            ReportCommand.class,
            ExportCommand.class,
            FalsifyCommand.class,
            MergeCommand.class,
            BenchCommand.class,
            HelpCommand.class);

    /** Not {@code report}, which needs Tablesaw at once: two threads that load its CSV reader can deadlock. */
    private static final Set<String> WRITE_TABLES_LATER = Set.of("run", "merge", "falsify");

    private static final String TASKS = """
            antproof runs ant colonies, and tests the convergence proof of Stuetzle and
            Dorigo (2002) by experiment.

            How many iterations for a 99%% chance of the optimum, and which rho is best?
              antproof run cities.csv --set 'rho=[0.02,0.1,0.5]'
            How does that time grow with the size of the problem?
              antproof run onemax:8 onemax:16 onemax:32 onemax:64
            How do algorithms converge on an instance too large to solve?
              antproof run eil51.tsp --set optimum=426 --set 'algorithm=["mmas","acs"]' \\
                --set beta=2 --set best_so_far=true --set 'claims=[]' --runs 25
            What do the trails look like during a run?
              antproof replay results/cities --cell 1 --run 1 --html run.html
            Does the paper hold?
              antproof run paper
            """;

    private static final String ENDING = """
            `antproof help TOPIC` lists the keys, algorithms, claims or problems.

            Exit status: 0 done; 1 an expectation is not met, or a proven claim is
            violated; 2 bad input; 3 a fault in antproof itself.""";

    private final Interruption interruption;

    private Main(Interruption interruption) {
        this.interruption = interruption;
    }

    Interruption interruption() {
        return interruption;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"antproof " + Manifest.version()};
        }
    }

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        if (args.length > 0 && WRITE_TABLES_LATER.contains(args[0])) {
            // Reading the flags and planning leave a core idle.
            Tables.prepare();
            FigureFiles.prepare();
        }
        PrintWriter out =
                new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8)));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        Interruption interruption = new Interruption(err);
        Runtime.getRuntime().addShutdownHook(new Thread(interruption::stop, "antproof-stop"));
        System.exit(execute(out, err, interruption, args));
    }

    /** Runs one command, and returns its exit status. */
    static int execute(PrintWriter out, PrintWriter err, Interruption interruption, String... args) {
        try {
            for (String word : args) {
                Optional<String> objection = LocaleNames.objection(word);
                if (objection.isPresent()) {
                    return Failures.refuse(word + ": " + objection.get(), err);
                }
            }
            return commandLine(interruption, args)
                    .setOut(out)
                    .setErr(err)
                    .setParameterExceptionHandler((failure, given) -> Failures.usage(failure, err))
                    .setExecutionExceptionHandler((failure, command, parsed) -> {
                        interruption.end();
                        return Failures.report(failure, err);
                    })
                    .execute(args.length == 0 ? new String[] {"--help"} : args);
        } catch (VirtualMachineError | LinkageError e) {
            interruption.end();
            return Failures.report(e, err);
        } finally {
            out.flush();
            err.flush();
            interruption.end();
        }
    }

    static CommandLine commandLine(Interruption interruption, String... args) {
        CommandLine line = new CommandLine(new Main(interruption));
        needed(args.length == 0 ? "" : args[0]).forEach(line::addSubcommand);
        line.setExpandAtFiles(false);
        // Set here, since the subcommands would inherit them from the annotation.
        line.getCommandSpec().usageMessage().header(TASKS).footerHeading("%n").footer(ENDING);
        return line;
    }

    /** Picocli takes a while to read a command's flags, so all are read only for the help and its hints. */
    private static List<Class<? extends Subcommand>> needed(String name) {
        for (Class<? extends Subcommand> command : COMMANDS) {
            if (command != HelpCommand.class
                    && command.getAnnotation(Command.class).name().equals(name)) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }
}
