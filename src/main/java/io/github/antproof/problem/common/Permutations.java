package io.github.antproof.problem.common;

import java.util.stream.IntStream;

/** Permutations of 0 to n − 1, in place. */
public final class Permutations {
    private Permutations() {}

    public static int[] identity(int size) {
        return IntStream.range(0, size).toArray();
    }

    /** n, n − 1, ..., 1. */
    public static int[] countdown(int from) {
        return IntStream.range(0, from).map(step -> from - step).toArray();
    }

    /** Whether n! / divisor is at most the limit. */
    public static boolean atMost(int size, int divisor, long limit) {
        long factorial = 1;
        for (int factor = 2; factor <= size; factor++) {
            if (factorial > Long.MAX_VALUE / factor) {
                return false;
            }
            factorial *= factor;
        }
        return factorial / divisor <= limit;
    }

    /** Steps the entries from {@code first} on to their next order in the dictionary; false after the last. */
    public static boolean advance(int[] order, int first) {
        int pivot = order.length - 2;
        while (pivot >= first && order[pivot] > order[pivot + 1]) {
            pivot--;
        }
        if (pivot < first) {
            return false;
        }
        int larger = order.length - 1;
        while (order[larger] < order[pivot]) {
            larger--;
        }
        swap(order, pivot, larger);
        reverse(order, pivot + 1, order.length);
        return true;
    }

    public static int[] inverse(int[] order) {
        int[] inverse = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            inverse[order[place]] = place;
        }
        return inverse;
    }

    public static void swap(int[] order, int one, int other) {
        int kept = order[one];
        order[one] = order[other];
        order[other] = kept;
    }

    public static void reverse(int[] order, int from, int until) {
        for (int step = 0; step < (until - from) / 2; step++) {
            swap(order, from + step, until - 1 - step);
        }
    }

    /** Exchanges the stretches [from, middle) and [middle, until). */
    public static void rotate(int[] order, int from, int middle, int until) {
        reverse(order, from, middle);
        reverse(order, middle, until);
        reverse(order, from, until);
    }
}
