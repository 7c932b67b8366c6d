package io.github.antproof.problem.numbers;

import java.math.BigDecimal;
import java.math.MathContext;

/** A mantissa from 1 to below 10 in size, or 0, and an exponent that may be past a BigDecimal's. */
public record Scientific(BigDecimal mantissa, long exponent) {
    /** Reads a decimal, with or without an exponent. */
    public static Scientific parse(String number) {
        String[] parts = number.split("[eE]", -1);
        return of(new BigDecimal(parts[0]), parts.length > 1 ? Long.parseLong(parts[1]) : 0);
    }

    static Scientific of(BigDecimal value, long exponent) {
        BigDecimal bare = value.stripTrailingZeros();
        int shift = bare.precision() - bare.scale() - 1;
        return new Scientific(bare.scaleByPowerOfTen(-shift), exponent + shift);
    }

    public Scientific rounded(int digits) {
        return of(mantissa.round(new MathContext(digits)), exponent);
    }

    /** Such as {@code 1.5e-890}. */
    public String text() {
        return mantissa.toPlainString() + "e" + exponent;
    }

    /** Written out, which is for small exponents. */
    public String plainText() {
        return mantissa.scaleByPowerOfTen(Math.toIntExact(exponent)).toPlainString();
    }
}
