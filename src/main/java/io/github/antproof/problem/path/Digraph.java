package io.github.antproof.problem.path;

import java.util.Arrays;
import java.util.BitSet;

/** Arcs with whole lengths, without loops or parallels. Each vertex's heads are sorted. The arrays never change. */
final class Digraph {
    private static final int[] NO_HEADS = {};
    private static final long[] NO_LENGTHS = {};

    final int[][] heads;
    final long[][] lengths;

    /** A test on an arc. */
    interface ArcFilter {
        boolean keeps(int tail, int head, long length);
    }

    private Digraph(int[][] heads, long[][] lengths) {
        this.heads = heads;
        this.lengths = lengths;
    }

    /** Drops loops, and of parallel arcs keeps the shortest. */
    static Digraph of(int vertices, int[] tails, int[] heads, long[] lengths) {
        int[] degrees = new int[vertices];
        Arrays.stream(tails).forEach(tail -> degrees[tail]++);
        int[][] rows = new int[vertices][];
        Arrays.setAll(rows, tail -> degrees[tail] == 0 ? NO_HEADS : new int[degrees[tail]]);
        for (int arc = 0; arc < tails.length; arc++) {
            rows[tails[arc]][--degrees[tails[arc]]] = heads[arc];
        }
        long[][] shortest = new long[vertices][];
        for (int tail = 0; tail < vertices; tail++) {
            rows[tail] = sortedWithout(rows[tail], tail);
            shortest[tail] = rows[tail].length == 0 ? NO_LENGTHS : new long[rows[tail].length];
            Arrays.fill(shortest[tail], Long.MAX_VALUE);
        }
        for (int arc = 0; arc < tails.length; arc++) {
            int slot = Arrays.binarySearch(rows[tails[arc]], heads[arc]);
            if (slot >= 0) {
                shortest[tails[arc]][slot] = Math.min(shortest[tails[arc]][slot], lengths[arc]);
            }
        }
        return new Digraph(rows, shortest);
    }

    private static int[] sortedWithout(int[] row, int tail) {
        Arrays.sort(row);
        int kept = 0;
        for (int head : row) {
            if (head != tail && (kept == 0 || row[kept - 1] != head)) {
                row[kept++] = head;
            }
        }
        return kept == row.length ? row : Arrays.copyOf(row, kept);
    }

    int vertices() {
        return heads.length;
    }

    int arcs() {
        return Arrays.stream(heads).mapToInt(row -> row.length).sum();
    }

    boolean has(int tail, int head) {
        return Arrays.binarySearch(heads[tail], head) >= 0;
    }

    long length(int tail, int head) {
        return lengths[tail][Arrays.binarySearch(heads[tail], head)];
    }

    long length(int[] path, int vertices) {
        long sum = 0;
        for (int step = 1; step < vertices; step++) {
            sum += length(path[step - 1], path[step]);
        }
        return sum;
    }

    Digraph reversed() {
        return copy((tail, head, length) -> true, true, 1);
    }

    Digraph negated() {
        return copy((tail, head, length) -> true, false, -1);
    }

    Digraph only(ArcFilter filter) {
        return copy(filter, false, 1);
    }

    private Digraph copy(ArcFilter filter, boolean reverse, int sign) {
        int[] from = new int[arcs()];
        int[] to = new int[from.length];
        long[] signed = new long[from.length];
        int kept = 0;
        for (int tail = 0; tail < vertices(); tail++) {
            for (int slot = 0; slot < heads[tail].length; slot++) {
                if (filter.keeps(tail, heads[tail][slot], lengths[tail][slot])) {
                    from[kept] = reverse ? heads[tail][slot] : tail;
                    to[kept] = reverse ? tail : heads[tail][slot];
                    signed[kept++] = sign * lengths[tail][slot];
                }
            }
        }
        return of(vertices(), Arrays.copyOf(from, kept), to, signed);
    }

    /** The vertices that can be reached from the starts without entering one of {@code avoided}. */
    BitSet reachable(int[] starts, BitSet avoided) {
        BitSet seen = new BitSet();
        Arrays.stream(starts).forEach(seen::set);
        int[] queue = Arrays.copyOf(starts, vertices());
        int queued = starts.length;
        for (int next = 0; next < queued; next++) {
            for (int head : heads[queue[next]]) {
                if (!seen.get(head) && !avoided.get(head)) {
                    seen.set(head);
                    queue[queued++] = head;
                }
            }
        }
        return seen;
    }
}
