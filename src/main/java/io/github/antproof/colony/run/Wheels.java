package io.github.antproof.colony.run;

import io.github.antproof.colony.model.Streams;

/**
 * Equation 1 where every choice is among the same few options, each of which an ant takes once: cities, or the locations
 * of a QAP. A wheel holds the trails to them from one city, or for one facility. All ants make a step together, so that
 * the CPU can overlap their draws, and a subclass can give each a vector lane.
 */
class Wheels {
    static final int MOST_OPTIONS = Integer.SIZE;
    /** Room is kept for whole vectors of ants. */
    private static final int WIDEST_VECTOR = 16;

    final Weights weights;
    final int options;
    final int ants;
    final int width;
    /** The trail of each option of each wheel, at wheel·options + option. */
    final int[] trails;

    final long[] streams;
    /** For each ant, a bit for each option that it has yet to take. */
    final int[] open;
    /** The option that each ant took at each step, at step·width + ant. */
    final int[] taken;

    private final int[] listed;
    private final int[] listedTrails;
    private final double[] sums;

    Wheels(Weights weights, int[] trails, int ants) {
        this.weights = weights;
        this.trails = trails;
        this.ants = ants;
        options = (int) Math.sqrt(trails.length);
        width = (ants + WIDEST_VECTOR - 1) / WIDEST_VECTOR * WIDEST_VECTOR;
        streams = new long[width];
        open = new int[width];
        taken = new int[options * width];
        listed = new int[options];
        listedTrails = new int[options];
        sums = new double[options];
    }

    /** Begins an iteration, with every option open. */
    void start(long iterationKey) {
        weights.refresh();
        for (int ant = 0; ant < ants; ant++) {
            streams[ant] = Streams.at(iterationKey, ant);
            open[ant] = everyOption();
        }
    }

    /** Every ant draws on the wheel of this number. */
    void spinInOrder(int step) {
        for (int ant = 0; ant < ants; ant++) {
            spin(ant, step, step);
        }
    }

    /** Every ant draws on the wheel of the option that it took last. */
    void spinFromLast(int step) {
        for (int ant = 0; ant < ants; ant++) {
            spin(ant, step, taken[(step - 1) * width + ant]);
        }
    }

    final int everyOption() {
        return -1 >>> (Integer.SIZE - options);
    }

    final void take(int ant, int step, int option) {
        taken[step * width + ant] = option;
        open[ant] ^= 1 << option;
    }

    /** The one option that is left after all steps but the last. */
    final int last(int ant) {
        return Integer.numberOfTrailingZeros(open[ant]);
    }

    final void spin(int ant, int step, int wheel) {
        take(ant, step, draw(wheel * options, open[ant], Streams.uniform(streams[ant], step)));
    }

    private int draw(int row, int among, double uniform) {
        double[] weight = weights.weight;
        int count = 0;
        double total = 0;
        // Loops that the JIT cannot count are not unrolled, which for so few turns is faster.
        for (int rest = among; rest != 0; rest &= rest - 1) {
            int option = Integer.numberOfTrailingZeros(rest);
            total += weight[trails[row + option]];
            listed[count] = option;
            sums[count++] = total;
        }
        if (total >= Weights.SAFE_TOTAL) {
            return listed[RunningSums.firstAbove(sums, 0, count, uniform * total)];
        }
        for (int index = 0; index < count; index++) {
            listedTrails[index] = trails[row + listed[index]];
        }
        return listed[Weights.spin(sums, weights.gather(listedTrails, 0, count, sums), uniform)];
    }
}
