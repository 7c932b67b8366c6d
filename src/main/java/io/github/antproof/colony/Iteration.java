package io.github.antproof.colony;

import io.github.antproof.problem.Problem;

/** What an update rule may read: the ants have walked, and ŝ is already up to date. */
public interface Iteration {
    /** t, from 1. */
    long number();

    double rho();

    double tauMin();

    /** m, the number of ants. */
    int ants();

    /** The ant with this index, from 0. */
    Ant ant(int index);

    /** s_t, the first of the iteration's best ants; dropped only if all were. */
    Ant iterationBest();

    /** ŝ, the best solution so far. */
    Ant bestSoFar();

    /** The iteration in which ŝ last improved; 0 if it never has. */
    long lastImprovement();

    /** This run's τ0. */
    default double tau0() {
        throw new UnsupportedOperationException(getClass().getName() + " does not implement tau0");
    }

    /** The τmax that the claims hold the trails to: the key {@code tau_max}, or else maxDeposit·g(s*)/ρ. */
    default double tauMax() {
        throw new UnsupportedOperationException(getClass().getName() + " does not implement tauMax");
    }

    /** The problem, with its size, its η and the cost of any solution. */
    default Problem problem() {
        throw new UnsupportedOperationException(getClass().getName() + " does not implement problem");
    }

    /** The next uniform number in [0, 1) of the run's own stream. With any other source a run cannot be made again. */
    default double random() {
        throw new UnsupportedOperationException(getClass().getName() + " does not implement random");
    }
}
