package io.github.antproof.cli;

import io.github.antproof.experiment.plan.ExperimentSource;
import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.run.Execution;
import io.github.antproof.experiment.run.Runner;
import io.github.antproof.experiment.store.Manifest;
import io.github.antproof.experiment.store.ResultsFolder;
import io.github.antproof.experiment.store.Reuse;
import io.github.antproof.experiment.store.Shard;
import io.github.antproof.problem.BadInputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = {
            "Run an experiment, and write its tables and report.",
            "Run it again to resume after Ctrl-C, or to add runs.",
            "A problem by itself gets 1000 runs that go on until they find the optimum,",
            "where the skip engine can follow them, and else 200 runs of 5000 iterations."
        },
        footer = {
            "  antproof run experiments/paper.toml",
            "  antproof run gr17.tsp --runs 1000 --set 'rho=[0.05,0.2]'",
            "  antproof run eil51.tsp --set optimum=426 --set beta=2",
            "  antproof run gr17.tsp burma14.tsp --set algorithm=mmas",
            "  antproof run sweep.toml --shard 3/10 --out parts/3",
            "",
            "See also:",
            "  antproof help keys         what --set and experiment files take",
            "  antproof help algorithms   the algorithms, and their own keys",
            "  antproof help claims       what can be checked",
            "  antproof help problems     file formats, built-in problems, experiments"
        })
final class RunCommand extends Subcommand {
    private static final int MOST_THREADS = 4096;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A TOML experiment, or a shipped one such as paper; or one or more problems,"
                    + " each a file or a built-in such as trap:6.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "The results folder. Default: results/<stem of FILE>.")
    private @Nullable Path out;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores. It changes no result.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--runs", paramLabel = "N", description = "Runs for each cell, in place of the file's.")
    private @Nullable String runs;

    @Option(
            names = "--engine",
            paramLabel = "E",
            description = "auto, simulate, skip or exact, in place of the file's.")
    private @Nullable String engine;

    @Option(
            names = "--format",
            paramLabel = "F",
            description = "How to read the problem files, where more than one way fits.")
    private @Nullable String format;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Any key, in place of the file's.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Mixin
    private ClasspathOption classpath = new ClasspathOption();

    @Option(names = "--dry-run", description = "List the cells and estimate the time; write nothing.")
    private boolean dryRun;

    @Option(names = "--remeasure", description = "Make again the stored runs that lack a measurement.")
    private boolean remeasure;

    @Option(names = "--shard", paramLabel = "I/N", description = "Make part I of N of the runs, for merge.")
    private @Nullable String shard;

    @Option(names = "--spark", paramLabel = "MASTER", description = "Make the runs on this Spark cluster.")
    private @Nullable String spark;

    @Override
    public Integer call() throws IOException {
        Instant started = Instant.now();
        interruption().from(() -> SavedWork.NOT_BEGUN);
        require(threads >= 1 && threads <= MOST_THREADS, "--threads", "from 1 to " + MOST_THREADS);
        files.forEach(RunCommand::refuseSetting);
        Optional<Shard> part = Optional.ofNullable(shard).map(Shard::parse);
        Runner runner = Runners.choose(spark, threads, classpath.entries());
        ExperimentSource source = ExperimentSource.named(files).with(overrides());

        String suffix =
                part.map(one -> "-shard-" + one.index() + "-of-" + one.count()).orElse("");
        Path folder = out != null ? out : Path.of("results", source.stem() + suffix);
        Plan plan = Plan.of(source, classpath.code(), ResultsFolder.storedKeys(folder), this::warn);
        plan.cells().stream()
                .flatMap(cell ->
                        cell.setup().solved().reading().line(cell.written().problem()).stream())
                .distinct()
                .forEach(this::note);
        Reuse reuse = remeasure ? Reuse.FULLY_MEASURED : Reuse.EVERY_RUN;
        if (dryRun) {
            DryRun.print(plan, ResultsFolder.missing(folder, plan, part.orElse(Shard.WHOLE), reuse), threads, out());
            return Main.DONE;
        }
        Manifest.Launch launch = new Manifest.Launch(command(), classpath.absolute(), started, threads, part);
        return new Publisher(plan, launch, reuse, this)
                .publish(
                        folder,
                        journal -> Execution.complete(
                                plan,
                                part.orElse(Shard.WHOLE),
                                reuse,
                                journal,
                                runner,
                                new TerminalProgress(err(), plan.cells().size())));
    }

    /** A setting without its flag would otherwise be taken for one more problem file. */
    private static void refuseSetting(String word) {
        int equals = word.indexOf('=');
        if (equals > 0 && HelpTopic.keyNames().contains(word.substring(0, equals)) && !new File(word).exists()) {
            throw new BadInputException(word + ": no such file; did you mean --set " + quoted(word) + "?");
        }
    }

    private Map<String, String> overrides() {
        Map<String, String> overrides = new LinkedHashMap<>(settings);
        if (runs != null) {
            overrides.put("runs", runs);
        }
        if (engine != null) {
            overrides.put("engine", engine);
        }
        if (format != null) {
            overrides.put("format", format);
        }
        return overrides;
    }

    /** The command without the flags that change no table. */
    private String command() {
        List<String> words = new ArrayList<>(List.of("antproof", "run"));
        words.addAll(files);
        overrides().forEach((key, value) -> words.addAll(List.of("--set", key + "=" + value)));
        words.addAll(classpath.words());
        return words.stream().map(RunCommand::quoted).collect(Collectors.joining(" "));
    }

    private static String quoted(String word) {
        return word.matches("[\\w./:=,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
