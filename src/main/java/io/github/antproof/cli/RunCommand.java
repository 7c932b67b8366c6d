package io.github.antproof.cli;

import io.github.antproof.experiment.plan.ExperimentSource;
import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.run.Execution;
import io.github.antproof.experiment.run.Runner;
import io.github.antproof.experiment.store.Manifest;
import io.github.antproof.experiment.store.ResultsFolder;
import io.github.antproof.experiment.store.Reuse;
import io.github.antproof.experiment.store.Shard;
import io.github.antproof.experiment.tables.Tables;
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
        description = {"Run an experiment, and write its tables and report.", "Run it again to resume, or to add runs."
        },
        footer = {
            "  antproof run experiments/paper.toml",
            "  antproof run gr17.tsp --runs 1000 --set 'rho=[0.05,0.2]'",
            "  antproof run eil51.tsp --set optimum=426 --set beta=2",
            "  antproof run sweep.toml --shard 3/10 --out parts/3"
        })
final class RunCommand extends Subcommand {
    private static final int MOST_THREADS = 4096;

    @Parameters(
            paramLabel = "FILE",
            description =
                    "A TOML experiment, a problem file, a built-in problem such as trap:6, or the name of a shipped experiment such as paper.")
    private String file = "";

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
        Tables.prepare();
        require(threads >= 1 && threads <= MOST_THREADS, "--threads", "from 1 to " + MOST_THREADS);
        Optional<Shard> part = Optional.ofNullable(shard).map(Shard::parse);
        Runner runner = Runners.choose(spark, threads, classpath.entries());
        ExperimentSource source = ExperimentSource.named(file).with(overrides());

        String suffix =
                part.map(one -> "-shard-" + one.index() + "-of-" + one.count()).orElse("");
        Path folder = out != null ? out : Path.of("results", source.stem() + suffix);
        Plan plan = Plan.of(source, classpath.code(), ResultsFolder.storedKeys(folder), this::warn);
        Reuse reuse = remeasure ? Reuse.FULLY_MEASURED : Reuse.EVERY_RUN;
        if (dryRun) {
            DryRun.print(plan, ResultsFolder.missing(folder, plan, part.orElse(Shard.WHOLE), reuse), threads, out());
            return Main.DONE;
        }
        Manifest.Launch launch = new Manifest.Launch(command(), classpath.absolute(), started, threads, part);
        return new Publisher(plan, launch, this)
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

    private Map<String, String> overrides() {
        Map<String, String> overrides = new LinkedHashMap<>(settings);
        if (runs != null) {
            overrides.put("runs", runs);
        }
        if (engine != null) {
            overrides.put("engine", engine);
        }
        return overrides;
    }

    /** The command without the flags that change no table. */
    private String command() {
        List<String> words = new ArrayList<>(List.of("antproof", "run", file));
        overrides().forEach((key, value) -> words.addAll(List.of("--set", key + "=" + value)));
        words.addAll(classpath.words());
        return words.stream()
                .map(word -> word.matches("[\\w./:=,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
