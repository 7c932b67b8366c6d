package io.github.antproof.theory;

import io.github.antproof.problem.numbers.Numbers;
import java.math.BigDecimal;

/** Counts of iterations. They are doubles because a bound may be infinite, or beyond a long. */
public final class Steps {
    /** A quotient this close to a whole number is that number, blurred by rounding. */
    private static final double SNAP = 1e-13;

    private Steps() {}

    /** How many evaporations, not rounded, divide a trail by e^lnFactor. */
    public static double toShrink(double lnFactor, double rho) {
        // Near 1 the double misses much of the 1 − ρ that was typed; the decimal does not.
        double lnKept = rho > 0.5
                ? StrictMath.log(BigDecimal.ONE.subtract(Numbers.decimal(rho)).doubleValue())
                : StrictMath.log1p(-rho);
        return lnFactor / -lnKept;
    }

    static double ceiling(double steps) {
        return Math.max(0, Math.ceil(snapped(steps)));
    }

    static double floor(double steps) {
        return Math.max(0, Math.floor(snapped(steps)));
    }

    private static double snapped(double steps) {
        double whole = Math.rint(steps);
        return Math.abs(steps - whole) <= SNAP * whole ? whole : steps;
    }
}
