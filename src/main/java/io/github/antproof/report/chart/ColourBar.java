package io.github.antproof.report.chart;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** The colours of a chart's tiles, and the key to them. */
record ColourBar(Axis axis, double from, double to) {
    private static final Color NO_SHADE = new Color(0xD9D9D9);
    private static final double WIDTH = 160;
    private static final double HEIGHT = 8;
    private static final double GAP = 8;
    private static final double LABEL_HEIGHT = 13;
    private static final int STEPS = 20;
    private static final int TICKS = 5;
    /** Differences smaller than this on the scale would be painted as if they were large. */
    private static final double NARROWEST = 0.3;

    static Optional<ColourBar> of(Chart chart) {
        List<HeatMap> maps = chart.panels().stream()
                .flatMap(panel -> panel.heatMap().stream())
                .toList();
        return maps.stream().findFirst().map(HeatMap::shades).map(axis -> {
            DoubleSummaryStatistics span = maps.stream()
                    .flatMap(map -> map.tiles().stream())
                    .mapToDouble(tile -> axis.place(tile.shade()))
                    .filter(Double::isFinite)
                    .summaryStatistics();
            double from = span.getCount() == 0 ? 0 : span.getMin();
            return new ColourBar(axis, from, Math.max(span.getMax(), from + NARROWEST));
        });
    }

    Color colour(HeatMap.Tile tile) {
        double position = axis.place(tile.shade());
        return Double.isFinite(position) ? new Color(Ramp.TILES.rgb(share(position))) : NO_SHADE;
    }

    /** Draws the bar behind its title, both centred, and returns the height that they took. */
    double draw(Recorder surface, double centre, double top) {
        double title = Typeface.width(axis.title(), MeasuredFont.SMALL.getSize());
        double left = centre + (title + GAP - WIDTH) / 2;
        for (int step = 0; step < STEPS; step++) {
            surface.setColor(new Color(Ramp.TILES.rgb(step / (STEPS - 1.0))));
            // Each step runs to the end, under the later ones, so that no seam shows.
            surface.fill(
                    new Rectangle2D.Double(left + WIDTH * step / STEPS, top, WIDTH * (STEPS - step) / STEPS, HEIGHT));
        }
        surface.setColor(Color.BLACK);
        surface.setStroke(Ink.HAIRLINE);
        surface.draw(new Rectangle2D.Double(left, top, WIDTH, HEIGHT));
        surface.centred(axis.title(), left - GAP - title / 2, top + HEIGHT);
        for (Ticks.Tick tick : Ticks.of(axis, from, to, TICKS)) {
            double x = left + WIDTH * share(tick.position());
            surface.draw(new Line2D.Double(x, top + HEIGHT, x, top + HEIGHT + 2));
            surface.centred(tick.label(), x, top + HEIGHT + LABEL_HEIGHT);
        }
        return HEIGHT + LABEL_HEIGHT + 2;
    }

    private double share(double position) {
        return (position - from) / (to - from);
    }
}
