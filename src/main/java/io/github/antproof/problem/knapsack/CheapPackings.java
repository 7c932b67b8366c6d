package io.github.antproof.problem.knapsack;

import io.github.antproof.problem.BoundedSearch;

/** Lists maximal sets by branch and bound, deciding on the most efficient item first. */
final class CheapPackings implements BoundedSearch {
    /** Covers the rounding of a fraction of an item's profit. */
    private static final double ROUND_UP = 1 + 0x1p-48;

    private final Knapsack knapsack;
    private final Items items;
    private final int[] order;
    private final long[] weightBefore;
    private final long[] profitBefore;
    private final boolean[] taken;
    private final int[] chosen;

    CheapPackings(Knapsack knapsack, Items items) {
        this.knapsack = knapsack;
        this.items = items;
        order = items.mostEfficientFirst;
        weightBefore = Items.runningSums(items.weights, order);
        profitBefore = Items.runningSums(items.profits, order);
        taken = new boolean[order.length];
        chosen = new int[order.length];
    }

    @Override
    public void search(Sieve sieve) {
        decide(sieve, 0, items.capacity, 0, Long.MAX_VALUE);
    }

    private void decide(Sieve sieve, int place, long room, long profit, long lightestLeftOut) {
        long leastRoom = Math.max(0, room - (weightBefore[order.length] - weightBefore[place]));
        if (leastRoom >= lightestLeftOut || sieve.rulesOut(knapsack.costAtProfit(profit + mostProfit(place, room)))) {
            return;
        }
        if (place == order.length) {
            sieve.offer(chosen, MaximalSets.list(taken, chosen), knapsack.costAtProfit(profit));
            return;
        }
        int item = order[place];
        if (items.weights[item] <= room) {
            taken[item] = true;
            decide(sieve, place + 1, room - items.weights[item], profit + items.profits[item], lightestLeftOut);
            taken[item] = false;
        }
        decide(sieve, place + 1, room, profit, Math.min(lightestLeftOut, items.weights[item]));
    }

    /** Dantzig's bound: the most efficient items that fit, and a fraction of the next. */
    private long mostProfit(int from, long room) {
        long reach = weightBefore[from] + room;
        int fitting = from;
        while (fitting < order.length && weightBefore[fitting + 1] <= reach) {
            fitting++;
        }
        long whole = profitBefore[fitting] - profitBefore[from];
        if (fitting == order.length) {
            return whole;
        }
        double fraction = (double) (reach - weightBefore[fitting]) / (double) items.weights[order[fitting]];
        return whole + (long) (fraction * (double) items.profits[order[fitting]] * ROUND_UP);
    }
}
