package io.github.antproof.colony.rules;

import io.github.antproof.colony.Ant;
import io.github.antproof.colony.Iteration;
import io.github.antproof.colony.Trails;
import io.github.antproof.colony.UpdateRule;
import io.github.antproof.colony.model.Algorithm;
import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.bits.BitString;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * MAX-MIN Ant System (Section V-A.1). A schedule of 0 means never.
 *
 * @param floorShare τmin as a share of the moving τmax = g(ŝ)/ρ; 0 where the floor is fixed
 */
record MaxMin(long globalBestFrom, long globalBestEvery, long restartAfter, double floorShare) implements UpdateRule {
    private static final Option FROM = new Option(
            "global_best_from", Option.Values.ITERATION, "never", "from this iteration on, the best so far deposits");
    private static final Option EVERY = new Option(
            "global_best_every",
            Option.Values.ITERATION,
            "never",
            "the best so far deposits once in so many iterations");
    private static final Option P_BEST = new Option(
            "p_best",
            Option.Values.FRACTION,
            "0.05 unless another floor is set",
            "a moving floor: the chance of the best on settled trails");
    private static final Option RESTART = new Option(
            "restart_after", Option.Values.ITERATION, "never", "reset the trails after so many idle iterations");
    private static final double USUAL_P_BEST = 0.05;

    private static final String OWN_FLOOR = "p_best sets the floor";

    static final Family FAMILY = Family.of(
                    "mmas", "MAX-MIN Ant System", List.of(FROM, EVERY, P_BEST, RESTART), MaxMin::tune)
            .ignoring(set ->
                    set.contains(P_BEST.key()) ? Map.of("tau_min", OWN_FLOOR, "tau_ratio", OWN_FLOOR) : Map.of());

    private static Algorithm tune(Tuning tuning) {
        Map<String, Double> options = new TreeMap<>(tuning.given());
        options.keySet().removeIf(key -> !FAMILY.takes(key));
        double tauMax = tuning.tauMax(1);
        boolean moving =
                options.containsKey(P_BEST.key()) || tuning.floor(tauMax).isEmpty();
        double share = 0;
        if (moving) {
            double pBest = tuning.get(P_BEST, USUAL_P_BEST);
            options.put(P_BEST.key(), pBest);
            share = floorShare(pBest, tuning.solved().instance());
        }
        MaxMin rule = new MaxMin(
                (long) tuning.get(FROM, 0), (long) tuning.get(EVERY, 0), (long) tuning.get(RESTART, 0), share);
        double tauMin = moving ? share * tauMax : tuning.floor(tauMax).orElseThrow();
        Algorithm.Limits limits = tuning.limits(tauMin, tauMax, firstReward -> tuning.greedyReward() / tuning.rho());
        Algorithm.Floor following = (t, bestReward) -> rule.floorShare * (bestReward / tuning.rho());
        Algorithm.Builder algorithm = Algorithm.builder(() -> rule, moving ? limits.withFloor(following) : limits)
                .traits(Trait.READS_BEST_ANT_ONLY);
        options.forEach(algorithm::option);
        if (moving) {
            algorithm.traits(Trait.MOVING_FLOOR);
        }
        if (rule.restartAfter > 0) {
            return algorithm.whyNotGlobalBest("needs a run without restarts").build();
        }
        long from = rule.globalBestEvery == 1 ? 1 : rule.globalBestFrom;
        if (from > 0) {
            algorithm.globalBestFrom(from).whyNotGlobalBest("needs global_best_from within the horizon");
        }
        return algorithm
                .traits(Trait.RISES_BY_DEPOSITS, Trait.ONE_SOLUTION_DEPOSITS, Trait.MEMORYLESS)
                .build();
    }

    /** (1 − p)/((a − 1)·p) with p = p_best^(1/n) and a the mean number of options, and never above 1. */
    private static double floorShare(double pBest, Instance instance) {
        int length = instance.maxLength();
        double options = instance instanceof BitString ? 2 : length / 2.0;
        double oddsAgainst = StrictMath.expm1(-StrictMath.log(pBest) / length);
        return options <= 1 ? 1 : Math.min(1, oddsAgainst / (options - 1));
    }

    @Override
    public void update(Iteration iteration, Trails trails) {
        long t = iteration.number();
        boolean global =
                (globalBestFrom > 0 && t >= globalBestFrom) || (globalBestEvery > 0 && t % globalBestEvery == 0);
        Ant depositor = global ? iteration.bestSoFar() : iteration.iterationBest();
        double tauMax = iteration.bestSoFar().reward() / iteration.rho();
        trails.evaporate(iteration.rho());
        trails.deposit(depositor, depositor.reward());
        trails.lowerTo(tauMax);
        trails.raiseTo(floorShare > 0 ? floorShare * tauMax : iteration.tauMin());
        long stagnant = t - iteration.lastImprovement();
        if (restartAfter > 0 && stagnant > 0 && stagnant % restartAfter == 0) {
            trails.raiseTo(tauMax);
        }
    }
}
