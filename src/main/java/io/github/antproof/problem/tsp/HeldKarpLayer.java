package io.github.antproof.problem.tsp;

import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * One layer of the Held–Karp table. For every set of a given number of stops, and every last stop in it, it holds the
 * length and the number of the shortest paths that leave home and visit just that set. Sets are bit masks.
 */
final class HeldKarpLayer {
    static final int BYTES_PER_ENTRY = Long.BYTES + Integer.BYTES;

    /** into[to][from], with home after the last stop. */
    private final long[][] into;

    private final int[] rank;
    private final int stops;
    private final int visited;
    private final long[] lengths;

    /** At most 12! in the layers that are ever built. */
    private final int[] counts;

    private int ways;

    private HeldKarpLayer(long[][] into, int[] rank, int visited) {
        this.into = into;
        this.rank = rank;
        this.stops = into.length - 1;
        this.visited = visited;
        lengths = new long[Math.toIntExact(entries(stops, visited))];
        counts = new int[lengths.length];
    }

    /** The layer of the empty set. */
    static HeldKarpLayer atHome(long[][] into, int[] rank) {
        return new HeldKarpLayer(into, rank, 0);
    }

    static long entries(int stops, int visited) {
        return CombinatoricsUtils.binomialCoefficient(stops, visited) * visited;
    }

    /** Each set's place among the sets of its size. */
    static int[] ranks(int stops) {
        int[] rank = new int[1 << stops];
        int[] seen = new int[stops + 1];
        for (int set = 0; set < rank.length; set++) {
            rank[set] = seen[Integer.bitCount(set)]++;
        }
        return rank;
    }

    HeldKarpLayer next() {
        HeldKarpLayer next = new HeldKarpLayer(into, rank, visited + 1);
        int all = (1 << stops) - 1;
        for (int set = 0; set <= all; set++) {
            if (Integer.bitCount(set) != visited) {
                continue;
            }
            for (int rest = all & ~set; rest != 0; rest &= rest - 1) {
                int bit = Integer.lowestOneBit(rest);
                int entry = rank[set | bit] * next.visited + Integer.bitCount(set & (bit - 1));
                next.lengths[entry] = reach(set, Integer.numberOfTrailingZeros(bit));
                next.counts[entry] = ways;
            }
        }
        return next;
    }

    /** The shortest way from home through the set to one more stop. */
    long reach(int set, int stop) {
        long[] from = into[stop];
        long shortest = set == 0 ? from[stops] : Long.MAX_VALUE;
        int found = 1;
        int entry = rank[set] * visited;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            long length = lengths[entry] + from[Integer.numberOfTrailingZeros(rest)];
            int kept = length < shortest ? 0 : found;
            found = kept + (length <= shortest ? counts[entry] : 0);
            shortest = Math.min(shortest, length);
            entry++;
        }
        ways = found;
        return shortest;
    }

    /** How many paths have the length that {@link #reach} last returned. */
    int ways() {
        return ways;
    }
}
