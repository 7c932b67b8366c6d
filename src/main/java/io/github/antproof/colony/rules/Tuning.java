package io.github.antproof.colony.rules;

import io.github.antproof.colony.model.Algorithm;
import io.github.antproof.colony.model.Reward;
import io.github.antproof.colony.model.SolvedInstance;
import io.github.antproof.theory.Proposition1;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * What the user asked of an algorithm in one cell.
 *
 * @param given the limits of the trails, α, β and the algorithm's own keys, where they were set
 */
public record Tuning(SolvedInstance solved, int ants, double rho, Reward reward, Map<String, Double> given) {
    private static final double USUAL_RATIO = 100;

    OptionalDouble get(String key) {
        Double value = given.get(key);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    double get(Option option, double usual) {
        return get(option.key()).orElse(usual);
    }

    /** g(s*). */
    double bestReward() {
        return reward.at(solved.optimum().cost());
    }

    /** g of the nearest-neighbour solution. */
    double greedyReward() {
        return reward.at(Math.max(solved.greedy().cost(), solved.optimum().cost()));
    }

    /** τmax for an update that adds at most this multiple of g(s*) to a trail. */
    double tauMax(double deposits) {
        return Proposition1.tauMax(deposits * bestReward(), rho);
    }

    /** τmin, if {@code tau_min} or {@code tau_ratio} sets it. */
    OptionalDouble floor(double tauMax) {
        OptionalDouble ratio = get("tau_ratio");
        return ratio.isPresent() ? OptionalDouble.of(tauMax / ratio.getAsDouble()) : get("tau_min");
    }

    /** The key {@code tau_max}; infinite if it is not set. */
    double cap() {
        return get("tau_max").orElse(Double.POSITIVE_INFINITY);
    }

    /** The limits of a user's rule, whose cap is taken on trust. */
    Algorithm.Limits limitsAsPrinted(double deposits) {
        return limitsUnder(get("tau_max").orElse(tauMax(deposits)));
    }

    /** The limits of a rule whose trails rise by deposits alone, and so may never reach their cap. */
    Algorithm.Limits limitsOfDeposits(double deposits) {
        return limitsUnder(Math.min(cap(), tauMax(deposits)));
    }

    /** The limits of Section II: a floor below g(s*), as the paper assumes, and τ0 = max(τmin, g(s′)/2). */
    private Algorithm.Limits limitsUnder(double tauMax) {
        double tauMin = floor(tauMax).orElse(Math.min(tauMax / USUAL_RATIO, bestReward() / 2));
        return limits(tauMin, tauMax, firstReward -> Math.min(cap(), firstReward / 2));
    }

    /** No floor unless one is set, and τ0 a multiple of the nearest-neighbour solution's g. */
    Algorithm.Limits limitsWithoutFloor(double deposits, double start) {
        double tauMax = tauMax(deposits);
        return limits(floor(tauMax).orElse(0), tauMax, firstReward -> start * greedyReward());
    }

    Algorithm.Limits limits(double tauMin, double tauMax, DoubleUnaryOperator usualStart) {
        OptionalDouble start = get("tau_0");
        return Algorithm.Limits.of(
                tauMin,
                tauMax,
                firstReward -> start.orElseGet(() -> Math.max(tauMin, usualStart.applyAsDouble(firstReward))));
    }
}
