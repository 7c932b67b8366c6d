package io.github.antproof.engine.exact;

/** The distribution of s_t, the first of the best of m independent ants, over the solutions below some cost. */
public final class BestOfAnts {
    private final double[] byRank;
    private final double lnNone;

    /** From what one ant builds, as {@link WalkGraph#chances} gives it. */
    public BestOfAnts(WalkGraph graph, double[] chances, int ants, double below) {
        int count = 0;
        while (count < graph.solutions() && graph.result(graph.ranked(count)).cost() < below) {
            count++;
        }
        byRank = new double[count];
        double[] fromRankOn = new double[graph.solutions() + 1];
        fromRankOn[graph.solutions()] = chances[graph.solutions()];
        for (int rank = graph.solutions() - 1; rank >= 0; rank--) {
            fromRankOn[rank] = fromRankOn[rank + 1] + chances[graph.ranked(rank)];
        }
        double better = 0;
        for (int first = 0, end = 0; first < count; first = end) {
            double cost = graph.result(graph.ranked(first)).cost();
            double level = 0;
            for (; end < count && graph.result(graph.ranked(end)).cost() == cost; end++) {
                level += chances[graph.ranked(end)];
            }
            if (level > 0) {
                // No ant does better, and then at least one is at this level; a difference of powers would cancel.
                double reached = -StrictMath.expm1(lnNoneOf(ants, level, fromRankOn[end]));
                double atLevel = StrictMath.exp(lnNoneOf(ants, better, fromRankOn[first])) * reached;
                for (int rank = first; rank < end; rank++) {
                    byRank[rank] = atLevel * (chances[graph.ranked(rank)] / level);
                }
            }
            better += level;
        }
        lnNone = lnNoneOf(ants, better, fromRankOn[count]);
    }

    /** That every ant misses, at the given odds; either side may be the tiny one. */
    private static double lnNoneOf(int ants, double hit, double miss) {
        return -ants * StrictMath.log1p(hit / miss);
    }

    /** How many solutions lie below the cost. */
    public int count() {
        return byRank.length;
    }

    /** The chance that s_t is the solution of this rank. */
    public double chance(int rank) {
        return byRank[rank];
    }

    /** The logarithm of the chance that no ant gets below the cost. */
    public double lnNone() {
        return lnNone;
    }
}
