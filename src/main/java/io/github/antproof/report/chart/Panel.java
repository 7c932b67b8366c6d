package io.github.antproof.report.chart;

import java.util.List;
import java.util.Optional;

/**
 * One pair of axes with its series.
 *
 * @param x an axis of its own, in place of the chart's
 * @param y likewise; the panels without one share their vertical range, so that they can be compared
 */
public record Panel(String title, List<Series> series, Optional<Axis> x, Optional<Axis> y, Optional<HeatMap> heatMap) {
    public Panel(String title, List<Series> series) {
        this(title, series, Optional.empty(), Optional.empty(), Optional.empty());
    }

    public Panel withX(Axis own) {
        return new Panel(title, series, Optional.of(own), y, heatMap);
    }

    public Panel withY(Axis own) {
        return new Panel(title, series, x, Optional.of(own), heatMap);
    }

    /** With tiles beneath its series; both axes must be of categories. */
    public Panel over(HeatMap tiles) {
        return new Panel(title, series, x, y, Optional.of(tiles));
    }
}
