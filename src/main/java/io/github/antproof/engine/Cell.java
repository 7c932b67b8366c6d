package io.github.antproof.engine;

import io.github.antproof.colony.model.Setup;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * One combination of parameters, with all that decides its run records.
 *
 * @param key the root of the runs' random streams
 * @param iterations the horizon
 * @param toHorizon whether ants walk in every iteration, even when nothing is left to measure
 */
public record Cell(Setup setup, long key, long iterations, boolean toHorizon, Depth depth, EngineKind engine) {
    /** Raised whenever a change makes any run's record come out differently, so that old ones are not mixed in. */
    public static final int COMPUTATION_VERSION = 1;

    private static final double SWALLOWING_START = 1e11;

    /** How much is measured; each level includes those before it. */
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

    /** The run's transition, if it was measured. */
    public Optional<RunRecord.Span> transition(RunRecord record) {
        return record.followed() && resolvesOrder() ? Optional.of(record.transition()) : Optional.empty();
    }

    /** The run's floor time, if it was measured, and one evaporation moves a trail by more than rounding can. */
    public Optional<RunRecord.Span> floorTime(RunRecord record) {
        return record.followed() && setup.rounding() < setup.rho() ? Optional.of(record.floorTime()) : Optional.empty();
    }

    /** Where the limit depends on the ants, it is sampled in the iterations after this one. */
    public long tailStart() {
        return iterations - Math.max(1, iterations / 5);
    }
}
