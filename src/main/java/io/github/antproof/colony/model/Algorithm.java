package io.github.antproof.colony.model;

import io.github.antproof.colony.UpdateRule;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/**
 * An algorithm: a choice rule, an update rule and limits, with what the paper may say of it.
 *
 * @param choice the rule of Ant Colony System; empty for Equation 1 or 6 alone
 * @param globalBestFrom t̂, from which ŝ alone deposits and nothing restarts; empty if there is no such iteration
 * @param options the algorithm's own keys, as used
 */
public record Algorithm(
        Optional<PseudoRandomChoice> choice,
        Supplier<UpdateRule> update,
        Limits limits,
        OptionalLong globalBestFrom,
        Set<Trait> traits,
        Map<String, Double> options) {

    /**
     * The range of the trails once an optimum is known.
     *
     * @param start τ0 as a function of g(s′), never falling
     */
    public record Limits(double tauMin, double tauMax, DoubleUnaryOperator start) {}

    /** The pseudo-random proportional choice, with the local update that follows each move (Section V-A.2). */
    public record PseudoRandomChoice(double q0, double xi) {}

    /** Facts about an update rule on which claims and engines depend. */
    public enum Trait {
        /** A trail rises no faster than in the proof of Proposition 1. */
        RISES_BY_DEPOSITS,
        /** Every trail evaporates in every iteration, and one solution deposits: footnote 7's argument. */
        ONE_SOLUTION_DEPOSITS,
        /** Trails move so seldom or so little that no horizon shows their limit. */
        SLOW_LIMITS,
        /** τmin moves with ŝ. */
        MOVING_FLOOR,
        /** The update is a function of t, the trails, ŝ and the ants, and of nothing else. */
        MEMORYLESS,
        /** Of the ants, only the iteration's best matters. */
        READS_BEST_ANT_ONLY,
        /** The update is PHEROMONE_UPDATE of Section II. */
        AS_PRINTED
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** The same promises, kept (or not) by another update rule. */
    public Algorithm with(Supplier<UpdateRule> other) {
        return new Algorithm(choice, other, limits, globalBestFrom, traits, options);
    }
}
