package io.github.antproof.colony.run;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.Streams;
import io.github.antproof.colony.model.TourTables;

/**
 * The tuned scalar kernel for tours of up to 16 cities. Ants move in lock step, and no branch depends on a draw, so the
 * CPU overlaps their chains of additions. Weights are summed in the order of the cities, as in the plain and the vector
 * kernel.
 */
final class TourKernel implements Kernel {
    /** Part of the definition of a run: larger tours spend their draws differently, in {@link LargeTourKernel}. */
    static final int MOST_CITIES = 16;

    final TourTables tables;
    final Weights weights;
    private final int cities;
    private final Choice choice;
    private final double[] matrix = new double[MOST_CITIES * MOST_CITIES];
    /** Running sums as bits, which order as the sums do and can be compared without a branch. */
    private final long[] sums = new long[MOST_CITIES];

    private final int[] options = new int[MOST_CITIES];
    private final long[] streams;
    /** For each ant, a bit for each city that it has yet to visit. */
    private final int[] open;

    TourKernel(Setup setup, Weights weights) {
        this.weights = weights;
        tables = setup.solved().tourTables();
        cities = tables.cities;
        choice = new Choice(setup.graph());
        streams = new long[setup.ants()];
        open = new int[setup.ants()];
    }

    @Override
    public void construct(long iterationKey, Walk[] ants) {
        weights.refresh();
        int[] trail = tables.trail;
        for (int pair = 0; pair < trail.length; pair++) {
            matrix[pair] = weights.weight[trail[pair]];
        }
        for (int ant = 0; ant < ants.length; ant++) {
            streams[ant] = Streams.at(iterationKey, ant);
            int start = Streams.below(streams[ant], 0, cities);
            ants[ant].sequence[0] = start;
            open[ant] = ((1 << cities) - 1) ^ (1 << start);
        }
        for (int step = 1; step < cities - 1; step++) {
            for (int ant = 0; ant < ants.length; ant++) {
                int[] tour = ants[ant].sequence;
                tour[step] = next(tour[step - 1], open[ant], Streams.uniform(streams[ant], step));
                open[ant] ^= 1 << tour[step];
            }
        }
        for (int ant = 0; ant < ants.length; ant++) {
            ants[ant].sequence[cities - 1] = Integer.numberOfTrailingZeros(open[ant]);
            ants[ant].finish(cities, tables.cost(ants[ant].sequence));
        }
    }

    private int next(int from, int unvisited, double uniform) {
        int row = from * cities;
        int count = 0;
        double total = 0;
        // Loops that the JIT cannot count are not unrolled, which for so few turns is faster.
        for (int rest = unvisited; rest != 0; rest &= rest - 1) {
            int city = Integer.numberOfTrailingZeros(rest);
            total += matrix[row + city];
            options[count] = city;
            sums[count++] = Double.doubleToRawLongBits(total);
        }
        if (total < Weights.SAFE_TOTAL) {
            return choice.spinAmong(from, options, 0, count, weights, uniform);
        }
        long justAbove = Double.doubleToRawLongBits(uniform * total) + 1;
        int chosen = 0;
        for (int span = count; span > 1; span -= span >>> 1) {
            int half = span >>> 1;
            chosen += half & (int) ((sums[chosen + half - 1] - justAbove) >> 63);
        }
        return options[chosen];
    }
}
