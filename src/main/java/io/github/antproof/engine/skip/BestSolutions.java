package io.github.antproof.engine.skip;

/** Every solution that costs less than {@link #limit}, cheapest first. Immutable. */
final class BestSolutions {
    private final int stride;
    private final double limit;
    private final double[] costs;

    /** For each solution its length, and then its components. */
    private final char[] rows;

    BestSolutions(int stride, double limit, double[] costs, char[] rows) {
        this.stride = stride;
        this.limit = limit;
        this.costs = costs;
        this.rows = rows;
    }

    double limit() {
        return limit;
    }

    int size() {
        return costs.length;
    }

    long bytes() {
        return (long) Double.BYTES * costs.length + (long) Character.BYTES * rows.length;
    }

    int countBelow(double cost) {
        return countBelow(costs, cost);
    }

    static int countBelow(double[] sorted, double cost) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < cost) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Writes the solution of this rank into {@code sequence}, and returns its length. */
    int read(int rank, int[] sequence) {
        int length = rows[rank * stride];
        for (int step = 0; step < length; step++) {
            sequence[step] = rows[rank * stride + 1 + step];
        }
        return length;
    }
}
