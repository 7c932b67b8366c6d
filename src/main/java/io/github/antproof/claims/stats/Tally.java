package io.github.antproof.claims.stats;

import java.util.Arrays;
import java.util.OptionalLong;

/** A multiset of iteration counts. Small ones are counted, so that millions of runs of a tiny cell take no room. */
public final class Tally {
    /** Receives each distinct value with the number of times that it occurs. */
    interface Visitor {
        void visit(long value, long count);
    }

    private static final int COUNTED = 4096;

    private long[] counts = {};
    private long[] large = {};
    private int largeCount;
    private long smallCount;
    private boolean sealed;

    public void add(long value) {
        if (sealed) {
            throw new IllegalStateException("the tally has been read");
        }
        if (value < COUNTED) {
            if (value >= counts.length) {
                counts = Arrays.copyOf(counts, (int) Math.min(COUNTED, 2 * value + 1));
            }
            counts[(int) value]++;
            smallCount++;
            return;
        }
        if (largeCount == large.length) {
            large = Arrays.copyOf(large, largeCount + largeCount / 4 + 64);
        }
        large[largeCount++] = value;
    }

    private void seal() {
        if (!sealed) {
            sealed = true;
            Arrays.parallelPrefix(counts, Long::sum);
            Arrays.sort(large, 0, largeCount);
        }
    }

    public long size() {
        return smallCount + largeCount;
    }

    /** How many values are at most {@code limit}. */
    long upTo(long limit) {
        seal();
        if (limit < counts.length) {
            return limit < 0 ? 0 : counts[(int) limit];
        }
        return smallCount + firstAbove(large, largeCount, limit);
    }

    /** The value of this rank, from 1; empty if there are fewer. */
    public OptionalLong at(long rank) {
        seal();
        if (rank > size()) {
            return OptionalLong.empty();
        }
        return OptionalLong.of(
                rank > smallCount ? large[(int) (rank - smallCount - 1)] : firstAbove(counts, counts.length, rank - 1));
    }

    /** Visits the values in rising order. */
    void forEach(Visitor visitor) {
        seal();
        for (int value = 0; value < counts.length; value++) {
            long count = counts[value] - (value == 0 ? 0 : counts[value - 1]);
            if (count > 0) {
                visitor.visit(value, count);
            }
        }
        for (int first = 0, end = 0; first < largeCount; first = end) {
            while (end < largeCount && large[end] == large[first]) {
                end++;
            }
            visitor.visit(large[first], end - first);
        }
    }

    private static int firstAbove(long[] sorted, int length, long limit) {
        int low = 0;
        int high = length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] > limit) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
