package io.github.antproof.report.chart;

import java.util.List;
import java.util.stream.DoubleStream;

/** A panel with the axes that it really has, and its series in their coordinates. */
record PlacedPanel(Panel panel, Axis x, Axis y, List<Series> series) {
    private static final double LINE_IN_A_ROW = 10;
    private static final double GAP_BETWEEN_ROWS = 6;
    private static final double TILE_HEIGHT = 24;
    private static final double TALLEST_HEAT_MAP = 250;
    /** The share of the range that is added to the right of labelled points. */
    private static final double ROOM_FOR_LABELS = 0.24;

    static PlacedPanel of(Panel panel, Chart chart) {
        Axis x = panel.x().orElse(chart.x());
        Axis y = panel.y().orElse(chart.y());
        return new PlacedPanel(
                panel,
                x,
                y,
                panel.series().stream().map(one -> one.placed(x, y)).toList());
    }

    /** A list of named rows needs the whole width for its names. */
    boolean wide() {
        return y.scale() == Axis.Scale.CATEGORIES && panel.heatMap().isEmpty();
    }

    /** What its rows need if it has any, and else the usual height. */
    double height(double usual) {
        int rows = y.categories().size();
        if (panel.heatMap().isPresent()) {
            return Math.min(TALLEST_HEAT_MAP, Math.max(usual / 2, rows * TILE_HEIGHT));
        }
        return wide() ? Math.max(usual / 6, Math.max(lines(), rows) * LINE_IN_A_ROW + rows * GAP_BETWEEN_ROWS) : usual;
    }

    boolean hasRowsOfSeveralLines() {
        return wide() && lines() > y.categories().size();
    }

    private long lines() {
        return up().filter(Double::isFinite).distinct().count();
    }

    DoubleStream across() {
        double[] positions = series.stream()
                .flatMapToDouble(Series::across)
                .filter(Double::isFinite)
                .toArray();
        if (series.stream().noneMatch(one -> one.kind() == Series.Kind.LABEL)) {
            return DoubleStream.of(positions);
        }
        var span = DoubleStream.of(positions).summaryStatistics();
        return DoubleStream.of(span.getMin(), span.getMax() + ROOM_FOR_LABELS * (span.getMax() - span.getMin()));
    }

    DoubleStream up() {
        return series.stream().flatMapToDouble(Series::up);
    }
}
