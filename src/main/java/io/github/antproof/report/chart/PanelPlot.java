package io.github.antproof.report.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/** Turns a panel's series into a JFreeChart plot. */
final class PanelPlot {
    private static final float BAND_OPACITY = 0.22f;
    /** What all the bands of a panel may add up to, so that many do not turn to mud. */
    private static final float TOTAL_OPACITY = 0.6f;

    private static final double STAGGER = 0.38;
    /** A frame lies just inside its tile. */
    private static final double FRAME = 0.46;
    /** Between a point and its label, as a share of the axis. */
    private static final double LABEL_GAP = 0.02;

    private static final Color GRID = new Color(0xE4E4E4);

    private final XYPlot plot = new XYPlot();
    private final float bandOpacity;
    private int layers;

    private PanelPlot(int bands) {
        bandOpacity = Math.min(BAND_OPACITY, TOTAL_OPACITY / bands);
    }

    static XYPlot of(PlacedPanel content, TickedAxis across, TickedAxis up) {
        List<Series> placed = content.series();
        List<Series> bands = placed.stream()
                .filter(series -> series.kind() == Series.Kind.BAND)
                .toList();
        PanelPlot panel = new PanelPlot(bands.size());
        panel.frame(across, up);
        if (content.hasRowsOfSeveralLines()) {
            panel.ruleOff(content.y().categories().size());
        }
        // All bands first, so that none dims a curve.
        bands.forEach(panel::shade);
        placed.stream().filter(series -> !series.points().isEmpty()).forEach(panel::add);
        return panel.plot;
    }

    private void frame(TickedAxis across, TickedAxis up) {
        plot.setDomainAxis(across);
        plot.setRangeAxis(up);
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setBackgroundPaint(null);
        plot.setOutlinePaint(Color.BLACK);
        plot.setOutlineStroke(Ink.HAIRLINE);
        plot.setDomainGridlinePaint(GRID);
        plot.setRangeGridlinePaint(GRID);
        plot.setDomainGridlineStroke(Ink.HAIRLINE);
        plot.setRangeGridlineStroke(Ink.HAIRLINE);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        // JFreeChart draws grid lines, rules and tiles through the first layer, so there must always be one.
        layer(List.of(), Series.line("", Pen.BLACK, List.of()), new XYLineAndShapeRenderer());
    }

    /** Lines between the rows, in place of those through them. */
    private void ruleOff(int rows) {
        plot.setRangeGridlinesVisible(false);
        for (int row = 1; row < rows; row++) {
            plot.addRangeMarker(
                    new ValueMarker(row - 0.5, Color.LIGHT_GRAY, Ink.HAIRLINE, null, null, 1), Layer.BACKGROUND);
        }
    }

    private void shade(Series series) {
        DeviationRenderer band = new DeviationRenderer(false, false);
        band.setSeriesFillPaint(0, Ink.colour(series.pen()));
        band.setAlpha(bandOpacity);
        layer(series.points(), series, band);
    }

    private void add(Series series) {
        Pen pen = series.pen();
        Series.Point first = series.points().get(0);
        switch (series.kind()) {
            case VERTICAL -> plot.addDomainMarker(rule(first.x(), pen), Layer.BACKGROUND);
            case HORIZONTAL -> plot.addRangeMarker(rule(first.y(), pen), Layer.BACKGROUND);
            case LINE, BAND, DOTS -> curve(series, new XYLineAndShapeRenderer());
            case ERROR_BARS, RANGES -> {
                XYErrorRenderer bars = new XYErrorRenderer();
                bars.setDrawXError(series.kind() == Series.Kind.RANGES);
                bars.setDrawYError(series.kind() == Series.Kind.ERROR_BARS);
                bars.setCapLength(0);
                bars.setErrorStroke(Ink.stroke(pen.with(Pen.Dash.THIN)));
                curve(series, bars);
            }
            case FRAMES ->
                series.points()
                        .forEach(tile -> plot.addAnnotation(new XYBoxAnnotation(
                                tile.x() - FRAME,
                                tile.y() + FRAME,
                                tile.x() + FRAME,
                                tile.y() - FRAME,
                                Ink.stroke(pen),
                                Ink.colour(pen))));
            case LABEL -> {
                double gap = LABEL_GAP * plot.getDomainAxis().getRange().getLength();
                XYTextAnnotation label = new XYTextAnnotation(series.name(), first.x() + gap, first.y());
                label.setFont(MeasuredFont.SMALL);
                label.setTextAnchor(TextAnchor.CENTER_LEFT);
                plot.addAnnotation(label);
            }
        }
    }

    private void curve(Series series, XYLineAndShapeRenderer line) {
        // As one path, so that dashes run on from point to point.
        line.setDrawSeriesLineAsPath(true);
        line.setSeriesLinesVisible(0, series.pen().dash() != Pen.Dash.NONE);
        line.setSeriesShapesVisible(0, false);
        line.setSeriesStroke(0, Ink.stroke(series.pen()));
        layer(series.points(), series, line);
        if (series.pen().markers() > 0) {
            markers(series);
        }
    }

    private void markers(Series series) {
        List<Series.Point> points = series.points();
        Pen pen = series.pen();
        XYLineAndShapeRenderer markers = new XYLineAndShapeRenderer(false, true);
        markers.setSeriesShape(0, Ink.marker(series));
        markers.setSeriesShapesFilled(0, Ink.filled(pen));
        markers.setDrawOutlines(!Ink.filled(pen));
        markers.setSeriesOutlineStroke(0, Ink.stroke(pen.with(Pen.Dash.THIN)));
        layer(points.size() <= pen.markers() ? points : spaced(points, pen), series, markers);
    }

    /** Points at even distances along the curve, staggered by pen so that curves which coincide each show a marker. */
    private List<Series.Point> spaced(List<Series.Point> points, Pen pen) {
        double[] distance = new double[points.size()];
        for (int i = 1; i < distance.length; i++) {
            distance[i] = distance[i - 1]
                    + StrictMath.hypot(
                            (points.get(i).x() - points.get(i - 1).x())
                                    / plot.getDomainAxis().getRange().getLength(),
                            (points.get(i).y() - points.get(i - 1).y())
                                    / plot.getRangeAxis().getRange().getLength());
        }
        double gap = distance[distance.length - 1] / pen.markers();
        double next = gap * (pen.number() * STAGGER % 1);
        List<Series.Point> spaced = new ArrayList<>();
        for (int i = 0; i < distance.length && spaced.size() < pen.markers(); i++) {
            if (distance[i] >= next) {
                spaced.add(points.get(i));
                next += gap;
            }
        }
        return spaced;
    }

    private void layer(List<Series.Point> points, Series series, XYLineAndShapeRenderer renderer) {
        boolean across = series.kind() == Series.Kind.RANGES;
        Range range = (across ? plot.getDomainAxis() : plot.getRangeAxis()).getRange();
        XYIntervalSeries values = new XYIntervalSeries(layers);
        for (Series.Point p : points) {
            double low = range.constrain(p.low());
            double high = range.constrain(p.high());
            values.add(
                    p.x(),
                    across ? low : p.x(),
                    across ? high : p.x(),
                    p.y(),
                    across ? p.y() : low,
                    across ? p.y() : high);
        }
        XYIntervalSeriesCollection dataset = new XYIntervalSeriesCollection();
        dataset.addSeries(values);
        renderer.setSeriesPaint(0, Ink.colour(series.pen()));
        plot.setDataset(layers, dataset);
        plot.setRenderer(layers, renderer);
        layers++;
    }

    private static ValueMarker rule(double position, Pen pen) {
        return new ValueMarker(position, Ink.colour(pen), Ink.stroke(pen), null, null, 1);
    }
}
