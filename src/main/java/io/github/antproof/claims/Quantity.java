package io.github.antproof.claims;

import io.github.antproof.problem.numbers.Numbers;
import java.util.OptionalDouble;

/** A number for a table, which may be too small for a double, or be missing. */
public record Quantity(String text, OptionalDouble log10) {
    public static final Quantity NONE = new Quantity("", OptionalDouble.empty());

    /** An infinite value is "none": there is no such bound. */
    public static Quantity of(double value) {
        if (Double.isInfinite(value)) {
            return NONE;
        }
        return new Quantity(
                Numbers.text(value), value > 0 ? OptionalDouble.of(StrictMath.log10(value)) : OptionalDouble.empty());
    }

    public static Quantity ofLn(double ln) {
        return ln == Double.NEGATIVE_INFINITY
                ? of(0)
                : new Quantity(Numbers.textOfLn(ln), OptionalDouble.of(Numbers.log10OfLn(ln)));
    }

    /** Four digits, for a note. */
    String brief() {
        return Numbers.rounded(text, 4);
    }
}
