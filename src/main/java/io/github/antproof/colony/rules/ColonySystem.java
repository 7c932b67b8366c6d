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

/** Ant Colony System: ACS_OFFLINE_PHEROMONE_UPDATE of Section V-A.2. The online update is in its kernels. */
final class ColonySystem implements UpdateRule {
    private static final Option Q0 = new Option("q0", false, "at least 0 and below 1", q0 -> q0 >= 0 && q0 < 1);
    private static final Option XI = Option.fraction("xi");
    private static final double USUAL_Q0 = 0.9;
    private static final double USUAL_XI = 0.1;

    static final Family FAMILY = new Family("acs", List.of(Q0, XI), ColonySystem::tune);

    private static Algorithm tune(Tuning tuning) {
        double tauMax = tuning.bestReward();
        int length = Math.max(2, tuning.solved().instance().maxLength());
        double start = tuning.get("tau_0")
                .orElseGet(() -> tuning.floor(tauMax).orElseGet(() -> tuning.greedyReward() / length));
        var choice = new Algorithm.PseudoRandomChoice(tuning.get(Q0, USUAL_Q0), tuning.get(XI, USUAL_XI));
        return new Algorithm(
                Optional.of(choice),
                ColonySystem::new,
                new Algorithm.Limits(start, tauMax, firstReward -> start),
                OptionalLong.empty(),
                EnumSet.of(Trait.RISES_BY_DEPOSITS),
                Map.of(Q0.key(), choice.q0(), XI.key(), choice.xi()));
    }

    @Override
    public void update(Iteration iteration, Trails trails) {
        Ant best = iteration.bestSoFar();
        trails.blend(best, iteration.rho(), best.reward());
    }
}
