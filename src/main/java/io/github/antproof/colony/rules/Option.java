package io.github.antproof.colony.rules;

import java.util.function.DoublePredicate;

/**
 * A key of the experiment file that belongs to some algorithms only.
 *
 * @param usual its default, in words
 */
public record Option(String key, Values values, String usual, String meaning) {
    /** The values allowed, as a test and in words. */
    public record Values(boolean whole, String range, DoublePredicate allows) {
        static final Values ITERATION = new Values(true, "at least 1", value -> value >= 1);
        static final Values FRACTION = new Values(false, "above 0 and below 1", value -> value > 0 && value < 1);
    }

    public boolean whole() {
        return values.whole;
    }

    public String range() {
        return values.range;
    }

    public DoublePredicate allows() {
        return values.allows;
    }
}
