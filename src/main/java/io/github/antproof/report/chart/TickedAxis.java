package io.github.antproof.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** A JFreeChart axis that spans the given positions and is labelled by {@link Ticks}. */
final class TickedAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;
    private static final double MARGIN = 0.035;
    private static final double POINTS_PER_TICK_ACROSS = 30;
    private static final double POINTS_PER_TICK_UP = 19;
    private static final double HALF = 0.5;
    private static final double ROUNDING = 1e-9;
    private static final double LONGEST_ROW_NAME = 230;
    private static final double POINTS_PER_ROW = 10;
    private static final double GAP = 5;
    private static final int FEWEST_TICKS = 3;
    private static final int MOST_TICKS = 10;

    private final transient Axis axis;

    TickedAxis(Axis axis, DoubleStream positions) {
        this.axis = axis;
        DoubleSummaryStatistics span = DoubleStream.concat(positions, alwaysShown(axis))
                .filter(Double::isFinite)
                .summaryStatistics();
        double from = span.getCount() == 0 ? 0 : span.getMin();
        double to = span.getCount() == 0 ? 0 : span.getMax();
        double margin = Math.max(MARGIN * (to - from), (narrowest(axis, from, to) - (to - from)) / 2);
        if (axis.scale() == Axis.Scale.CATEGORIES) {
            setRange(-HALF, Math.max(1, axis.categories().size()) - HALF);
        } else {
            setRange(from - margin, to + margin);
        }
        setLabelFont(MeasuredFont.TITLE);
        setLabelPaint(Color.BLACK);
        setLabelInsets(new RectangleInsets(2, 2, 2, 2));
        setTickLabelFont(MeasuredFont.SMALL);
        setTickLabelInsets(new RectangleInsets(5, 3, 1, 5));
        setAxisLineVisible(false);
        setTickMarkPaint(Color.BLACK);
        setTickMarkStroke(Ink.HAIRLINE);
        setTickMarkOutsideLength(3);
    }

    void showTitle() {
        setLabel(axis.title());
    }

    /** Even a single value needs a range around it. */
    private static double narrowest(Axis axis, double from, double to) {
        return switch (axis.scale()) {
            case LOG -> 0.3;
            case DECADES -> 2;
            case LINEAR -> to - from > ROUNDING * Math.abs(to) ? 0 : to == 0 ? 1 : Math.abs(to) / 5;
            case PROBABILITY, LOG_FROM_ZERO, CATEGORIES -> 0;
        };
    }

    private static DoubleStream alwaysShown(Axis axis) {
        return switch (axis.scale()) {
            case PROBABILITY, LOG_FROM_ZERO -> DoubleStream.of(0, axis.place(1));
            case LINEAR, LOG, DECADES, CATEGORIES -> DoubleStream.empty();
        };
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean across = RectangleEdge.isTopOrBottom(edge);
        TextAnchor anchor = across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        return (across ? ticksAcross(area.getWidth()) : ticksUp(area.getHeight()))
                .stream()
                        .map(tick -> new NumberTick(tick.position(), tick.label(), anchor, anchor, 0))
                        .toList();
    }

    /** Of a vertical axis of this height. */
    double widestLabel(double height) {
        return widest(ticksUp(height));
    }

    private List<Ticks.Tick> ticksUp(double height) {
        return axis.scale() == Axis.Scale.CATEGORIES
                ? fitted(ticks((int) (height / POINTS_PER_ROW)), LONGEST_ROW_NAME)
                : ticks(usual(height / POINTS_PER_TICK_UP));
    }

    /** Fewer than usual if their labels would touch. */
    private List<Ticks.Tick> ticksAcross(double width) {
        if (axis.scale() == Axis.Scale.CATEGORIES) {
            List<Ticks.Tick> all = ticks(axis.categories().size());
            List<Ticks.Tick> some = ticks((int) (width / Math.min(POINTS_PER_TICK_ACROSS, widest(all) + GAP)));
            return fitted(some, width / Math.max(1, some.size()) - 2);
        }
        List<Ticks.Tick> marked = Ticks.marked(axis, getLowerBound(), getUpperBound());
        double least = (widest(marked) + GAP) / width * getRange().getLength();
        if (marked.size() > 1
                && IntStream.range(1, marked.size())
                        .allMatch(i ->
                                marked.get(i).position() - marked.get(i - 1).position() >= least)) {
            return marked;
        }
        int room = usual(width / POINTS_PER_TICK_ACROSS);
        List<Ticks.Tick> ticks = ticks(room);
        while (room > 2 && ticks.size() * (widest(ticks) + GAP) > width) {
            ticks = ticks(--room);
        }
        return ticks;
    }

    private List<Ticks.Tick> ticks(int room) {
        return Ticks.of(axis, getLowerBound(), getUpperBound(), Math.max(1, room));
    }

    private static int usual(double room) {
        return Math.max(FEWEST_TICKS, Math.min(MOST_TICKS, (int) room));
    }

    private static List<Ticks.Tick> fitted(List<Ticks.Tick> ticks, double room) {
        return ticks.stream()
                .map(tick -> new Ticks.Tick(
                        tick.position(), Typeface.fitted(tick.label(), MeasuredFont.SMALL.getSize(), room)))
                .toList();
    }

    private static double widest(List<Ticks.Tick> ticks) {
        return ticks.stream()
                .mapToDouble(tick -> Typeface.width(tick.label(), MeasuredFont.SMALL.getSize()))
                .max()
                .orElse(0);
    }
}
