package io.github.antproof.problem.numbers;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, with the same digits on every JDK and in every locale. */
public final class Numbers {
    private static final double LN_10 = StrictMath.log(10);
    private static final double LARGEST_PLAIN = 1e15;
    private static final double SMALLEST_PLAIN = 1e-4;
    private static final double LN_RANGE = 700;

    private Numbers() {}

    /** The fewest digits that read back as this double. {@code Double.toString} differs between JDK 17 and 19. */
    public static String text(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "inf" : "-inf";
        }
        double size = Math.abs(value);
        if (value == Math.rint(value) && size < LARGEST_PLAIN) {
            return Long.toString((long) value);
        }
        BigDecimal decimal = decimal(value);
        return size >= SMALLEST_PLAIN && size < LARGEST_PLAIN
                ? decimal.toPlainString()
                : Scientific.of(decimal, 0).text();
    }

    /** The shortest decimal that reads back as this finite double: what the user most likely typed. */
    public static BigDecimal decimal(double value) {
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 15; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (Double.parseDouble(rounded.toString()) == value) {
                return rounded.stripTrailingZeros();
            }
        }
    }

    /** e^ln as text, also where it is beyond a double: 1.341e-890 and never 0. */
    public static String textOfLn(double ln) {
        if (Math.abs(ln) < LN_RANGE || ln == Double.NEGATIVE_INFINITY) {
            return text(StrictMath.exp(ln));
        }
        double exponent = Math.floor(ln / LN_10);
        BigDecimal mantissa = decimal(StrictMath.pow(10, ln / LN_10 - exponent));
        return Scientific.of(mantissa, (long) exponent).rounded(12).text();
    }

    /** A number that one of these methods wrote, rounded for reading. Whole numbers and words stay as they are. */
    public static String rounded(String text, int digits) {
        if (!text.matches("-?\\d+(\\.\\d+|(\\.\\d+)?e-?\\d+)")) {
            return text;
        }
        Scientific rounded = Scientific.parse(text).rounded(digits);
        return text.contains("e") ? rounded.text() : rounded.plainText();
    }

    /** The base-10 logarithm of e^ln. */
    public static double log10OfLn(double ln) {
        return ln / LN_10;
    }
}
