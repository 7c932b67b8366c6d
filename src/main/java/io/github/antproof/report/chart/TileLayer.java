package io.github.antproof.report.chart;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;

/** Lays a heat map beneath the series of a plot. */
final class TileLayer {
    private static final double HALF = 0.5;

    private TileLayer() {}

    static void add(HeatMap map, ColourBar colours, XYPlot plot, Rectangle2D frame) {
        double width = frame.getWidth() / plot.getDomainAxis().getRange().getLength();
        double height = frame.getHeight() / plot.getRangeAxis().getRange().getLength();
        int size = MeasuredFont.SMALL.getSize();
        boolean roomForText =
                height > size && map.tiles().stream().allMatch(tile -> Typeface.width(tile.text(), size) < width);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        for (HeatMap.Tile tile : map.tiles()) {
            double x = tile.column();
            double y = tile.row();
            // Rows count downwards, and JFreeChart wants the lower edge first.
            plot.getRenderer()
                    .addAnnotation(
                            new XYBoxAnnotation(
                                    x - HALF,
                                    y + HALF,
                                    x + HALF,
                                    y - HALF,
                                    Ink.HAIRLINE,
                                    Color.WHITE,
                                    colours.colour(tile)),
                            Layer.BACKGROUND);
            if (roomForText) {
                XYTextAnnotation text = new XYTextAnnotation(tile.text(), x, y);
                text.setFont(MeasuredFont.SMALL);
                plot.addAnnotation(text);
            }
        }
    }
}
