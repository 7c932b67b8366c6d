package io.github.antproof.colony;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

/**
 * A pheromone update. The whole of it is the rule's job, evaporation and the floor included: the claims then test
 * whether it is a member of the paper's class ACO_τmin. Each run gets a new instance, so a rule may keep state.
 */
public interface UpdateRule {
    void update(Iteration iteration, Trails trails);

    /** The most that one update adds to a trail, as a multiple of g(s*). This fixes τmax. */
    default double maxDeposit(int ants) {
        return 1;
    }

    /** Whether only ŝ deposits, in every iteration. If so, Theorem 2 and what follows from it are held to apply. */
    default boolean globalBest() {
        return false;
    }

    /**
     * F(τ, η), by which ants choose in place of τ^α η^β; η is as the problem gives it. This is asked once for a cell, with
     * its keys {@code alpha} and {@code beta}, and several threads then call F. It must depend on its arguments alone, and
     * be positive and finite. Equation 3 and Theorem 1 apply if it is monotone in τ.
     */
    default Optional<DoubleBinaryOperator> weight(double alpha, double beta) {
        return Optional.empty();
    }
}
