package io.github.antproof.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * An axis; its range follows from the data.
 *
 * @param categories the labels of the positions 0, 1, 2, ... on a scale of {@link Scale#CATEGORIES}
 * @param marks values to label in place of round ones, if there is room for them all
 */
public record Axis(String title, Scale scale, List<String> categories, List<Double> marks) {
    /** Values that differ by this factor are better seen on a logarithmic scale. */
    private static final double WIDE_RATIO = 8;

    /** How values are spread along an axis. */
    public enum Scale {
        LINEAR,
        /** Linear, and always the whole of 0 to 1. */
        PROBABILITY,
        LOG,
        /** Linear near 0, which it always shows, and logarithmic far from it. */
        LOG_FROM_ZERO,
        /** Logarithmic, for values that are given as their base-10 logarithms because no double holds them. */
        DECADES,
        /** Named positions, from the left or from the top. */
        CATEGORIES
    }

    public Axis(String title, Scale scale) {
        this(title, scale, List.of(), List.of());
    }

    public static Axis of(String title, List<String> categories) {
        return new Axis(title, Scale.CATEGORIES, categories, List.of());
    }

    /** Linear, unless these values span about a decade or more. Each finite one has a place on it. */
    public static Axis fitting(String title, DoubleStream values) {
        double[] finite = values.filter(Double::isFinite).toArray();
        DoubleSummaryStatistics span = DoubleStream.of(finite).summaryStatistics();
        if (span.getMin() > 0) {
            return new Axis(title, span.getMax() >= WIDE_RATIO * span.getMin() ? Scale.LOG : Scale.LINEAR);
        }
        boolean wide = DoubleStream.of(finite).anyMatch(value -> Math.abs(value) > WIDE_RATIO * WIDE_RATIO);
        return new Axis(title, wide ? Scale.LOG_FROM_ZERO : Scale.LINEAR);
    }

    /** Logarithmic, with a place for 0 if it is among these counts. */
    public static Axis counting(String title, DoubleStream counts) {
        return new Axis(title, counts.anyMatch(count -> count == 0) ? Scale.LOG_FROM_ZERO : Scale.LOG);
    }

    /** Labelled at the values of a sweep. */
    public Axis markedAt(DoubleStream values) {
        return new Axis(
                title, scale, categories, values.distinct().sorted().boxed().toList());
    }

    /** Where a value lies, in units that are spread evenly along the axis. */
    public double place(double value) {
        return switch (scale) {
            case LINEAR, PROBABILITY, DECADES, CATEGORIES -> value;
            case LOG -> StrictMath.log10(value);
            case LOG_FROM_ZERO -> Math.copySign(StrictMath.log10(1 + Math.abs(value)), value);
        };
    }
}
