package io.github.antproof.problem.knapsack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds and counts the maximal sets of extreme profit, by a dynamic programme over the weights that occur.
 *
 * <p>A most profitable set has no room for an item of positive profit, so those items need no care. The others, and all
 * items when the least profit is sought, are <em>watched</em>: they come last, heaviest first, and each in turn plays
 * the lightest one left out. That one must not fit once all after it are in.
 */
final class KnapsackTable {
    private static final int MOST_WEIGHTS = 1 << 21;

    /** Covers the rounding of a fraction of an item's profit. */
    private static final double ROUND_UP = 1 + 0x1p-48;

    private final Items items;
    private final int[] order;
    private final int unwatched;
    private final int sign;
    private final long[] weightBefore;
    private final long[] profitBefore;
    private long profitReached;
    private long stepsLeft;
    private @Nullable Packings best;

    private KnapsackTable(Items items, int[] order, int unwatched, int sign, long steps) {
        this.items = items;
        this.order = order;
        this.unwatched = unwatched;
        this.sign = sign;
        weightBefore = Items.runningSums(items.weights, order);
        profitBefore = Items.runningSums(items.profits, order);
        stepsLeft = steps;
    }

    /** Empty if the steps run out. */
    static Optional<Packings> mostProfitable(Items items, long steps) {
        int[] profitable = Arrays.stream(items.mostEfficientFirst)
                .filter(item -> items.profits[item] > 0 && items.weights[item] <= items.capacity)
                .toArray();
        IntStream worthless = Arrays.stream(items.heaviestFirst).filter(item -> items.profits[item] == 0);
        int[] order = IntStream.concat(Arrays.stream(profitable), worthless).toArray();
        return new KnapsackTable(items, order, profitable.length, 1, steps).fill();
    }

    static Optional<Packings> leastProfitable(Items items, long steps) {
        return new KnapsackTable(items, items.heaviestFirst, 0, -1, steps).fill();
    }

    private Optional<Packings> fill() {
        List<Packings> byWeight = List.of(Packings.EMPTY);
        for (int place = 0; place < order.length; place++) {
            if (place >= unwatched) {
                offerAll(byWeight, place + 1, items.weights[order[place]]);
            }
            byWeight = extend(byWeight, place);
            stepsLeft -= byWeight.size();
            if (stepsLeft < 0 || byWeight.size() > MOST_WEIGHTS) {
                return Optional.empty();
            }
            if (place + 1 == unwatched) {
                offerAll(byWeight, unwatched, Long.MAX_VALUE);
            }
        }
        if (unwatched == 0) {
            offerAll(List.of(Packings.EMPTY), 0, Long.MAX_VALUE);
        }
        return Optional.ofNullable(best);
    }

    /** Offers each family with all the items from a place on, if the room then left is too small for one left out. */
    private void offerAll(List<Packings> byWeight, int from, long weightLeftOut) {
        long weight = weightBefore[order.length] - weightBefore[from];
        long profit = profitBefore[order.length] - profitBefore[from];
        Packings leading = null;
        for (Packings packings : byWeight) {
            long room = items.capacity - packings.weight - weight;
            if (room >= 0 && room < weightLeftOut) {
                leading = leading == null ? packings : better(leading, packings);
            }
        }
        if (leading != null && (best == null || sign * (leading.profit + profit - best.profit) >= 0)) {
            for (int place = from; place < order.length; place++) {
                leading = leading.with(order[place], items);
            }
            stepsLeft -= order.length - from;
            best = best == null ? leading : better(best, leading);
        }
    }

    private Packings better(Packings one, Packings other) {
        long lead = sign * (one.profit - other.profit);
        return lead == 0 ? one.or(other) : lead > 0 ? one : other;
    }

    /** Merges the families without the item and with it, in order of weight. */
    private List<Packings> extend(List<Packings> byWeight, int place) {
        int item = order[place];
        List<Packings> next = new ArrayList<>();
        int without = 0;
        for (Packings base : byWeight) {
            long weight = base.weight + items.weights[item];
            if (weight > items.capacity) {
                break;
            }
            while (without < byWeight.size() && byWeight.get(without).weight < weight) {
                keep(next, byWeight.get(without++), place + 1);
            }
            Packings with = base.with(item, items);
            boolean sameWeight = without < byWeight.size() && byWeight.get(without).weight == weight;
            keep(next, sameWeight ? better(byWeight.get(without++), with) : with, place + 1);
        }
        byWeight.subList(without, byWeight.size()).forEach(packings -> keep(next, packings, place + 1));
        return next;
    }

    /** Drops only what is strictly beaten, so that ties are all counted. */
    private void keep(List<Packings> lighter, Packings packings, int from) {
        boolean beaten = sign > 0
                && ((!lighter.isEmpty() && lighter.get(lighter.size() - 1).profit > packings.profit)
                        || cannotCatchUp(packings, Math.min(from, unwatched)));
        if (!beaten) {
            lighter.add(packings);
        }
    }

    /** Dantzig's bound: the most efficient items that fit, and a fraction of the next. */
    private boolean cannotCatchUp(Packings packings, int from) {
        long reach = weightBefore[from] + items.capacity - packings.weight;
        int fitting = from;
        int high = unwatched;
        while (fitting < high) {
            int middle = (fitting + high + 1) >>> 1;
            if (weightBefore[middle] <= reach) {
                fitting = middle;
            } else {
                high = middle - 1;
            }
        }
        long bound = packings.profit + profitBefore[fitting] - profitBefore[from];
        profitReached = Math.max(profitReached, bound);
        if (fitting < unwatched) {
            double fraction = (double) (reach - weightBefore[fitting]) / (double) items.weights[order[fitting]];
            bound += (long) (fraction * (double) items.profits[order[fitting]] * ROUND_UP);
        }
        return bound < profitReached;
    }
}
