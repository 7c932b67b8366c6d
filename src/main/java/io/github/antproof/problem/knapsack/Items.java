package io.github.antproof.problem.knapsack;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A knapsack's data in whole units, with the orders that its methods need. The arrays are never changed. */
final class Items {
    final long[] profits;
    final long[] weights;
    final long capacity;
    final int[] heaviestFirst;

    /** By falling profit per weight; those without profit come last. */
    final int[] mostEfficientFirst;

    Items(long[] profits, long[] weights, long capacity) {
        this.profits = profits;
        this.weights = weights;
        this.capacity = capacity;
        heaviestFirst = sorted(Comparator.comparingLong(item -> -weights[item]));
        mostEfficientFirst = sorted(Comparator.<Integer, Boolean>comparing(item -> profits[item] == 0)
                .thenComparing((one, other) ->
                        product(profits[other], weights[one]).compareTo(product(profits[one], weights[other]))));
    }

    private static BigInteger product(long one, long other) {
        return BigInteger.valueOf(one).multiply(BigInteger.valueOf(other));
    }

    private int[] sorted(Comparator<Integer> order) {
        return IntStream.range(0, count())
                .boxed()
                .sorted(order)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    int count() {
        return weights.length;
    }

    long room(int[] chosen, int length) {
        return capacity - sum(weights, chosen, length);
    }

    static long sum(long[] values, int[] chosen, int length) {
        long sum = 0;
        for (int step = 0; step < length; step++) {
            sum += values[chosen[step]];
        }
        return sum;
    }

    /** How many items weigh at most this. */
    int countUpTo(long weight) {
        int low = 0;
        int high = count();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (weights[heaviestFirst[middle]] > weight) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return count() - low;
    }

    int mostThatFit() {
        long room = capacity;
        int taken = 0;
        while (taken < count() && weights[heaviestFirst[count() - 1 - taken]] <= room) {
            room -= weights[heaviestFirst[count() - 1 - taken]];
            taken++;
        }
        return taken;
    }

    /** Entry i is the sum of the values of the first i items of the order. */
    static long[] runningSums(long[] values, int[] order) {
        long[] sums = new long[order.length + 1];
        for (int place = 0; place < order.length; place++) {
            sums[place + 1] = sums[place] + values[order[place]];
        }
        return sums;
    }
}
