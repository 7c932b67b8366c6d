package io.github.antproof.problem.common;

import io.github.antproof.problem.BadInputException;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Decimals as whole multiples of a power of ten. Sums of these are exact in any order, so 0.1 + 0.2 ties with 0.3, and
 * one division gives the double nearest to the true decimal.
 *
 * @param decimals how many decimal places are kept
 * @param exact whether that is all the places of every value
 */
public record Grid(int decimals, boolean exact) {
    /** Sums stay below this, so that different sums give different costs. */
    public static final double MOST_UNITS = 0x1p51;

    /** 10^22 is the last power of ten that a double holds exactly. */
    public static final int MOST_DECIMALS = 22;

    /** Rounding is accepted only if it leaves a typical value nine digits. */
    private static final double LEAST_TYPICAL_UNITS = 1e8;

    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    /**
     * The coarsest grid that holds the values, or else the finest on which their sums are exact.
     *
     * @param what the values' name in messages
     * @param largestSum a bound on the magnitude of every value and every sum that will be formed
     */
    public static Grid of(String what, double[] values, double largestSum) {
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new BadInputException("the " + what + " must be finite numbers");
        }
        if (!fits(largestSum, 0)) {
            throw new BadInputException(
                    "the " + what + " are too large to add up exactly: their sums must stay below 2.2e15");
        }
        int decimals = 0;
        for (double value : values) {
            while (!isWhole(value, decimals)) {
                if (decimals == MOST_DECIMALS || !fits(largestSum, decimals + 1)) {
                    return rounding(what, values, decimals);
                }
                decimals++;
            }
        }
        return new Grid(decimals, true);
    }

    private static boolean fits(double largestSum, int decimals) {
        // The margin covers the rounding of the bound and of each term.
        return largestSum * POWERS_OF_TEN[decimals] < 0.999 * MOST_UNITS;
    }

    private static boolean isWhole(double value, int decimals) {
        return Math.rint(value * POWERS_OF_TEN[decimals]) / POWERS_OF_TEN[decimals] == value;
    }

    private static Grid rounding(String what, double[] values, int decimals) {
        long spoilt = Arrays.stream(values)
                .filter(value -> !isWhole(value, decimals))
                .filter(value -> Math.abs(value) * POWERS_OF_TEN[decimals] < LEAST_TYPICAL_UNITS)
                .count();
        long rounded =
                Arrays.stream(values).filter(value -> !isWhole(value, decimals)).count();
        if (2 * spoilt > rounded && !isNoise(values, decimals)) {
            throw new BadInputException("the " + what + " span too many digits to add up exactly; round them to "
                    + decimals + " decimals, or make the largest smaller");
        }
        return new Grid(decimals, false);
    }

    /** Whether all that rounding removes is residue such as 6e-17 for cos(π/2), beside values of ordinary size. */
    private static boolean isNoise(double[] values, int decimals) {
        double[] sizes = Arrays.stream(values)
                .map(value -> Math.abs(value) * POWERS_OF_TEN[decimals])
                .filter(units -> units >= 0.5)
                .toArray();
        return sizes.length > 0 && Arrays.stream(sizes).allMatch(units -> units >= LEAST_TYPICAL_UNITS);
    }

    public Grid warnIfRounded(String what, Consumer<String> warnings) {
        if (!exact) {
            warnings.accept("the " + what + " are rounded to " + decimals + " decimals, so that their sums are exact");
        }
        return this;
    }

    /** The units in 1. */
    public double scale() {
        return POWERS_OF_TEN[decimals];
    }

    public long units(double value) {
        return (long) Math.rint(value * scale());
    }

    public long[] units(double[] values) {
        return Arrays.stream(values).mapToLong(this::units).toArray();
    }

    public static double largestMagnitude(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    public static double sumOfMagnitudes(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += Math.abs(value);
        }
        return sum;
    }

    /** Half the smallest positive value, to stand in for zero in a ratio; {@code otherwise} if there is none. */
    public static double nearZero(long[] values, double otherwise) {
        return Arrays.stream(values)
                .filter(value -> value > 0)
                .mapToDouble(value -> (double) value / 2)
                .min()
                .orElse(otherwise);
    }
}
