package io.github.antproof.theory.formula;

import io.github.antproof.problem.numbers.Numbers;
import java.math.BigDecimal;

/**
 * A number that may be too small or too large for a double.
 *
 * @param doubt how far rounding may have moved it
 */
public record Value(BigDecimal number, BigDecimal doubt) {
    /** What a few operations on doubles may lose. */
    private static final BigDecimal ROUNDING = new BigDecimal("1e-15");

    /** A number as its user typed it. */
    public static Value typed(double value) {
        return new Value(Numbers.decimal(value), BigDecimal.ZERO);
    }

    public static Value whole(long value) {
        return new Value(BigDecimal.valueOf(value), BigDecimal.ZERO);
    }

    /** The result of a computation in doubles. */
    public static Value computed(double value) {
        BigDecimal number = Numbers.decimal(value);
        return new Value(number, number.abs().multiply(ROUNDING));
    }

    public BigDecimal low() {
        return Decimals.add(number, doubt.negate());
    }

    public BigDecimal high() {
        return Decimals.add(number, doubt);
    }

    /** 1 − number, with the digits that a double would lose. */
    public static BigDecimal complement(BigDecimal number) {
        return Decimals.add(BigDecimal.ONE, number.negate());
    }

    /** The nearest double, which may be 0 or infinite. */
    public static double real(BigDecimal number) {
        return Double.parseDouble(number.round(Decimals.USUAL).toString());
    }

    /** The logarithm; that of 0 for a number that is not positive. */
    public static double ln(BigDecimal number) {
        return number.signum() <= 0 ? Double.NEGATIVE_INFINITY : real(Decimals.ln(number));
    }
}
