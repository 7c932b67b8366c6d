package io.github.antproof.engine.skip;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.Weights;
import io.github.antproof.engine.exact.BestOfAnts;
import io.github.antproof.engine.exact.WalkGraph;
import io.github.antproof.problem.Solution;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;

/** The jumps from one ŝ, from the chance of every solution in the graph of all walks. */
final class Improvements implements Jumps {
    private final WalkGraph graph;
    private final double lnNone;
    private final double[] runningSums;

    Improvements(WalkGraph graph, BestOfAnts best) {
        this.graph = graph;
        lnNone = best.lnNone();
        runningSums = new double[best.count()];
        Arrays.setAll(runningSums, rank -> best.chance(rank) + (rank == 0 ? 0 : runningSums[rank - 1]));
    }

    static Improvements on(Setup setup, Solution best) {
        Weights weights = SettledTrails.weights(setup, best);
        WalkGraph graph = WalkGraph.of(setup, true).orElseThrow();
        return new Improvements(
                graph, new BestOfAnts(graph, graph.chances(weights, best.cost()), setup.ants(), best.cost()));
    }

    @Override
    public int size() {
        return runningSums.length;
    }

    @Override
    public Optional<Landing> draw(UniformRandomProvider random, long mostFailures, Consumer<String> slow) {
        long failures = (long) failures(random);
        return failures > mostFailures
                ? Optional.empty()
                : Optional.of(new Landing(failures, graph.result(graph.ranked(Draws.index(runningSums, random)))));
    }

    /** How many iterations pass without an improvement; perhaps infinitely many. */
    double failures(UniformRandomProvider random) {
        return Draws.failures(lnNone, random);
    }
}
