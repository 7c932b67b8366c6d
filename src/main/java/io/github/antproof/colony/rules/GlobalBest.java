package io.github.antproof.colony.rules;

import io.github.antproof.colony.Ant;
import io.github.antproof.colony.Iteration;
import io.github.antproof.colony.Trails;
import io.github.antproof.colony.UpdateRule;
import io.github.antproof.colony.model.Algorithm;
import io.github.antproof.colony.model.Algorithm.Trait;
import java.util.List;

/** ACO_gb,τmin: PHEROMONE_UPDATE of Section II. Its second line, which updates ŝ, is {@link Colony#select}. */
record GlobalBest(double cap) implements UpdateRule {
    static final Family FAMILY =
            Family.of("gb", "Global-best ACO", List.of(), GlobalBest::tune).withCap();

    private static Algorithm tune(Tuning tuning) {
        return Algorithm.builder(() -> new GlobalBest(tuning.cap()), tuning.limitsOfDeposits(1))
                .globalBestFrom(1)
                .traits(
                        Trait.AS_PRINTED,
                        Trait.ASSUMES_FLOOR_BELOW_DEPOSIT,
                        Trait.RISES_BY_DEPOSITS,
                        Trait.ONE_SOLUTION_DEPOSITS,
                        Trait.MEMORYLESS,
                        Trait.READS_BEST_ANT_ONLY)
                .build();
    }

    @Override
    public void update(Iteration iteration, Trails trails) {
        Ant best = iteration.bestSoFar();
        trails.evaporate(iteration.rho());
        trails.deposit(best, best.reward());
        if (cap < Double.POSITIVE_INFINITY) {
            trails.lowerTo(cap);
        }
        trails.raiseTo(iteration.tauMin());
    }
}
