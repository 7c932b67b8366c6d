package io.github.antproof.colony.model;

/** g(s): {@code q/(f(s) + shift)}, or {@code q} if constant. */
public record Reward(double q, boolean constant, double shift) {
    /** Shifts costs, where f(s*) ≤ 0, so that the optimum counts as 1. */
    public static Reward of(double q, boolean constant, double optimalCost) {
        return new Reward(q, constant, optimalCost > 0 || constant ? 0 : 1 - optimalCost);
    }

    public double at(double cost) {
        return constant ? q : q / (cost + shift);
    }
}
