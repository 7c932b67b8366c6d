package io.github.antproof.claims.user;

import io.github.antproof.theory.formula.Relation;
import io.github.antproof.theory.formula.Value;

/** A relation and a formula's value in one cell. Its ends allow for the formula's rounding. */
record Limit(Relation relation, Value value) {
    /** The most that a measurement may be. */
    double most() {
        return relation.limitsAbove() ? Value.real(value.high()) : Double.POSITIVE_INFINITY;
    }

    /** The least that it may be. */
    double least() {
        return relation.limitsBelow() ? Value.real(value.low()) : Double.NEGATIVE_INFINITY;
    }

    /** Whether any value from {@code low} to {@code high} would break it. */
    boolean cuts(double low, double high) {
        return least() > low || most() < high;
    }
}
