package io.github.antproof.engine;

import io.github.antproof.colony.model.Setup;
import java.util.List;
import java.util.OptionalLong;

/**
 * One combination of parameters, with all that decides its run records.
 *
 * @param key the root of the runs' random streams
 * @param iterations the horizon
 * @param toHorizon whether ants walk in every iteration, even when nothing is left to measure
 * @param probes what watches each run; they never change it
 */
public record Cell(
        Setup setup,
        long key,
        long iterations,
        boolean toHorizon,
        Depth depth,
        EngineKind engine,
        List<ProbeKind> probes) {
    private static final double SWALLOWING_START = 1e11;

    /** How far a run is followed; each level includes those before it. */
    public enum Depth {
        /** t* and the best cost. */
        SEARCH,
        /** The trails, and the limiting construction probability. */
        TRAILS,
        /** The choices that ants face. */
        CHOICES
    }

    /** t̂, if the run gets there: from then on the trails after t* do not depend on the ants. */
    public OptionalLong globalBestFrom() {
        OptionalLong from = setup.algorithm().globalBestFrom();
        return setup.replaceTies() || from.orElse(0) > iterations ? OptionalLong.empty() : from;
    }

    /** The iteration from which offsets t′ count: max(t*, 1), or max(t*, t̂) for MMAS. */
    public long offsetBase(long tStar) {
        return Math.max(tStar, globalBestFrom().orElse(1));
    }

    /** Whether rounding leaves the order of the trails intact: beside a vast τ0 it swallows the deposits. */
    public boolean resolvesOrder() {
        return setup.largestStart() <= SWALLOWING_START * setup.bestReward();
    }

    /** Whether one evaporation moves a trail by more than rounding can. */
    public boolean resolvesEvaporation() {
        return setup.rounding() < setup.rho();
    }

    /** The same runs, cut short. */
    public Cell until(long horizon) {
        return new Cell(setup, key, horizon, toHorizon, depth, engine, probes);
    }

    public Cell watchedBy(List<ProbeKind> others) {
        return new Cell(setup, key, iterations, toHorizon, depth, engine, others);
    }

    /** Where the limit depends on the ants, it is sampled in the iterations after this one. */
    public long tailStart() {
        return iterations - Math.max(1, iterations / 5);
    }
}
