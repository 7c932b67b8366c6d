package io.github.antproof.report.chart;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.block.FlowArrangement;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.VerticalAlignment;
import org.jfree.data.Range;

/** The one legend of a chart: an entry for each name among its series. */
final class Legend {
    private static final double HALF_KEY = 10;
    private static final double GAP = 8;

    private Legend() {}

    /** Draws from the top of {@code area} down, and returns the height that it took. */
    static double draw(Recorder surface, List<Series> series, Rectangle2D area) {
        Map<String, Series> entries = new LinkedHashMap<>();
        series.stream()
                .filter(one -> !one.name().isEmpty() && one.kind() != Series.Kind.LABEL)
                .forEach(one -> entries.putIfAbsent(one.name(), one));
        if (entries.isEmpty()) {
            return 0;
        }
        LegendItemCollection items = new LegendItemCollection();
        double room = area.getWidth() - 4 * HALF_KEY;
        entries.forEach((name, one) -> items.add(item(Typeface.fitted(name, MeasuredFont.SMALL.getSize(), room), one)));
        FlowArrangement rows = new FlowArrangement(HorizontalAlignment.LEFT, VerticalAlignment.CENTER, GAP, 0);
        LegendTitle legend = new LegendTitle(() -> items, rows, rows);
        legend.setPosition(RectangleEdge.BOTTOM);
        legend.setItemFont(MeasuredFont.SMALL);
        legend.setItemLabelPadding(new RectangleInsets(1.5, 2, 1.5, 2));
        var size = legend.arrange(
                surface, new RectangleConstraint(new Range(0, area.getWidth()), new Range(0, area.getHeight())));
        legend.draw(
                surface,
                new Rectangle2D.Double(
                        area.getCenterX() - size.getWidth() / 2, area.getY(), size.getWidth(), size.getHeight()));
        return size.getHeight();
    }

    private static LegendItem item(String name, Series series) {
        Pen pen = series.pen();
        Color colour = Ink.colour(pen);
        boolean marked = pen.markers() > 0;
        return new LegendItem(
                name,
                null,
                null,
                null,
                marked,
                Ink.marker(series),
                Ink.filled(pen),
                colour,
                !Ink.filled(pen),
                colour,
                Ink.stroke(pen.with(Pen.Dash.THIN)),
                pen.dash() != Pen.Dash.NONE,
                new Line2D.Double(-HALF_KEY, 0, HALF_KEY, 0),
                Ink.stroke(pen),
                colour);
    }
}
