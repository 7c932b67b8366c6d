package io.github.antproof.engine.skip;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.TrailStore;
import io.github.antproof.colony.run.Weights;
import io.github.antproof.engine.exact.BestOfAnts;
import io.github.antproof.engine.exact.WalkGraph;
import io.github.antproof.problem.Solution;
import io.github.antproof.theory.Proposition1;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** On the trails that have settled on one ŝ: how long the next improvement takes, and which it is. */
public final class Improvements {
    private static final double ULP_OF_DRAW = 0x1p-53;

    private final WalkGraph graph;
    private final double lnNone;
    private final double[] runningSums;

    Improvements(WalkGraph graph, BestOfAnts best) {
        this.graph = graph;
        lnNone = best.lnNone();
        runningSums = new double[best.count()];
        Arrays.setAll(runningSums, rank -> best.chance(rank) + (rank == 0 ? 0 : runningSums[rank - 1]));
    }

    public static Improvements on(Setup setup, Solution best) {
        TrailStore trails = new TrailStore(setup.graph().trails(), false);
        trails.load(settledTrails(setup, best));
        Weights weights = new Weights(setup, trails);
        weights.refresh();
        WalkGraph graph = WalkGraph.of(setup, true).orElseThrow();
        return new Improvements(
                graph, new BestOfAnts(graph, graph.chances(weights, best.cost()), setup.ants(), best.cost()));
    }

    /** The fixed point of PHEROMONE_UPDATE for this ŝ. */
    static double[] settledTrails(Setup setup, Solution best) {
        double[] values = new double[setup.graph().trails()];
        Arrays.fill(values, setup.tauMin());
        double on = Math.max(setup.tauMin(), Proposition1.tauMax(setup.reward().at(best.cost()), setup.rho()));
        int[] sequence = best.sequence();
        int[] trails = new int[sequence.length];
        for (int index = setup.graph().trailsOf(sequence, sequence.length, trails) - 1; index >= 0; index--) {
            values[trails[index]] = on;
        }
        return values;
    }

    public int size() {
        return runningSums.length;
    }

    /** How many iterations pass without an improvement: a geometric draw, perhaps infinite. */
    double failures(UniformRandomProvider random) {
        return failures(lnNone, random);
    }

    /**
     * Short waits at a chance of 1e-30 come from uniform numbers near 0, so these get 106 bits, and the inversion works
     * from that end.
     */
    static double failures(double lnNone, UniformRandomProvider random) {
        double uniform = random.nextDouble() + random.nextDouble() * ULP_OF_DRAW;
        return lnNone == 0
                ? Double.POSITIVE_INFINITY
                : Math.floor(StrictMath.log1p(-Math.min(uniform, 1 - ULP_OF_DRAW)) / lnNone);
    }

    /** The iteration's best solution, given that it improves on ŝ. */
    Solution improvement(UniformRandomProvider random) {
        double target = random.nextDouble() * runningSums[runningSums.length - 1];
        int low = 0;
        int high = runningSums.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (runningSums[middle] > target) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return graph.result(graph.ranked(low));
    }
}
