package io.github.antproof.problem.knapsack;

import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Optimum;
import io.github.antproof.problem.Solution;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A family of item sets with one weight and one profit. Families share their structure, so each step is one object. */
final class Packings {
    private static final int NO_ITEM = -1;
    private static final BigInteger KEPT = BigInteger.valueOf(Optimum.KEPT);

    static final Packings EMPTY = new Packings(0, 0, BigInteger.ONE, NO_ITEM, null, null);

    final long weight;
    final long profit;
    private final BigInteger count;
    private final int item;
    private final @Nullable Packings rest;
    private final @Nullable Packings alternative;

    /** A branch still to follow, and how many items were listed before it. */
    private record Branch(Packings packings, int length) {}

    private Packings(
            long weight,
            long profit,
            BigInteger count,
            int item,
            @Nullable Packings rest,
            @Nullable Packings alternative) {
        this.weight = weight;
        this.profit = profit;
        this.count = count;
        this.item = item;
        this.rest = rest;
        this.alternative = alternative;
    }

    Packings with(int added, Items items) {
        return new Packings(weight + items.weights[added], profit + items.profits[added], count, added, this, null);
    }

    /** Both families. All sets are counted, but only the first few stay reachable. */
    Packings or(Packings other) {
        BigInteger both = count.add(other.count);
        return count.compareTo(KEPT) >= 0
                ? new Packings(weight, profit, both, item, rest, alternative)
                : new Packings(weight, profit, both, NO_ITEM, this, other);
    }

    Optimum optimumOf(Instance knapsack) {
        List<Solution> solutions = new ArrayList<>();
        int[] chosen = new int[knapsack.size()];
        Deque<Branch> open = new ArrayDeque<>(List.of(new Branch(this, 0)));
        while (!open.isEmpty() && solutions.size() < Optimum.KEPT) {
            Branch branch = open.pop();
            int length = branch.length();
            for (Packings step = branch.packings(); step != null; step = step.rest) {
                if (step.alternative != null) {
                    open.push(new Branch(step.alternative, length));
                }
                if (step.item != NO_ITEM) {
                    chosen[length++] = step.item;
                }
            }
            solutions.add(Solution.of(
                    knapsack, Arrays.stream(chosen, 0, length).sorted().toArray()));
        }
        return new Optimum(solutions.get(0).cost(), Optional.of(count), List.copyOf(solutions));
    }
}
