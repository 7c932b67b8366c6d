package io.github.antproof.colony.rules;

import io.github.antproof.colony.Ant;
import io.github.antproof.colony.Iteration;
import io.github.antproof.colony.Trails;
import io.github.antproof.colony.UpdateRule;
import io.github.antproof.colony.model.Algorithm;
import io.github.antproof.colony.model.Algorithm.Trait;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** The update of Section II with s_t in place of ŝ: a member of ACO_τmin, but not of ACO_gb,τmin. */
final class IterationBest implements UpdateRule {
    static final Family FAMILY = new Family(
            "ib",
            List.of(),
            tuning -> new Algorithm(
                    Optional.empty(),
                    IterationBest::new,
                    tuning.limitsAsPrinted(1),
                    OptionalLong.empty(),
                    EnumSet.complementOf(EnumSet.of(Trait.MOVING_FLOOR, Trait.SLOW_LIMITS, Trait.AS_PRINTED)),
                    Map.of()));

    @Override
    public void update(Iteration iteration, Trails trails) {
        Ant best = iteration.iterationBest();
        trails.evaporate(iteration.rho());
        trails.deposit(best, best.reward());
        trails.raiseTo(iteration.tauMin());
    }
}
