package io.github.antproof.problem.knapsack;

import io.github.antproof.problem.SequenceVisitor;

/** Lists a knapsack's maximal sets. With the heaviest item decided first, the search meets no dead end. */
final class MaximalSets {
    private static final long MOST_STEPS = 1_000_000_000;

    private MaximalSets() {}

    static boolean enumerate(Items items, long limit, SequenceVisitor visitor) {
        int[] order = items.heaviestFirst;
        long[] weightBefore = Items.runningSums(items.weights, order);
        boolean[] taken = new boolean[order.length];
        int[] chosen = new int[order.length];
        long room = items.capacity;
        int place = 0;
        for (long visits = 0; visits < Math.min(limit, MOST_STEPS / order.length); visits++) {
            for (; place < order.length; place++) {
                taken[order[place]] = items.weights[order[place]] <= room;
                room -= taken[order[place]] ? items.weights[order[place]] : 0;
            }
            visitor.visit(chosen, list(taken, chosen));
            // Go back to the last item that can be left out: the lighter ones must be able to crowd it out.
            boolean crowdedOut = false;
            while (!crowdedOut) {
                if (place == 0) {
                    return true;
                }
                int item = order[--place];
                if (taken[item]) {
                    taken[item] = false;
                    crowdedOut = items.weights[item] > 0 && room < weightBefore[order.length] - weightBefore[place + 1];
                    room += items.weights[item];
                }
            }
            place++;
        }
        return false;
    }

    /** Writes the items taken in ascending order, and returns their number. */
    static int list(boolean[] taken, int[] out) {
        int length = 0;
        for (int item = 0; item < taken.length; item++) {
            if (taken[item]) {
                out[length++] = item;
            }
        }
        return length;
    }
}
