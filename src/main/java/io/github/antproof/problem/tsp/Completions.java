package io.github.antproof.problem.tsp;

import io.github.antproof.problem.TourInstance;
import java.util.Arrays;

/**
 * The whole Held–Karp table: the shortest way from each stop through each set of other stops to home. City 0 is home,
 * city i + 1 is stop i, and sets are bit masks. Where the sums would not fit an int, distances are rounded down to a
 * coarser grain, which leaves a lower bound.
 */
final class Completions {
    private final int stops;
    private final long shortestStep;
    private final long grain;

    /** [stop][set without that stop's bit], in grains above the shortest step. */
    private final int[][] table;

    Completions(TourInstance instance) {
        stops = instance.size() - 1;
        long least = 0;
        long most = 0;
        for (int from = 0; from <= stops; from++) {
            for (int to = 0; to <= stops; to++) {
                least = Math.min(least, (long) instance.units(from, to));
                most = Math.max(most, (long) instance.units(from, to));
            }
        }
        shortestStep = least;
        grain = 1 + (most - least) / (Integer.MAX_VALUE / instance.size());
        int[][] into = new int[stops + 1][stops];
        for (int city = 0; city <= stops; city++) {
            int to = city;
            Arrays.setAll(into[to], stop -> (int) (((long) instance.units(stop + 1, to) - shortestStep) / grain));
        }
        table = new int[stops][1 << (stops - 1)];
        fill(into);
    }

    static long bytes(int cities) {
        return ((long) Integer.BYTES * (cities - 1)) << (cities - 2);
    }

    private void fill(int[][] into) {
        int all = (1 << stops) - 1;
        for (int stop = 0; stop < stops; stop++) {
            table[stop][0] = into[0][stop];
        }
        int[] onward = new int[stops];
        int[][] steps = new int[stops][];
        for (int set = 1; set < all; set++) {
            int count = 0;
            for (int rest = set; rest != 0; rest &= rest - 1) {
                int next = Integer.numberOfTrailingZeros(rest);
                steps[count] = into[next + 1];
                onward[count++] = table[next][without(next, set)];
            }
            for (int rest = all & ~set; rest != 0; rest &= rest - 1) {
                int stop = Integer.numberOfTrailingZeros(rest);
                int shortest = Integer.MAX_VALUE;
                for (int next = 0; next < count; next++) {
                    shortest = Math.min(shortest, steps[next][stop] + onward[next]);
                }
                table[stop][without(stop, set)] = shortest;
            }
        }
    }

    /** Removes a stop's bit from a set, and closes the gap. */
    private static int without(int stop, int set) {
        return (set & ((1 << stop) - 1)) | ((set >>> (stop + 1)) << stop);
    }

    /** In the instance's units. */
    double atLeast(int stop, int set) {
        return (double) (table[stop][without(stop, set)] * grain + (Integer.bitCount(set) + 1) * shortestStep);
    }
}
