package io.github.antproof.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A finished picture in points, y downwards: the one source of both the SVG and the PDF. */
record Drawing(String title, double width, double height, List<Mark> marks) {
    sealed interface Mark permits Outline, Text {}

    /** A path, filled if {@code stroke} is null. */
    record Outline(
            List<Step> steps,
            Color colour,
            double opacity,
            @Nullable BasicStroke stroke) implements Mark {}

    /** A step of a path under its SVG letter: M, L, C or Z. */
    record Step(char letter, List<Double> coordinates) {
        /** Where it ends; Z has no coordinates. */
        double x() {
            return coordinates.get(coordinates.size() - 2);
        }

        double y() {
            return coordinates.get(coordinates.size() - 1);
        }
    }

    /** {@link Markup} whose baseline starts at (x, y) and runs to the right, or upwards if {@code turned}. */
    record Text(String markup, double x, double y, double size, double width, boolean turned) implements Mark {}

    /** Hundredths of a point are finer than any printer, and hide the last bits in which JDKs may differ. */
    static double rounded(double value) {
        return Math.round(value * 100) / 100.0;
    }
}
