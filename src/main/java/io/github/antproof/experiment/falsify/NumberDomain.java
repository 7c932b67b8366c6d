package io.github.antproof.experiment.falsify;

import io.github.antproof.experiment.plan.KeyRange;
import io.github.antproof.problem.numbers.Numbers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** The numbers of a range, on a logarithmic scale if it spans a decade or more. */
record NumberDomain(KeyRange range) implements Domain {
    /** Bounds tend to break at the edges of a space, so each end is drawn this often. */
    private static final double AT_EACH_END = 0.15;

    /** How far a step may go, as shares of the range. */
    private static final List<Double> REACHES = List.of(0.03, 0.15, 0.5);

    @Override
    public Object draw(UniformRandomProvider random) {
        return at((random.nextDouble() - AT_EACH_END) / (1 - 2 * AT_EACH_END));
    }

    @Override
    public Object near(Object value, UniformRandomProvider random) {
        double step = REACHES.get(random.nextInt(REACHES.size())) * (2 * random.nextDouble() - 1);
        double width = scaled(range.to()) - scaled(range.from());
        Object moved = at(width == 0 ? 0 : (scaled(number(value)) - scaled(range.from())) / width + step);
        return range.whole() && moved.equals(value) ? within(number(value) + Math.signum(step)) : moved;
    }

    private double scaled(double number) {
        return logarithmic() ? StrictMath.log(number) : number;
    }

    private boolean logarithmic() {
        return range.from() > 0 && range.to() >= 10 * range.from();
    }

    /** The number at this share of the range, with no more digits than tell it from its neighbours. */
    private Object at(double share) {
        if (share <= 0 || share >= 1) {
            return within(share <= 0 ? range.from() : range.to());
        }
        double place = scaled(range.from()) + share * (scaled(range.to()) - scaled(range.from()));
        double number = logarithmic() ? StrictMath.exp(place) : place;
        double narrowness = Math.abs(number) / Math.max(Double.MIN_NORMAL, range.to() - range.from());
        int digits = 3 + (int) Math.min(12, Math.ceil(StrictMath.log10(Math.max(1, narrowness))));
        return within(rounded(number, digits, RoundingMode.HALF_EVEN));
    }

    @Override
    public List<Object> simpler(Object value) {
        double number = number(value);
        List<Double> candidates = new ArrayList<>();
        if (range.whole()) {
            candidates.addAll(List.of(
                    range.from(),
                    rounded(number / 5, 1, RoundingMode.UP),
                    rounded(number / 2, 1, RoundingMode.UP),
                    rounded(number - 1, 1, RoundingMode.DOWN),
                    number - 1));
            candidates.removeIf(other -> other >= number
                    || other != Math.rint(other)
                    || (other > 10 && other == number - 1 && other % 10 != 0));
        } else {
            candidates.addAll(List.of(
                    1.0,
                    0.0,
                    0.5,
                    StrictMath.pow(10, Math.rint(StrictMath.log10(Math.abs(number) + Double.MIN_NORMAL)))));
            for (int digits = 1; digits < Numbers.decimal(number).precision(); digits++) {
                candidates.addAll(List.of(
                        rounded(number, digits, RoundingMode.HALF_EVEN),
                        rounded(number, digits, RoundingMode.DOWN),
                        rounded(number, digits, RoundingMode.UP)));
            }
            candidates.removeIf(other -> plainness(other) >= plainness(number));
        }
        return candidates.stream()
                .filter(other -> other >= range.from() && other <= range.to())
                .distinct()
                .map(this::within)
                .toList();
    }

    /** 0 and 1 are the plainest, then a half and the powers of ten, and then numbers by their digits. */
    private static int plainness(double number) {
        BigDecimal decimal = Numbers.decimal(number);
        return number == 0 || number == 1
                ? -1
                : number == 0.5 || decimal.unscaledValue().equals(BigInteger.ONE) ? 0 : decimal.precision();
    }

    private static double rounded(double number, int digits, RoundingMode mode) {
        return Double.parseDouble(
                Numbers.decimal(number).round(new MathContext(digits, mode)).toString());
    }

    private Object within(double number) {
        double clamped = Math.max(range.from(), Math.min(range.to(), number));
        return range.whole() ? (Object) Math.round(clamped) : (Object) clamped;
    }

    private static double number(Object value) {
        return ((Number) value).doubleValue();
    }
}
