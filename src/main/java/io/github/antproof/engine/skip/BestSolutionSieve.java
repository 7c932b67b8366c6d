package io.github.antproof.engine.skip;

import io.github.antproof.problem.BoundedSearch;
import java.util.Arrays;

/** Collects a search's solutions below a limit. When its room is full, it lowers the limit to their median. */
final class BestSolutionSieve implements BoundedSearch.Sieve {
    private static final long STEPS = 200_000_000;
    private static final long STEPS_PER_SOLUTION = 400;

    private final int stride;
    private final double[] costs;
    private final char[] rows;
    private double limit;
    private double leastRuledOut = Double.POSITIVE_INFINITY;
    private long stepsLeft;
    private int count;
    private boolean overflowed;

    BestSolutionSieve(int maxLength, int room, double limit) {
        this.limit = limit;
        stride = maxLength + 1;
        costs = new double[room];
        rows = new char[room * stride];
        stepsLeft = STEPS + STEPS_PER_SOLUTION * room;
    }

    @Override
    public boolean rulesOut(double leastCost) {
        return --stepsLeft < 0 || tooDear(leastCost);
    }

    private boolean tooDear(double cost) {
        if (cost < limit) {
            return false;
        }
        leastRuledOut = Math.min(leastRuledOut, cost);
        return true;
    }

    @Override
    public void offer(int[] sequence, int length, double cost) {
        if (tooDear(cost)) {
            return;
        }
        costs[count] = cost;
        rows[count * stride] = (char) length;
        for (int step = 0; step < length; step++) {
            rows[count * stride + 1 + step] = (char) sequence[step];
        }
        if (++count == costs.length) {
            keepCheaperHalf();
        }
    }

    private void keepCheaperHalf() {
        overflowed = true;
        limit = sortedCosts()[count / 2];
        int kept = 0;
        for (int index = 0; index < count; index++) {
            if (!tooDear(costs[index])) {
                costs[kept] = costs[index];
                System.arraycopy(rows, index * stride, rows, kept++ * stride, stride);
            }
        }
        count = kept;
    }

    private double[] sortedCosts() {
        double[] sorted = Arrays.copyOf(costs, count);
        Arrays.sort(sorted);
        return sorted;
    }

    /** Whether the search was cut short, and so may have missed some. */
    boolean outOfSteps() {
        return stepsLeft < 0;
    }

    /** No solution that was left out costs less than this. */
    double leastRuledOut() {
        return leastRuledOut;
    }

    /** At least so many solutions cost no more than the list's limit. */
    int known() {
        return overflowed ? Math.max(count, costs.length / 2 + 1) : count;
    }

    /** Equally good solutions stay in the order of the search, so a longer list begins with every shorter one. */
    BestSolutions list() {
        double[] sorted = sortedCosts();
        int[] placed = new int[count];
        char[] ranked = new char[count * stride];
        for (int index = 0; index < count; index++) {
            int first = BestSolutions.countBelow(sorted, costs[index]);
            System.arraycopy(rows, index * stride, ranked, (first + placed[first]++) * stride, stride);
        }
        return new BestSolutions(stride, leastRuledOut, sorted, ranked);
    }
}
