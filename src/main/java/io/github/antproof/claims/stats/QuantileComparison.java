package io.github.antproof.claims.stats;

/**
 * Whether one cell needs more iterations than another for a share of its runs to succeed. It is exact for any two
 * distributions, ties and censoring included, and holds for all pairs among some cells at once.
 *
 * <p>If the first is no slower, there is a t by which it has reached the share while the second had not at t − 1. Each
 * half of that has a binomial test, and the difference is significant if every t is rejected. Half of the error goes to
 * the two tests of each cell alone, which settles wide gaps. The other half goes to each ordered pair's tests joined by
 * Fisher's method, which settles narrow ones.
 */
public final class QuantileComparison {
    private static final int FIXED_POINT_STEPS = 50;

    private final double share;
    private final double criticalProduct;
    private final double criticalAlone;

    /** @param error the greatest chance of any false alarm among so many cells */
    public QuantileComparison(double share, int cells, double error) {
        this.share = share;
        double ofPair = error / 2 / cells / Math.max(1, cells - 1);
        // The product of two independent p-values is at most c with a chance of c(1 − ln c).
        double product = ofPair;
        for (int step = 0; step < FIXED_POINT_STEPS; step++) {
            product = ofPair / (1 - StrictMath.log(product));
        }
        criticalProduct = product;
        criticalAlone = error / 2 / (2.0 * cells);
    }

    public boolean slower(RunLengths first, RunLengths second) {
        long rank = leastPlausibleCount(first.runs());
        while (true) {
            long t = rank == 0 ? 0 : first.at(rank).orElse(first.horizon() + 1);
            long found = t > first.horizon() ? first.runs() : first.foundBy(t);
            double soMany = Binomial.atMost(second.runs() - second.foundBy(t - 1), second.runs(), share);
            // A later t only makes the second cell's count less likely.
            if (soMany <= criticalAlone) {
                return true;
            }
            if (chanceOfSoFew(found, first.runs()) * soMany > criticalProduct) {
                return false;
            }
            rank = found + 1;
        }
    }

    /** Any t by which fewer runs than this have succeeded is rejected by the first cell alone. */
    private long leastPlausibleCount(long runs) {
        long low = 0;
        long high = runs;
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (chanceOfSoFew(middle, runs) > criticalAlone) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private double chanceOfSoFew(long found, long runs) {
        return Binomial.atMost(found, runs, 1 - share);
    }
}
