package io.github.antproof.colony.rules;

import java.util.function.DoublePredicate;

/**
 * A key of the experiment file that belongs to some algorithms only.
 *
 * @param range the values allowed, in words
 */
public record Option(String key, boolean whole, String range, DoublePredicate allows) {
    static Option count(String key, int least) {
        return new Option(key, true, "at least " + least, value -> value >= least);
    }

    static Option fraction(String key) {
        return new Option(key, false, "above 0 and below 1", value -> value > 0 && value < 1);
    }
}
