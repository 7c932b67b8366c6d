package io.github.antproof.problem.qap;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Gilmore and Lawler's bound, for a depth-first search that places the facilities in order. Its linear assignment is
 * bounded in turn by reducing rows and columns. Sets of locations are bit masks.
 */
final class AssignmentBound {
    private final int size;
    private final long[][] flows;
    private final long[][] distances;

    /** [depth][facility · size + location]: the cost of that placement towards itself and the facilities placed. */
    private final long[][] towardsPlaced;

    /** [free locations][facility · size + location]: its least cost towards the facilities still to place. */
    private final long[][] towardsUnplaced;

    private final long[] row;
    private final long[] columnLeast;

    AssignmentBound(long[][] flows, long[][] distances) {
        this.size = flows.length;
        this.flows = flows;
        this.distances = distances;
        towardsPlaced = new long[size + 1][size * size];
        Arrays.setAll(towardsPlaced[0], cell -> flows[cell / size][cell / size] * distances[cell % size][cell % size]);
        towardsUnplaced =
                IntStream.range(0, 1 << size).mapToObj(this::leastProducts).toArray(long[][]::new);
        row = new long[size];
        columnLeast = new long[size];
    }

    /** A scalar product is least when the largest flow meets the smallest distance. */
    private long[] leastProducts(int free) {
        int depth = size - Integer.bitCount(free);
        long[] products = new long[size * size];
        for (int rest = free; rest != 0; rest &= rest - 1) {
            int location = Integer.numberOfTrailingZeros(rest);
            long[] near = sortedAt(distances[location], free & ~(1 << location));
            for (int facility = depth; facility < size; facility++) {
                long[] light = sortedAt(flows[facility], ((1 << size) - (1 << depth)) & ~(1 << facility));
                for (int index = 0; index < near.length; index++) {
                    products[facility * size + location] += near[index] * light[near.length - 1 - index];
                }
            }
        }
        return products;
    }

    private static long[] sortedAt(long[] values, int set) {
        long[] chosen = new long[Integer.bitCount(set)];
        int filled = 0;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            chosen[filled++] = values[Integer.numberOfTrailingZeros(rest)];
        }
        Arrays.sort(chosen);
        return chosen;
    }

    /** Places the facility of this depth, which leaves some locations free, and returns what that adds to the cost. */
    long place(int depth, int location, int free) {
        for (int facility = depth + 1; facility < size; facility++) {
            long out = flows[depth][facility];
            long in = flows[facility][depth];
            for (int rest = free; rest != 0; rest &= rest - 1) {
                int other = Integer.numberOfTrailingZeros(rest);
                int cell = facility * size + other;
                towardsPlaced[depth + 1][cell] =
                        towardsPlaced[depth][cell] + out * distances[location][other] + in * distances[other][location];
            }
        }
        return towardsPlaced[depth][depth * size + location];
    }

    /** The least that the facilities from this depth on can add. */
    long ofTheRest(int depth, int free) {
        int open = size - depth;
        Arrays.fill(columnLeast, 0, open, Long.MAX_VALUE);
        long bound = 0;
        for (int facility = depth; facility < size; facility++) {
            long rowLeast = Long.MAX_VALUE;
            int filled = 0;
            for (int rest = free; rest != 0; rest &= rest - 1) {
                int cell = facility * size + Integer.numberOfTrailingZeros(rest);
                row[filled] = towardsPlaced[depth][cell] + towardsUnplaced[free][cell];
                rowLeast = Math.min(rowLeast, row[filled++]);
            }
            for (int column = 0; column < open; column++) {
                columnLeast[column] = Math.min(columnLeast[column], row[column] - rowLeast);
            }
            bound += rowLeast;
        }
        for (int column = 0; column < open; column++) {
            bound += columnLeast[column];
        }
        return bound;
    }
}
