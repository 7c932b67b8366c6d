package io.github.antproof.bench;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.TourInstance;
import io.github.antproof.report.chart.Chart;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
                "Run the JMH benchmarks, or time antproof against its peers or against itself. Results go to standard output as CSV.",
        sortOptions = false,
        usageHelpWidth = 100,
        footerHeading = "%nExamples:%n",
        footer = {
            "  ./antproof bench --quick --out bench.csv",
            "  ./antproof bench Construction",
            "  ./antproof bench --peer ~/bin/acotsp --faco ~/bin/faco --instance eil51.tsp --chart peers.pdf"
        })
public final class Bench implements Callable<Integer> {
    private static final int BAD_INPUT = 2;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILTER",
            description =
                    "A regular expression for the JMH benchmarks to run: Construction, Update, Iteration, Problem.")
    private String filter = ".";

    @Option(names = "--quick", description = "Fewer cases and rounds: a few minutes.")
    private boolean quick;

    @Option(
            names = "--once",
            description = "Run each JMH benchmark once, to see that it works. The times mean nothing.")
    private boolean once;

    @Option(names = "--peer", paramLabel = "PATH", description = "Time this ACOTSP binary and antproof in turn.")
    private @Nullable Path peer;

    @Option(names = "--acoqap", paramLabel = "PATH", description = "The same with this ACOQAP binary.")
    private @Nullable Path acoqap;

    @Option(names = "--faco", paramLabel = "PATH", description = "The same with this FocusedACO binary.")
    private @Nullable Path faco;

    @Option(
            names = "--scaling",
            description = "Time all claims against none, one thread against two, and ten times the runs.")
    private boolean scaling;

    @Option(
            names = "--instance",
            paramLabel = "FILE",
            description =
                    "TSPLIB files, in place of random ones of 51, 100 and 198 cities; or QAPLIB files for --acoqap, in place of random ones of size 8 and 12.")
    private List<Path> instances = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the CSV here too, and its chart beside it as SVG.")
    private @Nullable Path out;

    @Option(names = "--chart", paramLabel = "FILE", description = "Write the chart here, as .svg or .pdf.")
    private @Nullable Path chart;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private Bench() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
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
        Map<Peer, Path> peers = new EnumMap<>(Peer.class);
        executable("--peer", peer).ifPresent(binary -> peers.put(Peer.ACOTSP, binary));
        executable("--acoqap", acoqap).ifPresent(binary -> peers.put(Peer.ACOQAP, binary));
        executable("--faco", faco).ifPresent(binary -> peers.put(Peer.FOCUSED_ACO, binary));
        Optional<Path> picture = Optional.ofNullable(chart)
                .or(() -> Optional.ofNullable(out)
                        .map(csv -> Path.of(csv.toString().replaceFirst("(\\.csv)?$", ".svg"))));
        requireFolder("--out", out);
        requireFolder("--chart", chart);
        if (chart != null && !chart.toString().matches(".*\\.(svg|pdf)")) {
            throw new BadInputException("--chart: " + chart + " must end in .svg or .pdf");
        }
        String machine = Machine.describe();
        System.err.println("On " + machine + ".");
        Microbenchmarks.Effort effort =
                once ? Microbenchmarks.Effort.ONCE : quick ? Microbenchmarks.Effort.QUICK : Microbenchmarks.Effort.FULL;
        Table table = !peers.isEmpty() || scaling ? ratios(peers) : Microbenchmarks.run(effort, filter);
        String csv = table.write().toString("csv");
        System.out.print(csv);
        if (out != null) {
            Files.writeString(out, csv);
        }
        if (picture.isPresent()) {
            BenchCharts charts = new BenchCharts(table, machine);
            write(
                    !peers.isEmpty() ? charts.ofRace() : scaling ? charts.ofScaling() : charts.ofMicrobenchmarks(),
                    picture.get());
        }
        return 0;
    }

    private static Optional<Path> executable(String flag, @Nullable Path binary) {
        if (binary != null && !(Files.isRegularFile(binary) && Files.isExecutable(binary))) {
            throw new BadInputException(flag + ": " + binary + " is no executable file");
        }
        return Optional.ofNullable(binary);
    }

    /** Asked first, so that minutes of measuring are not lost to a typo. */
    private static void requireFolder(String flag, @Nullable Path file) {
        if (file != null && !Files.isDirectory(file.toAbsolutePath().resolveSibling("."))) {
            throw new BadInputException(flag + ": the folder of " + file + " does not exist");
        }
    }

    private static void write(Chart drawn, Path file) throws IOException {
        if (file.toString().endsWith(".pdf")) {
            Files.write(file, drawn.render().pdf());
        } else {
            Files.writeString(file, drawn.render().svg());
        }
        System.err.println("The chart is in " + file + ".");
    }

    private Table ratios(Map<Peer, Path> peers) throws IOException {
        Path scratch = Files.createTempDirectory("antproof-bench");
        try {
            for (Path file : instances) {
                Instance instance = Cells.read(file);
                if (!peers.isEmpty() && peers.keySet().stream().noneMatch(rival -> rival.takes(instance))) {
                    throw new BadInputException("--instance: none of the given peers can run " + file);
                }
            }
            List<Path> all = new ArrayList<>();
            boolean ownTours = instances.stream().anyMatch(file -> Cells.read(file) instanceof TourInstance);
            for (int cities : ownTours ? List.of(8, 14) : List.of(8, 14, 51, 100, 198)) {
                all.add(Cells.randomInstance(cities, scratch));
            }
            all.addAll(instances);
            if (acoqap != null && instances.stream().noneMatch(file -> Peer.ACOQAP.takes(Cells.read(file)))) {
                all.addAll(List.of(Cells.randomAssignment(8, scratch), Cells.randomAssignment(12, scratch)));
            }
            int rounds = quick ? 1 : 5;
            System.err.println("Timing " + rounds + " rounds after a warm-up, with the "
                    + Cells.kernel().name().toLowerCase(Locale.ROOT) + " kernel.");
            return peers.isEmpty()
                    ? new Scaling(scratch, rounds).measure(all)
                    : new Race(peers, scratch, rounds).run(all);
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
