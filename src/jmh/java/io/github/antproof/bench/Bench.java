package io.github.antproof.bench;

import io.github.antproof.colony.run.KernelKind;
import io.github.antproof.problem.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tech.tablesaw.api.Table;

/** {@code ./antproof bench}. */
@Command(
        name = "antproof bench",
        description =
                "Run the JMH benchmarks, or time antproof against ACOTSP or against itself. Results go to standard output as CSV.",
        sortOptions = false,
        usageHelpWidth = 100,
        footerHeading = "%nExamples:%n",
        footer = {
            "  ./antproof bench --quick --out bench.csv",
            "  ./antproof bench Construction",
            "  ./antproof bench --peer ~/bin/acotsp --instance eil51.tsp --instance kroA100.tsp"
        })
public final class Bench implements Callable<Integer> {
    private static final int BAD_INPUT = 2;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILTER",
            description = "A regular expression for the JMH benchmarks to run: Construction, Update, Iteration.")
    private String filter = ".";

    @Option(names = "--quick", description = "Fewer cases and rounds: about a minute.")
    private boolean quick;

    @Option(
            names = "--once",
            description = "Run each JMH benchmark once, to see that it works. The times mean nothing.")
    private boolean once;

    @Option(names = "--peer", paramLabel = "PATH", description = "Time this ACOTSP binary and antproof in turn.")
    private @Nullable Path peer;

    @Option(
            names = "--scaling",
            description = "Time all claims against none, one thread against two, and ten times the runs.")
    private boolean scaling;

    @Option(
            names = "--instance",
            paramLabel = "FILE",
            description = "TSPLIB files for --peer and --scaling, in place of random ones of 51 and 100 cities.")
    private List<Path> instances = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE", description = "Write the CSV here too.")
    private @Nullable Path out;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private Bench() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Bench())
                .setParameterExceptionHandler((failure, given) -> refuse(failure))
                .setExecutionExceptionHandler((failure, command, parsed) -> refuse(failure))
                .execute(args));
    }

    private static int refuse(Exception failure) {
        System.err.println("antproof bench: "
                + (failure instanceof NoBenchmarksException
                        ? "no benchmark matches the filter"
                        : failure.getMessage()));
        return BAD_INPUT;
    }

    @Override
    public Integer call() throws IOException, RunnerException {
        if (peer != null && !(Files.isRegularFile(peer) && Files.isExecutable(peer))) {
            throw new BadInputException("--peer: " + peer + " is no executable file");
        }
        Microbenchmarks.Effort effort =
                once ? Microbenchmarks.Effort.ONCE : quick ? Microbenchmarks.Effort.QUICK : Microbenchmarks.Effort.FULL;
        String csv = (peer != null || scaling ? ratios() : Microbenchmarks.run(effort, filter))
                .write()
                .toString("csv");
        System.out.print(csv);
        if (out != null) {
            Files.writeString(out, csv);
        }
        return 0;
    }

    private Table ratios() throws IOException {
        Path scratch = Files.createTempDirectory("antproof-bench");
        try {
            List<Path> all = new ArrayList<>();
            for (int cities : instances.isEmpty() ? List.of(8, 14, 51, 100) : List.of(8, 14)) {
                all.add(Cells.randomInstance(cities, scratch));
            }
            all.addAll(instances);
            int rounds = quick ? 1 : 5;
            System.err.println("Timing " + rounds + " rounds after a warm-up, with the "
                    + KernelKind.best().name().toLowerCase(Locale.ROOT) + " kernel.");
            return peer != null
                    ? new Peer(peer, scratch, rounds).compare(all)
                    : new Scaling(scratch, rounds).measure(all);
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
