package io.github.antproof.colony.run;

import io.github.antproof.colony.model.OutgoingTrails;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.TrailsOn;
import java.util.Arrays;

/**
 * For each vertex, a share that no option of any choice there falls below: the lightest trail that leaves it, against
 * all of them. With trails on components a choice is among few, so there it is the lightest beside the heaviest.
 */
final class LeastShares {
    /** A term this far below the largest, in logarithms, does not change a sum. */
    private static final double LN_NEGLIGIBLE = -40;

    private final Weights weights;
    private final OutgoingTrails outgoing;
    private final boolean onComponents;
    private final int mostRivals;
    private final double[] share;
    private final double[] lnShare;
    private final boolean[] lnKnown;
    private final double[] lnWeight;
    private long seenVersion = -1;
    /** 0 where a weight has underflowed, and so may stand still while its logarithm moves. */
    private double leastOfAll;

    LeastShares(Setup setup, Weights weights) {
        this.weights = weights;
        Instance instance = setup.instance();
        outgoing = setup.solved().outgoing();
        onComponents = instance.trailsOn() == TrailsOn.COMPONENTS;
        mostRivals = instance.branching()
                        .map(options -> Arrays.stream(options).max().orElse(1))
                        .orElse(instance.components())
                - 1;
        share = new double[outgoing.count()];
        lnShare = new double[share.length];
        lnKnown = new boolean[share.length];
        lnWeight = new double[instance.components()];
    }

    /** Follows the weights, and returns the least share of all. */
    double refresh() {
        if (weights.version() == seenVersion && leastOfAll > 0) {
            return leastOfAll;
        }
        seenVersion = weights.version();
        double[] weight = weights.weight;
        leastOfAll = 1;
        for (int fan = 0; fan < share.length; fan++) {
            double total = 0;
            // Weights are never negative, so their bits order as they do, and compare faster.
            long least = Double.doubleToRawLongBits(Double.MAX_VALUE);
            long greatest = 0;
            for (int trail : outgoing.trails(fan)) {
                total += weight[trail];
                least = Math.min(least, Double.doubleToRawLongBits(weight[trail]));
                greatest = Math.max(greatest, Double.doubleToRawLongBits(weight[trail]));
            }
            double smallest = Double.longBitsToDouble(least);
            total = onComponents ? Math.min(total, smallest + mostRivals * Double.longBitsToDouble(greatest)) : total;
            share[fan] = smallest < Weights.SAFE_TOTAL ? 0 : smallest / total;
            lnKnown[fan] = false;
            leastOfAll = share[fan] < leastOfAll ? share[fan] : leastOfAll;
        }
        return leastOfAll;
    }

    /** 0 where a weight is too small to be trusted. */
    double share(int vertex) {
        return share[outgoing.at(vertex)];
    }

    /** The same as a logarithm, however small. */
    double lnShare(int vertex) {
        int fan = outgoing.at(vertex);
        if (!lnKnown[fan]) {
            lnKnown[fan] = true;
            lnShare[fan] = lnShareOf(outgoing.trails(fan));
        }
        return lnShare[fan];
    }

    private double lnShareOf(int[] trails) {
        double least = Double.POSITIVE_INFINITY;
        double top = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < trails.length; index++) {
            lnWeight[index] = weights.ln(trails[index]);
            least = Math.min(least, lnWeight[index]);
            top = Math.max(top, lnWeight[index]);
        }
        double total = 0;
        for (int index = 0; index < trails.length; index++) {
            double ln = lnWeight[index] - top;
            total += lnWeight[index] == top ? 1 : ln < LN_NEGLIGIBLE ? 0 : StrictMath.exp(ln);
        }
        return least
                - top
                - StrictMath.log(onComponents ? Math.min(total, mostRivals + StrictMath.exp(least - top)) : total);
    }
}
