package io.github.antproof.report.figures;

import io.github.antproof.report.chart.Chart;

/**
 * A chart with its caption.
 *
 * @param name the stem of its files: a fixed word and a number, never anything that a user wrote
 */
public record Figure(String name, String caption, Chart chart) {
    /** A figure with its picture. */
    public record Drawn(Figure figure, String svg) {}
}
