package io.github.antproof.colony.rules;

import io.github.antproof.colony.Ant;
import io.github.antproof.colony.Iteration;
import io.github.antproof.colony.Trails;
import io.github.antproof.colony.UpdateRule;
import io.github.antproof.colony.model.Algorithm;
import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.colony.model.ChoiceRule;
import java.util.List;
import java.util.Map;

/** Ant Colony System: ACS_OFFLINE_PHEROMONE_UPDATE of Section V-A.2. The online update is in its kernels. */
final class ColonySystem implements UpdateRule {
    private static final Option Q0 = new Option(
            "q0",
            new Option.Values(false, "at least 0 and below 1", q0 -> q0 >= 0 && q0 < 1),
            "0.9",
            "the chance of the greedy choice");
    private static final Option XI = new Option("xi", Option.Values.FRACTION, "0.1", "the rate of the local update");
    private static final double USUAL_Q0 = 0.9;
    private static final double USUAL_XI = 0.1;

    private static final String OWN_FLOOR = "the floor of acs is tau_0";

    static final Family FAMILY = Family.of("acs", "Ant Colony System", List.of(Q0, XI), ColonySystem::tune)
            .ignoring(set -> set.contains("tau_0")
                    ? Map.of("tau_min", OWN_FLOOR, "tau_ratio", OWN_FLOOR)
                    : Map.of("tau_min", OWN_FLOOR));

    private static Algorithm tune(Tuning tuning) {
        double tauMax = tuning.bestReward();
        int length = Math.max(2, tuning.solved().instance().maxLength());
        double start = tuning.get("tau_0")
                .orElseGet(() -> tuning.floor(tauMax).orElseGet(() -> tuning.greedyReward() / length));
        ChoiceRule choice = new ChoiceRule(tuning.get(Q0, USUAL_Q0), tuning.get(XI, USUAL_XI));
        // The fixed point of a trail on s* that every ant crosses in every iteration.
        double kept = (1 - tuning.rho()) * StrictMath.pow(1 - choice.xi(), tuning.ants());
        double mainstay = start + tuning.rho() * (tauMax - start) / (1 - kept);
        return Algorithm.builder(
                        ColonySystem::new,
                        Algorithm.Limits.of(start, tauMax, firstReward -> start).withMainstay(mainstay))
                .choice(choice)
                .traits(
                        Trait.RISES_BY_DEPOSITS,
                        Trait.FALLS_WHEN_CROSSED,
                        Trait.FLOOR_IS_START,
                        Trait.ASSUMES_FLOOR_BELOW_DEPOSIT,
                        Trait.UNBOUNDED_TRANSITION)
                .whyNotGlobalBest("needs evaporation on every trail; for acs the paper claims only a finite transition")
                .option(Q0.key(), choice.q0())
                .option(XI.key(), choice.xi())
                .build();
    }

    @Override
    public void update(Iteration iteration, Trails trails) {
        Ant best = iteration.bestSoFar();
        trails.blend(best, iteration.rho(), best.reward());
    }
}
