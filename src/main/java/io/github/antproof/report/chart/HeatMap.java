package io.github.antproof.report.chart;

import java.util.List;

/**
 * Shaded tiles, each with its text where there is room.
 *
 * @param shades the scale of the colour bar, which all the heat maps of a chart share
 */
public record HeatMap(Axis shades, List<Tile> tiles) {
    /** A tile is darker the larger its shade, and grey if that is not finite. */
    public record Tile(int column, int row, double shade, String text) {}
}
