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

/** ACO_gb,τmin: PHEROMONE_UPDATE of Section II. Its second line, which updates ŝ, is {@link Colony#select}. */
final class GlobalBest implements UpdateRule {
    static final Family FAMILY = new Family(
            "gb",
            List.of(),
            tuning -> new Algorithm(
                    Optional.empty(),
                    GlobalBest::new,
                    tuning.limitsAsPrinted(1),
                    OptionalLong.of(1),
                    EnumSet.complementOf(EnumSet.of(Trait.MOVING_FLOOR, Trait.SLOW_LIMITS)),
                    Map.of()));

    @Override
    public void update(Iteration iteration, Trails trails) {
        Ant best = iteration.bestSoFar();
        trails.evaporate(iteration.rho());
        trails.deposit(best, best.reward());
        trails.raiseTo(iteration.tauMin());
    }
}
