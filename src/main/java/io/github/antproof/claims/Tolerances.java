package io.github.antproof.claims;

import io.github.antproof.colony.model.Setup;

/** How far a measurement may pass its bound by rounding alone. */
public final class Tolerances {
    private Tolerances() {}

    /** For the logarithm of one choice's probability. */
    public static double ofChoice(Setup setup, double lnBound) {
        return 1e-9 + 2 * setup.alpha() * setup.rounding() + 1e-12 * Math.abs(lnBound);
    }

    /** For a trail, relatively: it is followed until it is this near its limit. */
    public static double ofTrail(Setup setup) {
        return 1e-9 + 2 * setup.rounding();
    }
}
