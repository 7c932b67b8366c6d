package io.github.antproof.problem.qap;

import io.github.antproof.problem.Optimum;
import io.github.antproof.problem.common.Permutations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds and counts the cheapest assignments of a small QAP by branch and bound. Sets of locations are bit masks. */
final class AssignmentSearch {
    private final int size;
    private final AssignmentBound bound;
    private final int[] lowerTwins;
    private final long[][] foundAt;
    private final int[] locations;
    private final List<int[]> kept = new ArrayList<>();
    private long least = Long.MAX_VALUE;
    private long count;

    /** The number of cheapest assignments and the first few, each as the location of every facility. */
    record Result(long count, List<int[]> assignments) {}

    private AssignmentSearch(long[][] flows, long[][] distances) {
        this.size = flows.length;
        bound = new AssignmentBound(flows, distances);
        lowerTwins = lowerTwins(distances);
        foundAt = new long[size][size];
        locations = new int[size];
    }

    static Result solve(long[][] flows, long[][] distances) {
        // Only twins among the locations save work, and the two matrices may change roles.
        boolean exchanged = twinPairs(flows) > twinPairs(distances);
        long[][] placed = exchanged ? distances : flows;
        int[] order = busiestFirst(placed);
        AssignmentSearch search = new AssignmentSearch(reordered(placed, order), exchanged ? flows : distances);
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

    static long[][] reordered(long[][] matrix, int[] order) {
        return Arrays.stream(order)
                .mapToObj(from ->
                        Arrays.stream(order).mapToLong(to -> matrix[from][to]).toArray())
                .toArray(long[][]::new);
    }

    static int[] busiestFirst(long[][] matrix) {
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

    private void place(int depth, int free, long cost) {
        if (depth == size) {
            offer(cost);
            return;
        }
        if (cost + bound.ofTheRest(depth, free) > least) {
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
            int left = free & ~(1 << location);
            place(depth + 1, left, cost + bound.place(depth, location, left));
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
}
