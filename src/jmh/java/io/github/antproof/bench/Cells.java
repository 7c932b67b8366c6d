package io.github.antproof.bench;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.KernelKind;
import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.simulate.Simulation;
import io.github.antproof.experiment.plan.ExperimentSource;
import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.plan.UserCode;
import io.github.antproof.format.Route;
import io.github.antproof.format.Text;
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

    private static final int MOST_SOLVED = 24;

    private Cells() {}

    static Plan plan(String toml) {
        return Plan.of(
                new ExperimentSource("bench.toml", toml, Map.of(), file -> Text.load(Path.of(file))),
                UserCode.on(List.of()),
                warning -> {});
    }

    /** A random symmetric tour. Past the sizes that can be solved, 1 stands for the optimum, and is never reached. */
    static Setup tour(int cities, String keys) {
        String optimum = cities > MOST_SOLVED ? "optimum = 1\n" : "";
        return plan("problem = 'tsp:" + cities + ":1'\nengine = 'simulate'\nants = " + ANTS + "\n" + optimum + keys)
                .cell(1)
                .setup();
    }

    static Instance read(Path file) {
        return Plan.problem(file.toString(), Route.DEFAULT, UserCode.on(List.of()), warning -> {});
    }

    /** MMAS or ACS as ACOTSP runs them under the flags of {@link Peer}. */
    static String wholeLoop(Path instance, String algorithm, long iterations) {

        return "problem = '" + instance.toAbsolutePath() + "'\nalgorithm = '" + algorithm
                + "'\nbeta = 2\nrho = 0.1\nants = " + ANTS
                + "\nstop = 'horizon'\niterations = " + iterations + "\n"
                + (algorithm.equals("mmas") ? "global_best_every = 25\n" : "")
                + (read(instance).quickToSolve() ? "" : "optimum = 1\n");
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
        Simulation simulation = new Simulation(new CellCache(plan(toml).cell(1).cell()), KernelKind.best());
        return secondsFor(() -> simulation.run(run));
    }
}
