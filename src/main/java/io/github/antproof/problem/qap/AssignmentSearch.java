package io.github.antproof.problem.qap;

import io.github.antproof.problem.Optimum;
import io.github.antproof.problem.common.Permutations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds and counts the cheapest assignments of a small QAP by branch and bound. The bound is Gilmore and Lawler's, with
 * its linear assignment bounded in turn by reducing rows and columns. Sets of locations are bit masks.
 */
final class AssignmentSearch {
    private final int size;
    private final long[][] flows;
    private final long[][] distances;

    /** [depth][facility · size + location]: the cost of that placement towards itself and the facilities placed. */
    private final long[][] towardsPlaced;

    /** [free locations][facility · size + location]: its least cost towards the facilities still to place. */
    private final long[][] towardsUnplaced;

    private final int[] lowerTwins;
    private final long[][] foundAt;
    private final long[] row;
    private final long[] columnLeast;
    private final int[] locations;
    private final List<int[]> kept = new ArrayList<>();
    private long least = Long.MAX_VALUE;
    private long count;

    /** The number of cheapest assignments and the first few, each as the location of every facility. */
    record Result(long count, List<int[]> assignments) {}

    private AssignmentSearch(long[][] flows, long[][] distances) {
        this.size = flows.length;
        this.flows = flows;
        this.distances = distances;
        towardsPlaced = new long[size + 1][size * size];
        Arrays.setAll(towardsPlaced[0], cell -> flows[cell / size][cell / size] * distances[cell % size][cell % size]);
        towardsUnplaced =
                IntStream.range(0, 1 << size).mapToObj(this::leastProducts).toArray(long[][]::new);
        lowerTwins = lowerTwins(distances);
        foundAt = new long[size][size];
        row = new long[size];
        columnLeast = new long[size];
        locations = new int[size];
    }

    static Result solve(long[][] flows, long[][] distances) {
        // Only twins among the locations save work, and the two matrices may change roles.
        boolean exchanged = twinPairs(flows) > twinPairs(distances);
        long[][] placed = exchanged ? distances : flows;
        int[] order = busiestFirst(placed);
        long[][] ordered = Arrays.stream(order)
                .mapToObj(from ->
                        Arrays.stream(order).mapToLong(to -> placed[from][to]).toArray())
                .toArray(long[][]::new);
        AssignmentSearch search = new AssignmentSearch(ordered, exchanged ? flows : distances);
        search.place(0, (1 << order.length) - 1, 0);
        int[] depthOf = Permutations.inverse(order);
        return new Result(
                search.count,
                search.kept.stream()
                        .map(found -> Arrays.stream(depthOf)
                                .map(depth -> found[depth])
                                .toArray())
                        .map(found -> exchanged ? Permutations.inverse(found) : found)
                        .sorted(Arrays::compare)
                        .toList());
    }

    private static int[] busiestFirst(long[][] matrix) {
        return IntStream.range(0, matrix.length)
                .boxed()
                .sorted(Comparator.comparingLong(one -> -IntStream.range(0, matrix.length)
                        .mapToLong(other -> Math.abs(matrix[one][other]) + Math.abs(matrix[other][one]))
                        .sum()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static int twinPairs(long[][] matrix) {
        return Arrays.stream(lowerTwins(matrix)).map(Integer::bitCount).sum();
    }

    /** For each index, the lower ones that it can trade places with and leave the matrix as it is. */
    private static int[] lowerTwins(long[][] matrix) {
        int[] twins = new int[matrix.length];
        for (int one = 0; one < matrix.length; one++) {
            for (int other = 0; other < one; other++) {
                boolean alike = true;
                for (int third = 0; third < matrix.length; third++) {
                    int image = third == one ? other : third == other ? one : third;
                    alike &= matrix[one][third] == matrix[other][image] && matrix[third][one] == matrix[image][other];
                }
                twins[one] |= alike ? 1 << other : 0;
            }
        }
        return twins;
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

    private void place(int depth, int free, long cost) {
        if (depth == size) {
            offer(cost);
            return;
        }
        if (cost + lowerBound(depth, free) > least) {
            return;
        }
        long[] found = foundAt[depth];
        for (int rest = free; rest != 0; rest &= rest - 1) {
            int location = Integer.numberOfTrailingZeros(rest);
            int twins = lowerTwins[location] & free;
            if (twins != 0) {
                // A twin's branch mirrors one already searched, so it is entered only for solutions to keep.
                long mirrored = found[Integer.numberOfTrailingZeros(twins)];
                if (mirrored == 0 || kept.size() == Optimum.KEPT) {
                    count += mirrored;
                    continue;
                }
            }
            long leastBefore = least;
            long countBefore = count;
            locations[depth] = location;
            addPlacement(depth, location, free & ~(1 << location));
            place(depth + 1, free & ~(1 << location), cost + towardsPlaced[depth][depth * size + location]);
            if (least < leastBefore) {
                Arrays.fill(found, 0);
                countBefore = 0;
            }
            found[location] = count - countBefore;
        }
    }

    private void offer(long cost) {
        if (cost < least) {
            least = cost;
            count = 0;
            kept.clear();
        }
        if (cost == least && count++ < Optimum.KEPT) {
            kept.add(locations.clone());
        }
    }

    private void addPlacement(int depth, int location, int free) {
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
    }

    private long lowerBound(int depth, int free) {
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
