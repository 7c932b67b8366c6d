package io.github.antproof.engine.skip;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * An upper bound on the chance that an ant packs one set, and a trial that makes up for the excess.
 *
 * <p>The set's items are put into groups, and a state says how many of each group are still to be packed. U(state) is at
 * least the mean of U over an ant's next step, whichever items those are, where taking an item outside the set counts
 * 0. So U bounds the chance of finishing. The trial takes each step with its real chance times U(next)/U(state), and
 * fails otherwise: the factors cancel, and it ends well with the real chance over U(start). An item's rate is its
 * τ^α η^β.
 */
final class PackingBound {
    private final double[] rates;
    private final long[] weights;
    private final int[][] groups;
    private final int[] strides;
    private final long slack;

    /** The items outside the set, lightest first: their weights, and the running sums of their rates from 0. */
    private final long[] rivalWeights;

    private final double[] rivalRates;
    private final double[] bounds;

    /** @param groups the set's items */
    PackingBound(PackingRates items, int[][] groups) {
        this.groups = groups;
        rates = items.rates;
        weights = items.weights;
        strides = new int[groups.length + 1];
        strides[0] = 1;
        boolean[] inSet = new boolean[weights.length];
        long room = items.capacity;
        int rivals = weights.length;
        for (int group = 0; group < groups.length; group++) {
            strides[group + 1] = strides[group] * (groups[group].length + 1);
            for (int item : groups[group]) {
                inSet[item] = true;
                room -= weights[item];
                rivals--;
            }
        }
        slack = room;
        rivalWeights = new long[rivals];
        rivalRates = new double[rivals + 1];
        int filled = 0;
        for (int item : items.lightestFirst) {
            if (!inSet[item]) {
                rivalWeights[filled] = weights[item];
                rivalRates[filled + 1] = rivalRates[filled] + rates[item];
                filled++;
            }
        }
        bounds = new double[strides[groups.length]];
        fill();
    }

    /** The extremes of a group's sums, by the number of its items. Its items come by rising rate. */
    private static final class Extremes {
        final double[] leastRate;
        final double[] mostRate;
        final long[] leastWeight;

        Extremes(int items) {
            leastRate = new double[items + 1];
            mostRate = new double[items + 1];
            leastWeight = new long[items + 1];
        }
    }

    private Extremes extremes(int[] group) {
        int size = group.length;
        Extremes sums = new Extremes(size);
        for (int count = 1; count <= size; count++) {
            sums.leastRate[count] = sums.leastRate[count - 1] + rates[group[count - 1]];
            sums.mostRate[count] = sums.mostRate[count - 1] + rates[group[size - count]];
            sums.leastWeight[count] = weights[group[count - 1]];
        }
        Arrays.sort(sums.leastWeight);
        for (int count = 1; count <= size; count++) {
            sums.leastWeight[count] += sums.leastWeight[count - 1];
        }
        return sums;
    }

    private void fill() {
        Extremes[] sums = new Extremes[groups.length];
        Arrays.setAll(sums, group -> extremes(groups[group]));
        int[] left = new int[groups.length];
        bounds[0] = 1;
        for (int state = 1; state < bounds.length; state++) {
            int carried = 0;
            while (left[carried] == groups[carried].length) {
                left[carried++] = 0;
            }
            left[carried]++;
            long room = slack;
            for (int group = 0; group < groups.length; group++) {
                room += sums[group].leastWeight[left[group]];
            }
            bounds[state] = largestMean(state, left, sums, rateOfRivals(room));
        }
    }

    /** Dinkelbach's iteration: a group gets its largest rate if it leads to more than the mean, and else its least. */
    private double largestMean(int state, int[] left, Extremes[] sums, double rivals) {
        double mean = 0;
        while (true) {
            double sum = 0;
            double total = rivals;
            for (int group = 0; group < groups.length; group++) {
                if (left[group] > 0) {
                    double next = bounds[state - strides[group]];
                    double rate = (next > mean ? sums[group].mostRate : sums[group].leastRate)[left[group]];
                    sum += rate * next;
                    total += rate;
                }
            }
            if (!(sum / total > mean)) {
                return mean;
            }
            mean = sum / total;
        }
    }

    /** Of the items outside the set that fit into this room. */
    private double rateOfRivals(long room) {
        int fitting = rivalWeights.length;
        while (fitting > 0 && rivalWeights[fitting - 1] > room) {
            fitting--;
        }
        return rivalRates[fitting];
    }

    double value() {
        return bounds[bounds.length - 1];
    }

    int size() {
        return bounds.length + 3 * weights.length;
    }

    /** True with the real chance of the set divided by {@link #value}. */
    boolean confirms(UniformRandomProvider random) {
        int[][] open = new int[groups.length][];
        Arrays.setAll(open, group -> groups[group].clone());
        int[] left = new int[groups.length];
        Arrays.setAll(left, group -> groups[group].length);
        int state = bounds.length - 1;
        while (state > 0) {
            long room = slack;
            double total = 0;
            for (int group = 0; group < groups.length; group++) {
                for (int place = 0; place < left[group]; place++) {
                    room += weights[open[group][place]];
                    total += rates[open[group][place]];
                }
            }
            state = step(state, open, left, random.nextDouble() * (total + rateOfRivals(room)) * bounds[state]);
        }
        return state == 0;
    }

    /** Packs the item at which the running sum passes the target, and returns the next state; −1 if it never does. */
    private int step(int state, int[][] open, int[] left, double target) {
        double sum = 0;
        for (int group = 0; group < groups.length; group++) {
            for (int place = 0; place < left[group]; place++) {
                sum += rates[open[group][place]] * bounds[state - strides[group]];
                if (sum > target) {
                    open[group][place] = open[group][--left[group]];
                    return state - strides[group];
                }
            }
        }
        return -1;
    }
}
