package io.github.antproof.engine;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.theory.Steps;

/**
 * When trails that one solution alone reinforces count as settled.
 *
 * @param tolerance how near, relatively, a trail on the solution must be to its limit
 * @param floor the largest value that counts as τmin; without a floor, a value too small to sway any choice
 * @param iterations how long that takes at most under PHEROMONE_UPDATE
 */
public record Settling(double tolerance, double floor, double iterations) {
    private static final double NEAR = 1e-9;
    private static final double LN_LOWEST = -500;
    private static final double LONGEST = 1e8;

    public static Settling of(Setup setup) {
        double lnNear = StrictMath.log(NEAR);
        double lnNegligible = Math.min(lnNear, (lnNear - setup.lnHeuristicSpread()) / setup.alpha());
        if (setup.tauMin() == 0 && lnNegligible < LN_LOWEST) {
            // A trail at the bottom of the range of a double would still sway a choice.
            return new Settling(NEAR + setup.rounding(), 0, Double.POSITIVE_INFINITY);
        }
        double floor = setup.tauMin() > 0
                ? setup.tauMin() * (1 + setup.rounding())
                : setup.tauMax() * StrictMath.exp(lnNegligible);
        double lnTop = StrictMath.log(Math.max(setup.largestStart(), setup.tauMax()));
        double lnBottom = StrictMath.log(Math.min(floor, NEAR * setup.tauMax()));
        return new Settling(
                NEAR + setup.rounding(), floor, Math.ceil(Steps.toShrink(lnTop - lnBottom, setup.rho())) + 2);
    }

    /** Whether following the trails that long is practical. */
    public boolean withinReach() {
        return iterations <= LONGEST;
    }

    /** How long to wait for trails that should have settled by now. */
    public long patience() {
        return (long) (2 * iterations);
    }
}
