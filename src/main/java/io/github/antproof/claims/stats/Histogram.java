package io.github.antproof.claims.stats;

import java.util.Arrays;

/** Real values with their counts. It takes room for each distinct value, however many runs share it. */
public final class Histogram {
    public static final Histogram EMPTY = new Histogram(new double[0], new long[0]);

    private final double[] values;
    private final long[] runningCounts;

    private Histogram(double[] values, long[] runningCounts) {
        this.values = values;
        this.runningCounts = runningCounts;
    }

    /** The values are distinct, in any order. A count is negative where {@link #plus} is to take the value away. */
    public static Histogram of(double[] values, long[] counts) {
        double[] rising = values.clone();
        Arrays.sort(rising);
        long[] running = new long[counts.length];
        for (int index = 0; index < counts.length; index++) {
            running[Arrays.binarySearch(rising, values[index])] = counts[index];
        }
        for (int index = 1; index < running.length; index++) {
            running[index] += running[index - 1];
        }
        return new Histogram(rising, running);
    }

    /** The counts of both added up. A value whose count comes to 0 is gone. */
    public Histogram plus(Histogram other) {
        double[] merged = new double[distinct() + other.distinct()];
        long[] running = new long[merged.length];
        int size = 0;
        long total = 0;
        for (int mine = 0, theirs = 0; mine < distinct() || theirs < other.distinct(); ) {
            double value = Math.min(value(mine), other.value(theirs));
            long count = value(mine) == value ? count(mine++) : 0;
            count += other.value(theirs) == value ? other.count(theirs++) : 0;
            if (count != 0) {
                total += count;
                merged[size] = value;
                running[size++] = total;
            }
        }
        return new Histogram(Arrays.copyOf(merged, size), Arrays.copyOf(running, size));
    }

    public int distinct() {
        return values.length;
    }

    public long size() {
        return countBefore(values.length);
    }

    /** Summed from the least value, so that equal values give that value to the last digit. */
    public double mean() {
        double excess = 0;
        for (int index = 1; index < values.length; index++) {
            excess += count(index) * (values[index] - values[0]);
        }
        return values[0] + excess / size();
    }

    /** Interpolates between neighbouring ranks, as R and NumPy do by default. */
    public double quantile(double share) {
        double position = share * (size() - 1);
        long below = (long) position;
        double value = at(below + 1);
        return position == below ? value : value + (position - below) * (at(below + 2) - value);
    }

    /** The value of this rank, from 1; infinite if there are fewer. */
    double at(long rank) {
        int index = Arrays.binarySearch(runningCounts, rank);
        return value(index < 0 ? -index - 1 : index);
    }

    /** How many values are at most {@code limit}. */
    long upTo(double limit) {
        int index = Arrays.binarySearch(values, limit);
        return countBefore(index < 0 ? -index - 1 : index + 1);
    }

    private double value(int index) {
        return index < values.length ? values[index] : Double.POSITIVE_INFINITY;
    }

    private long count(int index) {
        return runningCounts[index] - countBefore(index);
    }

    private long countBefore(int index) {
        return index == 0 ? 0 : runningCounts[index - 1];
    }
}
