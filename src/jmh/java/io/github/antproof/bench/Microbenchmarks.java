package io.github.antproof.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import tech.tablesaw.api.Table;

/** Runs the JMH benchmarks, and gathers their times and allocations in a table. */
final class Microbenchmarks {
    /** How thoroughly. */
    enum Effort {
        FULL,
        QUICK,
        /** Each benchmark once, in this JVM: a check that it runs, and no measurement. */
        ONCE
    }

    private static final List<String> PARAMETERS = List.of("kernel", "algorithm", "cities", "alpha", "trails");

    private Microbenchmarks() {}

    static Table run(Effort effort, String filter) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(filter)
                .mode(effort == Effort.ONCE ? Mode.SingleShotTime : Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .shouldFailOnError(true)
                .jvmArgs("--add-exports=java.base/jdk.internal.module=ALL-UNNAMED", "-XX:+UseSerialGC");
        switch (effort) {
            case FULL -> time(options, 2, 3, 500);
            case QUICK ->
                time(options, 1, 3, 200)
                        .param("cities", "8", "50")
                        .param("problem", "qap:8:1", "knapsack:20:1", "onemax:500")
                        .param("alpha", "1")
                        .param("trails", "settled");
            case ONCE -> options.forks(0).warmupIterations(0).measurementIterations(1);
        }
        VerboseMode verbosity = effort == Effort.ONCE ? VerboseMode.SILENT : VerboseMode.NORMAL;
        Rows rows = new Rows(Stream.of(List.of("benchmark"), PARAMETERS, List.of("ns", "error_ns", "bytes", "problem"))
                .flatMap(List::stream)
                .toArray(String[]::new));
        for (RunResult result :
                new Runner(options.build(), OutputFormatFactory.createFormatInstance(System.err, verbosity)).run()) {
            BenchmarkParams params = result.getParams();
            List<Object> row = new ArrayList<>(List.of(result.getPrimaryResult().getLabel()));
            PARAMETERS.forEach(name -> row.add(Objects.requireNonNullElse(params.getParam(name), "")));
            row.add(result.getPrimaryResult().getScore());
            row.add(result.getPrimaryResult().getScoreError());
            row.add(Optional.ofNullable(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                    .map(bytes -> bytes.getScore())
                    .orElse(Double.NaN));
            row.add(Objects.requireNonNullElse(params.getParam("problem"), ""));
            rows.add(row.toArray());
        }
        return rows.table();
    }

    private static ChainedOptionsBuilder time(ChainedOptionsBuilder options, int forks, int iterations, long millis) {
        return options.addProfiler(GCProfiler.class)
                .forks(forks)
                .warmupIterations(iterations + 1)
                .warmupTime(TimeValue.milliseconds(millis))
                .measurementIterations(iterations)
                .measurementTime(TimeValue.milliseconds(millis));
    }
}
