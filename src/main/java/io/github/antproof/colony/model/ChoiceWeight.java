package io.github.antproof.colony.model;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.numbers.Numbers;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A user's F(τ, η), which stands in for τ^α η^β. Equation 3 needs its extremes, and no number of calls can find those of
 * an arbitrary function. So F is assumed to be monotone in τ, either way, for each η: its extremes then lie at the ends
 * of the trails' range. The ends are tried for every η, and the assumption is checked on a grid.
 */
public final class ChoiceWeight {
    /** The grid has this many equal steps, and as many of equal ratio. */
    private static final int STEPS = 128;

    private static final int MOST_ETAS_ON_GRID = 1024;
    /** Without a floor, the steps of equal ratio begin at this share of the top. */
    private static final double NEAR_ZERO = 1e-9;
    /** F may turn back by this share, as rounding makes it do. */
    private static final double ROUNDING = 1e-12;

    /**
     * What F does over a range of trails and all the η of the instance.
     *
     * @param lnSpread the logarithm of the largest weight over the least; with a turn, only of those that were seen
     * @param turn says where F is not monotone in τ; empty if no such place was found
     */
    public record Survey(double lnSpread, Optional<String> turn) {}

    private record Range(double low, double high) {}

    private final String owner;
    private final DoubleBinaryOperator function;
    private final Heuristic heuristic;
    private final Map<Range, Survey> surveys = new ConcurrentHashMap<>();

    public ChoiceWeight(String owner, DoubleBinaryOperator function, Heuristic heuristic) {
        this.owner = owner;
        this.function = function;
        this.heuristic = heuristic;
    }

    /** The weight of a trail that has the value τ: positive and finite, or refused. */
    public double of(int trail, double tau) {
        return checked(tau, heuristic.eta(trail));
    }

    /** Surveys the trails from {@code low} to {@code high}, or {@code low} alone if that is the greater. */
    public Survey over(double low, double high) {
        return surveys.computeIfAbsent(new Range(low, Math.max(low, high)), this::survey);
    }

    private Survey survey(Range range) {
        double[] etas = heuristic.distinct();
        double[] grid = grid(range);
        double[] ends = {range.low, range.high};
        int stride = 1 + (etas.length - 1) / MOST_ETAS_ON_GRID;
        double least = Double.POSITIVE_INFINITY;
        double largest = 0;
        Optional<String> turn = Optional.empty();
        for (int index = 0; index < etas.length; index++) {
            double eta = etas[index];
            double[] taus = index % stride == 0 || index == etas.length - 1 ? grid : ends;
            double[] weights = Arrays.stream(taus).map(tau -> orLimit(tau, eta)).toArray();
            for (double weight : weights) {
                least = Math.min(least, weight);
                largest = Math.max(largest, weight);
            }
            turn = turn.or(() -> turn(taus, weights, eta));
        }
        return new Survey(least == largest ? 0 : StrictMath.log(largest) - StrictMath.log(least), turn);
    }

    private static double[] grid(Range range) {
        double lnLow = StrictMath.log(range.low > 0 ? range.low : NEAR_ZERO * range.high);
        double lnHigh = StrictMath.log(range.high);
        DoubleStream inner = IntStream.range(1, STEPS)
                .mapToDouble(step -> (double) step / STEPS)
                .flatMap(share -> DoubleStream.of(
                        range.low + share * (range.high - range.low), StrictMath.exp(lnLow + share * (lnHigh - lnLow))))
                .filter(tau -> tau > range.low && tau < range.high);
        return DoubleStream.concat(DoubleStream.of(range.low, range.high), inner)
                .sorted()
                .toArray();
    }

    private static Optional<String> turn(double[] taus, double[] weights, double eta) {
        double least = weights[0];
        double largest = weights[0];
        boolean rose = false;
        boolean fell = false;
        for (int step = 1; step < taus.length; step++) {
            rose |= weights[step] > least * (1 + ROUNDING);
            fell |= weights[step] < largest * (1 - ROUNDING);
            if (rose && fell) {
                return Optional.of("needs a weight that is monotone in tau, but it turns near tau = "
                        + brief(taus[step - 1]) + " at eta = " + brief(eta));
            }
            least = Math.min(least, weights[step]);
            largest = Math.max(largest, weights[step]);
        }
        return Optional.empty();
    }

    /** Trails without a floor only tend to 0, so F may vanish or be undefined there. Its spread is then infinite. */
    private double orLimit(double tau, double eta) {
        if (tau > 0) {
            return checked(tau, eta);
        }
        double limit = call(0, eta);
        return limit > 0 ? limit : 0;
    }

    private double checked(double tau, double eta) {
        double weight = call(tau, eta);
        if (!(weight > 0 && weight < Double.POSITIVE_INFINITY)) {
            throw new BadInputException(owner + ": its weight must be positive and finite, but is " + weight
                    + at(tau, eta) + (tau < Double.MIN_NORMAL ? "; keep the trails above a positive tau_min" : ""));
        }
        return weight;
    }

    private double call(double tau, double eta) {
        try {
            return function.applyAsDouble(tau, eta);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new BadInputException(owner + ": its weight failed" + at(tau, eta) + ": " + e, e);
        }
    }

    private static String at(double tau, double eta) {
        return " at tau = " + brief(tau) + ", eta = " + brief(eta);
    }

    private static String brief(double value) {
        return Numbers.rounded(Numbers.text(value), 4);
    }
}
