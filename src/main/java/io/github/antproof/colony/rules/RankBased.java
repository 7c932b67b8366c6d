package io.github.antproof.colony.rules;

import io.github.antproof.colony.Ant;
import io.github.antproof.colony.Iteration;
import io.github.antproof.colony.Trails;
import io.github.antproof.colony.UpdateRule;
import io.github.antproof.colony.model.Algorithm;
import io.github.antproof.colony.model.Algorithm.Trait;
import java.util.List;
import java.util.stream.IntStream;

/** Rank-based Ant System: the ant of rank r < w deposits (w − r)·g(s), and ŝ deposits w·g(ŝ). */
record RankBased(int ranks) implements UpdateRule {
    private static final Option RANKS = new Option(
            "ranks",
            new Option.Values(true, "from 1 to 1000000", ranks -> ranks >= 1 && ranks <= 1_000_000),
            "6",
            "how many solutions deposit");
    private static final int USUAL_RANKS = 6;

    static final Family FAMILY = Family.of("rank", "Rank-based Ant System", List.of(RANKS), tuning -> {
        RankBased rule = new RankBased((int) tuning.get(RANKS, USUAL_RANKS));
        double deposits = rule.maxDeposit(tuning.ants());
        return Algorithm.builder(() -> rule, tuning.limitsWithoutFloor(deposits, deposits / tuning.rho()))
                .traits(Trait.RISES_BY_DEPOSITS, Trait.MEMORYLESS)
                .option(RANKS.key(), rule.ranks)
                .build();
    });

    @Override
    public double maxDeposit(int ants) {
        return IntStream.rangeClosed(0, Math.min(ants, ranks - 1))
                .mapToDouble(rank -> ranks - rank)
                .sum();
    }

    @Override
    public void update(Iteration iteration, Trails trails) {
        trails.evaporate(iteration.rho());
        int ranked = -1;
        for (int rank = 1; rank < ranks && rank <= iteration.ants(); rank++) {
            ranked = nextBest(iteration, ranked);
            Ant ant = iteration.ant(ranked);
            trails.deposit(ant, (ranks - rank) * ant.reward());
        }
        trails.deposit(iteration.bestSoFar(), ranks * iteration.bestSoFar().reward());
        trails.raiseTo(iteration.tauMin());
    }

    /** The ant that follows {@code previous} in order of cost, and of index among equals. */
    private static int nextBest(Iteration iteration, int previous) {
        double reached = previous < 0
                ? Double.NEGATIVE_INFINITY
                : iteration.ant(previous).cost();
        int next = -1;
        for (int index = 0; index < iteration.ants(); index++) {
            double cost = iteration.ant(index).cost();
            boolean unranked = cost > reached || (cost == reached && index > previous);
            if (unranked && (next < 0 || cost < iteration.ant(next).cost())) {
                next = index;
            }
        }
        return next;
    }
}
