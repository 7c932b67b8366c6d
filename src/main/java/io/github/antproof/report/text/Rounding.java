package io.github.antproof.report.text;

import io.github.antproof.problem.numbers.Numbers;
import io.github.antproof.problem.numbers.Scientific;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Rounds a table's numbers for reading. They stay text throughout, so 1e-890 is as good as any other. */
public final class Rounding {
    private static final int DIGITS = 3;
    private static final int DIGITS_NEAR_A_TIE = 6;
    private static final int COST_DIGITS = 6;
    private static final int MOST_COST_DIGITS = 12;
    private static final double SMALLEST_PLAIN_COST = 1e-3;
    private static final double LARGEST_PLAIN_COST = 1e15;
    private static final int ALL_DIGITS = 17;
    private static final int LARGEST_PLAIN_EXPONENT = 6;
    private static final int SMALLEST_PLAIN_EXPONENT = -3;
    private static final int LONGEST_NUMBER = 400;
    private static final Pattern NUMBER = Pattern.compile("-?inf|[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,18})?");

    private Rounding() {}

    /** Whether the other methods can take this text. */
    public static boolean isNumber(String text) {
        return text.length() <= LONGEST_NUMBER && NUMBER.matcher(text).matches();
    }

    /** Three digits, or more where a number such as 0.9996 would pass for 1. */
    public static String brief(String number) {
        return apart(number, "1", DIGITS_NEAR_A_TIE);
    }

    /** Enough digits to tell a measurement from its bound; all it takes, if the difference is a violation. */
    public static String beside(String number, String other, boolean violated) {
        String rounded = apart(number, other, violated ? ALL_DIGITS : DIGITS_NEAR_A_TIE);
        return rounded.equals("1") ? brief(number) : rounded;
    }

    /** Whole numbers below ten million keep every digit. */
    public static String to(String number, int digits) {
        if (number.isEmpty() || number.endsWith("inf")) {
            return number;
        }
        Scientific exact = Scientific.parse(number);
        if (exact.mantissa().signum() == 0) {
            return "0";
        }
        long wholeDigits = exact.exponent() <= LARGEST_PLAIN_EXPONENT ? exact.exponent() + 1 : 0;
        Scientific rounded = exact.rounded((int) Math.max(digits, wholeDigits));
        return rounded.exponent() >= SMALLEST_PLAIN_EXPONENT && rounded.exponent() <= LARGEST_PLAIN_EXPONENT
                ? rounded.plainText()
                : rounded.text();
    }

    /**
     * A cost that stands beside another, such as the optimum. Swap the arguments for the other: both then end at the
     * same decimal place, which gives the larger six digits, or up to twelve if it takes that to tell them apart.
     */
    public static String cost(String number, String other) {
        if (!isOrdinaryCost(number) || !isOrdinaryCost(other)) {
            return to(number, COST_DIGITS);
        }
        BigDecimal mine = new BigDecimal(number);
        BigDecimal theirs = new BigDecimal(other);
        BigDecimal larger = mine.abs().max(theirs.abs());
        int wholeDigits = larger.precision() - larger.scale();
        int digits = IntStream.rangeClosed(COST_DIGITS, MOST_COST_DIGITS)
                .filter(tried -> !atPlace(mine, tried - wholeDigits).equals(atPlace(theirs, tried - wholeDigits)))
                .findFirst()
                .orElse(COST_DIGITS);
        return atPlace(mine, digits - wholeDigits);
    }

    private static boolean isOrdinaryCost(String number) {
        double size = Math.abs(value(number));
        return number.equals("0") || (size >= SMALLEST_PLAIN_COST && size < LARGEST_PLAIN_COST);
    }

    private static String atPlace(BigDecimal number, int decimals) {
        return number.setScale(Math.max(0, decimals), RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** With no digit lost. A whole number takes a power of ten only where that is shorter. */
    public static String full(String number) {
        String text = to(number, number.length());
        return text.length() >= number.length() && number.matches("[1-9]\\d*") ? number : text;
    }

    /** The number whose base-10 logarithm this is; empty for NaN. */
    public static String ofLog10(double log10) {
        return Double.isNaN(log10) ? "" : Numbers.textOfLn(log10 * StrictMath.log(10));
    }

    /** NaN for an empty field. */
    public static double value(String number) {
        return number.isEmpty() ? Double.NaN : Double.parseDouble(number.replace("inf", "Infinity"));
    }

    /** The base-10 logarithm, also of a number too small for a double. */
    public static double log10(String number) {
        double value = value(number);
        if (value != 0) {
            return StrictMath.log10(value);
        }
        Scientific tiny = Scientific.parse(number);
        return tiny.exponent() + StrictMath.log10(tiny.mantissa().doubleValue());
    }

    private static String apart(String number, String other, int mostDigits) {
        for (int digits = DIGITS; digits <= mostDigits; digits++) {
            String rounded = to(number, digits);
            if (!rounded.equals(to(other, digits))) {
                return rounded;
            }
        }
        return to(number, DIGITS);
    }
}
