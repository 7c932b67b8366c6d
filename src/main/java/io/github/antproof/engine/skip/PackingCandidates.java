package io.github.antproof.engine.skip;

import io.github.antproof.problem.Solution;
import io.github.antproof.problem.knapsack.Knapsack;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The ants that may pack one of the listed sets better than ŝ. A set has too many orders to add up their chances, so
 * each gets a {@link PackingBound}: a coarse one, and a fine one for the few sets that weigh most in the sum.
 */
final class PackingCandidates implements Candidates {
    private static final int COARSE_STATES = 128;
    private static final int FINE_STATES = 2048;
    private static final int MOST_REFINED = 64;

    /** A set with less of the sum than this is not worth a fine bound. */
    private static final double LEAST_SHARE_REFINED = 0.01;

    private final Knapsack knapsack;
    private final PackingRates rates;
    private final Supplier<BestSolutions> list;
    private final Map<Integer, PackingBound> refined = new HashMap<>();
    private final double[] runningSums;

    PackingCandidates(Knapsack knapsack, double[] weights, Supplier<BestSolutions> list, double below) {
        this.knapsack = knapsack;
        this.list = list;
        rates = new PackingRates(knapsack, weights);
        double[] bounds = new double[list.get().countBelow(below)];
        Arrays.setAll(bounds, rank -> bound(rank, COARSE_STATES).value());
        boolean worthwhile = true;
        while (worthwhile && refined.size() < Math.min(MOST_REFINED, bounds.length)) {
            worthwhile = refineLargest(bounds);
        }
        runningSums = Draws.runningSums(bounds.length, rank -> bounds[rank]);
    }

    private boolean refineLargest(double[] bounds) {
        int largest = -1;
        double total = 0;
        for (int rank = 0; rank < bounds.length; rank++) {
            total += bounds[rank];
            if ((largest < 0 || bounds[rank] > bounds[largest]) && !refined.containsKey(rank)) {
                largest = rank;
            }
        }
        if (bounds[largest] <= LEAST_SHARE_REFINED * total) {
            return false;
        }
        PackingBound fine = bound(largest, FINE_STATES);
        refined.put(largest, fine);
        bounds[largest] = fine.value();
        return true;
    }

    private PackingBound bound(int rank, int states) {
        int[] set = new int[knapsack.maxLength()];
        return rates.bound(set, list.get().read(rank, set), states);
    }

    @Override
    public double chance() {
        return Draws.total(runningSums);
    }

    @Override
    public Optional<Solution> draw(UniformRandomProvider random) {
        int rank = Draws.index(runningSums, random);
        PackingBound fine = refined.get(rank);
        if (!(fine != null ? fine : bound(rank, COARSE_STATES)).confirms(random)) {
            return Optional.empty();
        }
        int[] set = new int[knapsack.maxLength()];
        return Optional.of(Solution.of(knapsack, set, list.get().read(rank, set)));
    }

    @Override
    public int size() {
        return runningSums.length
                + 5 * knapsack.size()
                + refined.values().stream().mapToInt(PackingBound::size).sum();
    }
}
