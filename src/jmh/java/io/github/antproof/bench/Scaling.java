package io.github.antproof.bench;

import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.run.LocalRunner;
import io.github.antproof.experiment.store.Task;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tech.tablesaw.api.Table;

/** The targets that compare antproof with itself: the cost of the claims, and how it scales with threads and runs. */
record Scaling(Path scratch, int rounds) {
    private static final double ITERATIONS_AT_ONE_CITY = 3e7;
    private static final String TRAP =
            "problem = 'trap:5'\ninitial = '0 0 0 0 0'\nants = 2\nrho = 0.3\ntau_min = 0.004\ntau_0 = 0.004\nengine = 'skip'\niterations = 1e15\n";

    Table measure(List<Path> instances) throws IOException {
        Rows rows = new Rows("comparison", "case", "first", "second", "unit", "ratio");
        for (String algorithm : List.of("mmas", "acs")) {
            for (Path instance : instances) {
                int cities = Cells.read(instance).size();
                String toml =
                        Cells.wholeLoop(instance, algorithm, (long) (ITERATIONS_AT_ONE_CITY / cities / cities) + 1);
                add(
                        rows,
                        "all claims / none",
                        algorithm + " " + instance.getFileName(),
                        "s",
                        Paired.of(
                                rounds,
                                round -> Cells.secondsPerRun(toml, round + 1L),
                                round -> Cells.secondsPerRun(toml + "claims = []", round + 1L)));
            }
        }
        Plan plan = Cells.plan("problem = 'tsp:12:1'\nalgorithm = 'mmas'\nruns = 1500");
        add(
                rows,
                "one thread / two",
                "mmas tsp:12:1",
                "s",
                Paired.of(rounds, round -> onThreads(plan, 1), round -> onThreads(plan, 2)));
        Files.writeString(scratch.resolve("trap.toml"), TRAP);
        List<Child> many = new ArrayList<>();
        List<Child> few = new ArrayList<>();
        for (int round = 0; round <= rounds; round++) {
            many.add(command(1_000_000, round));
            few.add(command(100_000, round));
        }
        String name = "trap:5 to 1e15, whole command";
        add(
                rows,
                "1000000 runs / 100000",
                name,
                "s",
                Paired.of(
                        rounds,
                        round -> many.get(round).seconds(),
                        round -> few.get(round).seconds()));
        add(
                rows,
                "1000000 runs / 100000",
                name,
                "MiB",
                Paired.of(
                        rounds,
                        round -> many.get(round).peakMebibytes(),
                        round -> few.get(round).peakMebibytes()));
        return rows.table();
    }

    private static void add(Rows rows, String comparison, String name, String unit, Paired paired) {
        rows.add(comparison, name, paired.first(), paired.second(), unit, paired.ratio());
    }

    private static double onThreads(Plan plan, int threads) {
        return Cells.secondsFor(() ->
                new LocalRunner(threads).run(plan, List.of(new Task(1, 1, plan.runs())), block -> {}));
    }

    /** {@code antproof run} in a JVM of its own, with this one's flags. */
    private Child command(long runs, int round) {
        List<String> words = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        words.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        words.add("--add-exports=java.base/jdk.internal.module=ALL-UNNAMED");
        words.addAll(List.of(
                "-cp",
                Path.of(System.getProperty("java.class.path")).toAbsolutePath().toString(),
                "io.github.antproof.cli.Main"));
        words.addAll(List.of("run", "trap.toml", "--runs", Long.toString(runs), "--out", runs + "-" + round));
        return Child.run(words, scratch);
    }
}
