package io.github.antproof.theory.formula;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Arithmetic on decimals, to 50 digits. Sums are kept exact, and so is the small part of a value near 1, so that
 * 1 − (1 − p)^t is right for p = 1e-890.
 */
final class Decimals {
    static final MathContext USUAL = new MathContext(50);

    /** A term this many digits below another is lost in their sum. */
    private static final MathContext WIDEST = new MathContext(100_000);

    /** Below this, two terms of a series give all the usual digits. */
    private static final BigDecimal TINY = new BigDecimal("1e-25");

    /** A value this close to a whole number, relatively, is that number, blurred by rounding. */
    private static final BigDecimal SNAP = new BigDecimal("1e-13");

    private static final BigDecimal HALF = new BigDecimal("0.5");
    private static final int LARGEST_EXPONENT = 400_000_000;
    private static final MathContext GUARDED = new MathContext(80);
    private static final BigDecimal LN_10 = BigDecimalMath.log(BigDecimal.TEN, GUARDED);

    private Decimals() {}

    static BigDecimal add(BigDecimal a, BigDecimal b) {
        if (a.signum() == 0 || b.signum() == 0) {
            return a.signum() == 0 ? b : a;
        }
        long apart = (long) BigDecimalMath.exponent(a) - BigDecimalMath.exponent(b);
        return Math.abs(apart) > WIDEST.getPrecision()
                ? (apart > 0 ? a : b)
                : a.add(b).round(WIDEST);
    }

    static BigDecimal multiply(BigDecimal a, BigDecimal b) {
        return inRange(a.multiply(b, WIDEST));
    }

    static BigDecimal divide(BigDecimal a, BigDecimal b) {
        if (b.signum() == 0) {
            throw new UndefinedException("a division by 0");
        }
        int digits = Math.min(WIDEST.getPrecision(), USUAL.getPrecision() + Math.max(a.precision(), b.precision()));
        return inRange(a.divide(b, new MathContext(digits)));
    }

    static BigDecimal ln(BigDecimal x) {
        if (x.signum() <= 0) {
            throw new UndefinedException("the logarithm of " + (x.signum() == 0 ? "0" : "a negative number"));
        }
        int exponent = BigDecimalMath.exponent(x);
        if (exponent == 0 || exponent == -1) {
            BigDecimal gap = x.subtract(BigDecimal.ONE).round(GUARDED);
            return gap.abs().compareTo(TINY) < 0
                    ? gap.subtract(gap.pow(2).multiply(HALF), USUAL)
                    : BigDecimalMath.log(x.round(GUARDED), GUARDED).round(USUAL);
        }
        return BigDecimalMath.log(x.scaleByPowerOfTen(-exponent).round(GUARDED), GUARDED)
                .add(LN_10.multiply(BigDecimal.valueOf(exponent)), USUAL);
    }

    static BigDecimal exp(BigDecimal exponent) {
        BigDecimal y = exponent.round(GUARDED);
        if (y.abs().compareTo(TINY) < 0) {
            return add(BigDecimal.ONE, y.add(y.pow(2).multiply(HALF), USUAL));
        }
        if (y.abs().compareTo(BigDecimal.valueOf(2L * LARGEST_EXPONENT)) > 0) {
            return outOfRange(y.signum());
        }
        BigDecimal decades = y.divide(LN_10, 0, RoundingMode.HALF_EVEN);
        BigDecimal rest = y.subtract(decades.multiply(LN_10), GUARDED);
        BigDecimal raised = BigDecimalMath.exp(rest, GUARDED).scaleByPowerOfTen(decades.intValueExact());
        // No more digits than the exponent had right, so that the last one tells the rounding.
        return decades.signum() == 0 ? BigDecimal.ONE.add(raised.subtract(BigDecimal.ONE, USUAL)) : raised.round(USUAL);
    }

    static BigDecimal power(BigDecimal base, BigDecimal exponent) {
        if (base.signum() == 0) {
            return exponent.signum() == 0
                    ? BigDecimal.ONE
                    : exponent.signum() > 0 ? base : divide(BigDecimal.ONE, base);
        }
        BigDecimal size = exponent.abs();
        boolean whole = size.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) <= 0 && size.compareTo(floor(size)) == 0;
        if (whole && size.doubleValue() * (base.precision() + Math.abs((double) base.scale())) <= 1000) {
            BigDecimal raised = base.pow(size.intValue());
            return exponent.signum() < 0 ? divide(BigDecimal.ONE, raised) : raised;
        }
        if (base.signum() < 0 && !whole) {
            throw new UndefinedException("a fractional power of a negative number");
        }
        BigDecimal raised = exp(ln(base.abs()).multiply(exponent, GUARDED));
        return base.signum() < 0 && size.longValue() % 2 != 0 ? raised.negate() : raised;
    }

    static BigDecimal sqrt(BigDecimal x) {
        if (x.signum() < 0) {
            throw new UndefinedException("the square root of a negative number");
        }
        return power(x, HALF);
    }

    static BigDecimal floor(BigDecimal x) {
        if (x.signum() == 0 || x.scale() <= 0) {
            return x;
        }
        if (BigDecimalMath.exponent(x) < -1) {
            return x.signum() > 0 ? BigDecimal.ZERO : BigDecimal.ONE.negate();
        }
        BigDecimal nearest = x.setScale(0, RoundingMode.HALF_EVEN);
        boolean blurred = x.subtract(nearest).abs().compareTo(SNAP.multiply(nearest.abs())) <= 0;
        return blurred ? nearest : x.setScale(0, RoundingMode.FLOOR);
    }

    /** Moves a result that was rounded by far more than its rounding, and by another amount for each salt. */
    static BigDecimal nudge(BigDecimal x, int salt) {
        boolean rounded = x.precision() >= USUAL.getPrecision() - 1 && x.scale() != 0;
        return rounded ? x.add(x.ulp().multiply(BigDecimal.valueOf(1_000_000L * salt * salt))) : x;
    }

    static BigDecimal ceil(BigDecimal x) {
        return floor(x.negate()).negate();
    }

    private static BigDecimal inRange(BigDecimal x) {
        int exponent = x.signum() == 0 ? 0 : BigDecimalMath.exponent(x);
        return x.signum() == 0 ? BigDecimal.ZERO : Math.abs(exponent) <= LARGEST_EXPONENT ? x : outOfRange(exponent);
    }

    private static BigDecimal outOfRange(int direction) {
        if (direction > 0) {
            throw new UndefinedException("a number with hundreds of millions of digits");
        }
        return BigDecimal.ZERO;
    }
}
