package io.github.antproof.claims;

import io.github.antproof.problem.numbers.Numbers;
import io.github.antproof.theory.formula.Value;
import java.math.BigDecimal;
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

    public static Quantity of(BigDecimal value) {
        double real = Value.real(value);
        if (value.signum() == 0 || (Double.isFinite(real) && Math.abs(real) >= Double.MIN_NORMAL)) {
            return of(real);
        }
        Quantity size = ofLn(Value.ln(value.abs()));
        return value.signum() > 0 ? size : new Quantity("-" + size.text, OptionalDouble.empty());
    }

    public static Quantity ofLn(double ln) {
        return ln == Double.NEGATIVE_INFINITY
                ? of(0)
                : new Quantity(Numbers.textOfLn(ln), OptionalDouble.of(Numbers.log10OfLn(ln)));
    }

    /** Four digits, for a note. */
    public String brief() {
        return Numbers.rounded(text, 4);
    }
}
