package io.github.antproof.engine.skip;

import io.github.antproof.problem.knapsack.Knapsack;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A knapsack's items on fixed trails, and how to group those of a set for a {@link PackingBound}. Immutable. */
final class PackingRates {
    /** How much a difference in weight counts beside one in rate, both as logarithms. It affects only the speed. */
    private static final double WEIGHT_EMPHASIS = 0.5;

    /** τ^α η^β of each item. */
    final double[] rates;

    final long[] weights;
    final long capacity;
    final int[] lightestFirst;
    private final int[] slowestFirst;
    private final double[][] traits;

    PackingRates(Knapsack knapsack, double[] rates) {
        this.rates = rates;
        weights = knapsack.weightUnits();
        capacity = knapsack.capacityUnits();
        Comparator<Integer> byWeight = Comparator.comparingLong(item -> weights[item]);
        lightestFirst = sorted(byWeight);
        slowestFirst =
                sorted(Comparator.<Integer>comparingDouble(item -> rates[item]).thenComparing(byWeight.reversed()));
        traits = new double[][] {
            Arrays.stream(rates).map(StrictMath::log).toArray(),
            Arrays.stream(weights)
                    .mapToDouble(weight -> WEIGHT_EMPHASIS * StrictMath.log1p((double) weight))
                    .toArray()
        };
    }

    private int[] sorted(Comparator<Integer> order) {
        return IntStream.range(0, rates.length)
                .boxed()
                .sorted(order)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** More states give a tighter bound, and with 2^length of them it is the chance itself. */
    PackingBound bound(int[] set, int length, int mostStates) {
        boolean[] inSet = new boolean[rates.length];
        for (int step = 0; step < length; step++) {
            inSet[set[step]] = true;
        }
        int[] items = new int[length];
        int filled = 0;
        for (int item : slowestFirst) {
            if (inSet[item]) {
                items[filled++] = item;
            }
        }
        return new PackingBound(this, group(items, mostStates));
    }

    /** Cuts the items into stretches, each time where that most reduces the variance within them. */
    private int[][] group(int[] items, int mostStates) {
        double[][] sums = new double[traits.length][items.length + 1];
        for (int trait = 0; trait < traits.length; trait++) {
            for (int place = 0; place < items.length; place++) {
                sums[trait][place + 1] = sums[trait][place] + traits[trait][items[place]];
            }
        }
        BitSet ends = new BitSet();
        ends.set(items.length);
        for (int cut = bestCut(sums, ends, mostStates); cut > 0; cut = bestCut(sums, ends, mostStates)) {
            ends.set(cut);
        }
        int[][] groups = new int[ends.cardinality()][];
        for (int group = 0, from = 0; group < groups.length; from += groups[group++].length) {
            groups[group] = Arrays.copyOfRange(items, from, ends.nextSetBit(from + 1));
        }
        return groups;
    }

    /** 0 if every cut would make too many states. */
    private static int bestCut(double[][] sums, BitSet ends, int mostStates) {
        long states = 1;
        for (int from = 0, to = ends.nextSetBit(1); to > 0; from = to, to = ends.nextSetBit(to + 1)) {
            states *= to - from + 1;
        }
        int best = 0;
        double bestGain = -1;
        for (int from = 0, to = ends.nextSetBit(1); to > 0; from = to, to = ends.nextSetBit(to + 1)) {
            long otherStates = states / (to - from + 1);
            for (int cut = from + 1; cut < to; cut++) {
                if (otherStates * (cut - from + 1) * (to - cut + 1) <= mostStates) {
                    double gain = 0;
                    for (double[] sum : sums) {
                        double gap = (sum[cut] - sum[from]) * (to - cut) - (sum[to] - sum[cut]) * (cut - from);
                        gain += gap * gap / ((double) (cut - from) * (to - cut) * (to - from));
                    }
                    best = gain > bestGain ? cut : best;
                    bestGain = Math.max(bestGain, gain);
                }
            }
        }
        return best;
    }
}
