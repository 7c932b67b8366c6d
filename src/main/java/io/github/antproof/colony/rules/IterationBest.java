package io.github.antproof.colony.rules;

import io.github.antproof.colony.Ant;
import io.github.antproof.colony.Iteration;
import io.github.antproof.colony.Trails;
import io.github.antproof.colony.UpdateRule;
import io.github.antproof.colony.model.Algorithm;
import io.github.antproof.colony.model.Algorithm.Trait;
import java.util.List;

/** The update of Section II with s_t in place of ŝ: a member of ACO_τmin, but not of ACO_gb,τmin. */
record IterationBest(double cap) implements UpdateRule {
    static final Family FAMILY = Family.of("ib", "Iteration-best ACO", List.of(), IterationBest::tune)
            .withCap();

    private static Algorithm tune(Tuning tuning) {
        return Algorithm.builder(() -> new IterationBest(tuning.cap()), tuning.limitsOfDeposits(1))
                .traits(
                        Trait.RISES_BY_DEPOSITS,
                        Trait.ONE_SOLUTION_DEPOSITS,
                        Trait.MEMORYLESS,
                        Trait.READS_BEST_ANT_ONLY)
                .build();
    }

    @Override
    public void update(Iteration iteration, Trails trails) {
        Ant best = iteration.iterationBest();
        trails.evaporate(iteration.rho());
        trails.deposit(best, best.reward());
        if (cap < Double.POSITIVE_INFINITY) {
            trails.lowerTo(cap);
        }
        trails.raiseTo(iteration.tauMin());
    }
}
