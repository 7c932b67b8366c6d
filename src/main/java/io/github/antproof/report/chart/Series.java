package io.github.antproof.report.chart;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * One thing drawn in a panel. A series with a name has a legend entry, shared with others of that name; one without
 * points has nothing else.
 */
public record Series(String name, Pen pen, Kind kind, List<Point> points) {
    /** What is made of the points. */
    public enum Kind {
        LINE,
        BAND,
        ERROR_BARS,
        /** Error bars that lie along the horizontal axis. */
        RANGES,
        /** Small dots, for a crowd of points. */
        DOTS,
        /** Frames around tiles. */
        FRAMES,
        /** The name, written to the right of the point and not in the legend. */
        LABEL,
        VERTICAL,
        HORIZONTAL
    }

    /** A value with its interval. An error bar with an infinite end runs to the edge of its panel. */
    public record Point(double x, double y, double low, double high) {
        public static Point of(double x, double y) {
            return new Point(x, y, y, y);
        }
    }

    public static Series line(String name, Pen pen, List<Point> points) {
        return new Series(name, pen, Kind.LINE, points);
    }

    /** A marker on every point, and no line. */
    public static Series markers(String name, Pen pen, List<Point> points) {
        return line(name, pen.with(Pen.Dash.NONE).marked(), points);
    }

    /** A line inside the shaded band of its intervals. */
    public static Series band(String name, Pen pen, List<Point> points) {
        return new Series(name, pen, Kind.BAND, points);
    }

    public static Series errorBars(String name, Pen pen, List<Point> points) {
        return new Series(name, pen, Kind.ERROR_BARS, points);
    }

    /** Markers whose intervals are of x. */
    public static Series ranges(String name, Pen pen, List<Point> points) {
        return new Series(name, pen.with(Pen.Dash.NONE).marked(), Kind.RANGES, points);
    }

    public static Series dots(String name, Pen pen, List<Point> points) {
        return new Series(name, pen.with(Pen.Dash.NONE).marked(), Kind.DOTS, points);
    }

    public static Series frames(String name, Pen pen, List<Point> tiles) {
        return new Series(name, pen, Kind.FRAMES, tiles);
    }

    public static Series label(String text, double x, double y) {
        return new Series(text, Pen.BLACK, Kind.LABEL, List.of(Point.of(x, y)));
    }

    public static Series vertical(String name, Pen pen, double x) {
        return new Series(name, pen, Kind.VERTICAL, List.of(Point.of(x, Double.NaN)));
    }

    public static Series horizontal(String name, Pen pen, double y) {
        return new Series(name, pen, Kind.HORIZONTAL, List.of(Point.of(Double.NaN, y)));
    }

    /** In the axes' own coordinates, without the points that have no place there, such as 0 on a log scale. */
    Series placed(Axis across, Axis up) {
        Axis along = kind == Kind.RANGES ? across : up;
        List<Point> placed = points.stream()
                .map(p -> new Point(across.place(p.x), up.place(p.y), along.place(p.low), along.place(p.high)))
                .filter(p -> kind == Kind.HORIZONTAL || Double.isFinite(p.x))
                .filter(p -> kind == Kind.VERTICAL || Double.isFinite(p.y))
                .map(p -> new Point(p.x, p.y, end(p.low, p), end(p.high, p)))
                .toList();
        boolean lonePoint = placed.size() == 1 && (kind == Kind.LINE || kind == Kind.BAND);
        return lonePoint
                ? new Series(name, pen.marked(), kind == Kind.BAND ? Kind.ERROR_BARS : kind, placed)
                : new Series(name, pen, kind, placed);
    }

    private double end(double end, Point point) {
        return Double.isNaN(end) ? (kind == Kind.RANGES ? point.x : point.y) : end;
    }

    DoubleStream across() {
        return points.stream()
                .flatMapToDouble(p -> kind == Kind.RANGES ? DoubleStream.of(p.x, p.low, p.high) : DoubleStream.of(p.x));
    }

    DoubleStream up() {
        return points.stream()
                .flatMapToDouble(p -> kind == Kind.RANGES ? DoubleStream.of(p.y) : DoubleStream.of(p.y, p.low, p.high));
    }
}
