package io.github.antproof.bench;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.Streams;
import io.github.antproof.colony.run.KernelKind;
import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.simulate.Simulation;
import io.github.antproof.experiment.plan.ExperimentSource;
import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.plan.Problems;
import io.github.antproof.experiment.plan.UserCode;
import io.github.antproof.format.Format;
import io.github.antproof.format.Route;
import io.github.antproof.problem.Instance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/** The cells that are timed. */
final class Cells {
    static final int ANTS = 10;

    private static final double WARM_UP_SECONDS = 1.5;

    private Cells() {}

    static Plan plan(String toml) {
        return Plan.of(
                new ExperimentSource("bench.toml", toml, Map.of(), ExperimentSource.beside(Path.of(""))),
                UserCode.on(List.of()),
                warning -> {});
    }

    /** A random symmetric tour. */
    static Setup tour(int cities, String keys) {
        return setup("tsp:" + cities + ":1", keys);
    }

    static Setup setup(String problem, String keys) {
        return plan(problem(problem) + "engine = 'simulate'\n" + keys).cell(1).setup();
    }

    /** Past the sizes that are quick to solve, 1 stands for the optimum, and is never reached. */
    private static String problem(String name) {
        return "problem = '" + name + "'\nants = " + ANTS + "\n" + (read(name).quickToSolve() ? "" : "optimum = 1\n");
    }

    static Instance read(Path file) {
        return read(file.toString());
    }

    private static Instance read(String name) {
        return Problems.one(name, Format.AUTO, Route.DEFAULT, UserCode.on(List.of()), warning -> {})
                .instance();
    }

    /** MMAS or ACS as the peers run them under the flags of {@link Peer}. */
    static String wholeLoop(Path instance, String algorithm, long iterations) {
        return problem(instance.toAbsolutePath().toString()) + "algorithm = '" + algorithm
                + "'\nbeta = 2\nrho = 0.1\nstop = 'horizon'\niterations = " + iterations + "\n"
                + (algorithm.equals("mmas") ? "global_best_every = 25\n" : "");
    }

    /** Random symmetric distances and flows in a QAPLIB file. */
    static Path randomAssignment(int size, Path folder) throws IOException {
        StringBuilder text = new StringBuilder(size + "\n");
        for (int matrix = 0; matrix < 2; matrix++) {
            text.append('\n');
            for (int row = 0; row < size; row++) {
                for (int column = 0; column < size; column++) {
                    int pair = Math.min(row, column) * size + Math.max(row, column);
                    text.append(' ').append(row == column ? 0 : 1 + Streams.below(matrix, pair, 9));
                }
                text.append('\n');
            }
        }
        return Files.writeString(folder.resolve("random" + size + ".dat"), text);
    }

    /** Random cities in a TSPLIB file, which both programs read. */
    static Path randomInstance(int cities, Path folder) throws IOException {
        UniformRandomProvider random = new SplitMix64((long) cities);
        StringBuilder text = new StringBuilder("NAME : random\nTYPE : TSP\nDIMENSION : " + cities
                + "\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n");
        for (int city = 1; city <= cities; city++) {
            text.append(city)
                    .append(' ')
                    .append(random.nextInt(1000))
                    .append(' ')
                    .append(random.nextInt(1000))
                    .append('\n');
        }
        return Files.writeString(folder.resolve("random" + cities + ".tsp"), text + "EOF\n");
    }

    static double secondsFor(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The seconds that one run of a cell takes, from its first trail to its record. */
    static double secondsPerRun(String toml, long run) {
        Simulation simulation = new Simulation(new CellCache(plan(toml).cell(1).cell()), kernel());
        return secondsFor(() -> simulation.run(run));
    }

    /** Runs a cell for long enough that the JIT has compiled it. */
    static void warmUp(String toml) {
        double spent = 0;
        for (long run = 1; spent < WARM_UP_SECONDS; run++) {
            spent += secondsPerRun(toml, run);
        }
    }

    /** The kernel that a long experiment spends its time in. */
    static KernelKind kernel() {
        return KernelKind.best() == KernelKind.AUTO ? KernelKind.fastestWhenWarm() : KernelKind.best();
    }
}
