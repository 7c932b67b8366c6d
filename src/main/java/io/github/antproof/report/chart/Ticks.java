package io.github.antproof.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Round values to label on an axis. Ranges and positions are in the axis's own coordinates. */
final class Ticks {
    private static final List<Integer> ONE_TWO_FIVE = List.of(1, 2, 5);
    private static final List<Integer> ONE_THREE = List.of(1, 3);
    /** A shorter logarithmic axis may hold too few of those, and is labelled evenly. */
    private static final double FEWEST_DECADES = 0.8;

    private static final int LARGEST_PLAIN_EXPONENT = 3;
    private static final int LARGEST_PLAIN_LINEAR = 6;
    private static final int SMALLEST_PLAIN_EXPONENT = -3;

    record Tick(double position, String label) {}

    private Ticks() {}

    /** About {@code room} ticks at most between {@code from} and {@code to}. */
    static List<Tick> of(Axis axis, double from, double to, int room) {
        return switch (axis.scale()) {
            case LINEAR, PROBABILITY -> labelled(axis, even(from, to, room));
            case LOG ->
                labelled(
                        axis,
                        to - from < FEWEST_DECADES
                                ? even(StrictMath.pow(10, from), StrictMath.pow(10, to), room)
                                : logarithmic(axis, from, from, to, room));
            case LOG_FROM_ZERO -> labelled(axis, aroundZero(axis, from, to, room));
            case DECADES ->
                even(from, to, Math.min(room, (int) (to - from))).stream()
                        .map(exponent -> new Tick(
                                exponent.doubleValue(),
                                exponent.signum() == 0 ? "1" : Markup.number("1e" + exponent.toBigInteger())))
                        .toList();
            case CATEGORIES -> {
                List<String> names = axis.categories();
                int step = (names.size() + room - 1) / room;
                yield IntStream.iterate(0, index -> index < names.size(), index -> index + step)
                        .mapToObj(index -> new Tick(index, names.get(index)))
                        .toList();
            }
        };
    }

    /** At the axis's own marks. */
    static List<Tick> marked(Axis axis, double from, double to) {
        return labelled(axis, axis.marks().stream().map(BigDecimal::valueOf).toList()).stream()
                .filter(tick -> tick.position >= from && tick.position <= to)
                .toList();
    }

    /** The same values on both sides of 0, as far as the axis reaches. */
    private static List<BigDecimal> aroundZero(Axis axis, double from, double to, int room) {
        double longer = Math.max(to, -from);
        int share = Math.max(1, (int) Math.round((room - 1) * longer / (to - from)));
        double tooNear = (to - from) / (2 * room);
        List<BigDecimal> sizes = logarithmic(axis, 0, Math.max(tooNear, axis.place(1)), longer, share);
        return Stream.of(sizes.stream().map(BigDecimal::negate), Stream.of(BigDecimal.ZERO), sizes.stream())
                .flatMap(values -> values)
                .filter(value -> axis.place(value.doubleValue()) >= from && axis.place(value.doubleValue()) <= to)
                .sorted()
                .toList();
    }

    private static List<Tick> labelled(Axis axis, List<BigDecimal> values) {
        // One notation for the whole axis: powers of ten as soon as one label needs them.
        int largestPlain = axis.scale() == Axis.Scale.LINEAR ? LARGEST_PLAIN_LINEAR : LARGEST_PLAIN_EXPONENT;
        boolean powers = values.stream()
                .mapToInt(Ticks::exponent)
                .anyMatch(e -> e > largestPlain || e < SMALLEST_PLAIN_EXPONENT);
        return values.stream()
                .map(value -> new Tick(axis.place(value.doubleValue()), label(value, powers)))
                .toList();
    }

    private static List<BigDecimal> even(double from, double to, int room) {
        BigDecimal step = step((to - from) / room);
        List<BigDecimal> values = new ArrayList<>();
        for (long i = (long) Math.ceil(from / step.doubleValue()); i * step.doubleValue() <= to; i++) {
            values.add(step.multiply(BigDecimal.valueOf(i)));
        }
        return values;
    }

    /** The smallest of 1, 2 or 5 times a power of ten that is at least this large. */
    private static BigDecimal step(double least) {
        int exponent = (int) Math.floor(StrictMath.log10(least));
        return Stream.of(1, 2, 5, 10, 20)
                .map(digit -> BigDecimal.valueOf(digit, -exponent))
                .filter(step -> step.doubleValue() >= least)
                .findFirst()
                .orElseThrow();
    }

    private static List<BigDecimal> logarithmic(Axis axis, double lowestDecade, double from, double to, int room) {
        for (List<Integer> digits : List.of(ONE_TWO_FIVE, ONE_THREE, List.of(1))) {
            List<BigDecimal> values = multiples(axis, digits, 1, lowestDecade, from, to);
            if (values.size() <= room) {
                return values;
            }
        }
        int decades = Math.max(1, (int) Math.ceil((to - from) / room));
        return multiples(
                axis, List.of(1), decades <= 3 ? decades : step(decades).intValue(), lowestDecade, from, to);
    }

    private static List<BigDecimal> multiples(
            Axis axis, List<Integer> digits, int decades, double lowestDecade, double from, double to) {
        List<BigDecimal> values = new ArrayList<>();
        for (int exponent = Math.floorDiv((int) Math.floor(lowestDecade), decades) * decades;
                exponent <= to;
                exponent += decades) {
            for (int digit : digits) {
                BigDecimal value = BigDecimal.valueOf(digit, -exponent);
                double position = axis.place(value.doubleValue());
                if (position >= from && position <= to) {
                    values.add(value);
                }
            }
        }
        return values;
    }

    private static int exponent(BigDecimal value) {
        return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
    }

    private static String label(BigDecimal value, boolean power) {
        int exponent = exponent(value);
        if (!power || exponent == 0 || exponent == 1) {
            return Markup.number(value.stripTrailingZeros().toPlainString());
        }
        return Markup.number(
                value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString() + "e" + exponent);
    }
}
