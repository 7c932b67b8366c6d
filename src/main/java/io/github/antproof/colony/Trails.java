package io.github.antproof.colony;

import java.util.List;

/** The pheromone trails T, with the steps that update rules are made of. */
public interface Trails {
    /** ∀(i, j): τ ← (1 − ρ)·τ, for 0 ≤ ρ < 1. */
    void evaporate(double rho);

    /** ∀(i, j) ∈ s: τ ← τ + amount. Does nothing for a dropped ant. */
    void deposit(Ant ant, double amount);

    /** ∀(i, j) ∈ s: τ ← (1 − share)·τ + share·target, as Ant Colony System does. */
    void blend(Ant ant, double share, double target);

    /** ∀(i, j): τ ← max(floor, τ). */
    void raiseTo(double floor);

    /** ∀(i, j): τ ← min(cap, τ). */
    void lowerTo(double cap);

    /**
     * τ on the connection between two components, in either order if it is symmetric. With trails on components it is
     * that of {@code to}, and {@code from} is −1 or any component.
     *
     * @throws IllegalArgumentException if there is no such trail
     */
    default double get(int from, int to) {
        throw new UnsupportedOperationException(getClass().getName() + " does not implement get");
    }

    /** τ ← value, for the trail that {@link #get} reads. */
    default void set(int from, int to, double value) {
        throw new UnsupportedOperationException(getClass().getName() + " does not implement set");
    }

    /** Every trail once, in a fixed order. The list cannot be changed. */
    default List<Trail> all() {
        throw new UnsupportedOperationException(getClass().getName() + " does not implement all");
    }

    /** The trails of a solution, the closing one included; none for a dropped ant. The list cannot be changed. */
    default List<Trail> on(Ant ant) {
        throw new UnsupportedOperationException(getClass().getName() + " does not implement on");
    }
}
