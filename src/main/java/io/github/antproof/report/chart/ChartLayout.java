package io.github.antproof.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.XYPlot;

/** Places a chart's panels in rows of up to three, as wide as the text of a one-column paper, above their legend. */
final class ChartLayout {
    private static final double WIDTH = 450;
    private static final double LONE_PANEL_HEIGHT = 235;
    private static final double LONE_ROW_HEIGHT = 170;
    private static final double PANEL_HEIGHT = 135;
    private static final double SMALL_PANEL_HEIGHT = 95;
    private static final double NARROWEST_TILE = 38;
    private static final double LINE_HEIGHT = 12;
    private static final double TICK_LABEL_HEIGHT = 20;
    private static final double AXIS_TITLE_SIZE = 16;
    private static final double TICK_WIDTH = 12;
    private static final double MARGIN = 4;
    private static final double RIGHT_MARGIN = 10;
    private static final int MOST_IN_TWO_COLUMNS = 6;

    private final Chart chart;
    private final Recorder surface = new Recorder();
    private final Optional<ColourBar> colours;
    private final List<PlacedPanel> panels;
    /** The panels that may stand side by side; the others follow, each in a row of its own. */
    private final List<PlacedPanel> grid;

    private ChartLayout(Chart chart) {
        this.chart = chart;
        this.colours = ColourBar.of(chart);
        this.panels = chart.panels().stream()
                .map(panel -> PlacedPanel.of(panel, chart))
                .toList();
        this.grid = panels.stream().filter(panel -> !panel.wide()).toList();
    }

    static Drawing draw(Chart chart) {
        return new ChartLayout(chart).draw();
    }

    private Drawing draw() {
        double top = block(grid, columns(), MARGIN);
        top = block(panels.stream().filter(PlacedPanel::wide).toList(), 1, top);
        if (colours.isPresent()) {
            top += MARGIN + colours.get().draw(surface, WIDTH / 2, top + MARGIN);
        }
        List<Series> all =
                panels.stream().flatMap(panel -> panel.series().stream()).toList();
        top += Legend.draw(surface, all, new Rectangle2D.Double(MARGIN, top + MARGIN, WIDTH - 2 * MARGIN, WIDTH));
        if (!chart.note().isEmpty()) {
            top += MARGIN;
            for (String line : Typeface.wrapped(chart.note(), MeasuredFont.SMALL.getSize(), WIDTH - 2 * MARGIN)) {
                top += LINE_HEIGHT;
                surface.centred(line, WIDTH / 2, top + MARGIN / 2);
            }
        }
        return new Drawing(chart.title(), WIDTH, Math.ceil(top + 2 * MARGIN), surface.marks());
    }

    /** Three where that fills the rows or saves many, unless titles or tiles would then lack room. */
    private int columns() {
        int count = grid.size();
        int columns = count % 3 == 0 || count > MOST_IN_TWO_COLUMNS ? 3 : Math.min(2, count);
        if (columns == 3 && count <= MOST_IN_TWO_COLUMNS && !titlesFit(new Frames(grid, columns))) {
            columns--;
        }
        while (columns > 1 && !tilesFit(new Frames(grid, columns))) {
            columns--;
        }
        return columns;
    }

    private boolean titlesFit(Frames frames) {
        return grid.stream()
                .allMatch(panel -> String.join(" ", frames.title(panel))
                        .equals(panel.panel().title()));
    }

    private boolean tilesFit(Frames frames) {
        return grid.stream()
                .allMatch(panel -> panel.x().categories().stream()
                        .allMatch(label -> frames.width / panel.x().categories().size()
                                >= Math.max(
                                        NARROWEST_TILE, MARGIN + Typeface.width(label, MeasuredFont.SMALL.getSize()))));
    }

    /** Draws panels in rows, and returns their lower edge. */
    private double block(List<PlacedPanel> block, int columns, double top) {
        Frames frames = new Frames(block, columns);
        double bottom = top;
        for (int first = 0; first < block.size(); first += columns) {
            List<PlacedPanel> row = block.subList(first, Math.min(first + columns, block.size()));
            int titleLines = row.stream()
                    .mapToInt(panel -> frames.title(panel).size())
                    .max()
                    .orElse(0);
            double frame = bottom + (bottom > MARGIN ? 2 : 1) * MARGIN + LINE_HEIGHT * titleLines;
            for (int index = first; index < first + row.size(); index++) {
                bottom = Math.max(bottom, frames.draw(index, frame));
            }
        }
        return bottom;
    }

    /** The equal frames of a block of panels. */
    private final class Frames {
        private final List<PlacedPanel> block;
        private final int columns;
        private final double usualHeight;
        private final double titleWidth;
        private final double tickLabelWidth;
        private final boolean sharesY;
        private final double pitch;
        private final double width;

        Frames(List<PlacedPanel> block, int columns) {
            this.block = block;
            this.columns = columns;
            this.usualHeight = panels.size() == 1
                    ? LONE_PANEL_HEIGHT
                    : block.size() <= columns
                            ? LONE_ROW_HEIGHT - (columns == 3 ? 3 * LINE_HEIGHT : 0)
                            : columns == 3 ? SMALL_PANEL_HEIGHT : PANEL_HEIGHT;
            this.titleWidth = block.stream().allMatch(panel -> panel.y().title().isEmpty()) ? 0 : AXIS_TITLE_SIZE;
            this.tickLabelWidth = TICK_WIDTH
                    + block.stream()
                            .mapToDouble(panel -> verticalAxis(panel).widestLabel(panel.height(usualHeight)))
                            .max()
                            .orElse(0);
            this.sharesY = block.stream().allMatch(panel -> panel.panel().y().isEmpty());
            double gutter = RIGHT_MARGIN + (sharesY ? RIGHT_MARGIN : tickLabelWidth);
            this.pitch = (WIDTH - MARGIN - titleWidth - tickLabelWidth - RIGHT_MARGIN + gutter) / columns;
            this.width = pitch - gutter;
        }

        /** Draws one panel and returns its lower edge. Only the outer panels repeat what shared axes say. */
        double draw(int index, double top) {
            PlacedPanel panel = block.get(index);
            boolean leftmost = index % columns == 0;
            boolean titledBelow = index + columns >= block.size()
                    || !block.get(index + columns).x().title().equals(panel.x().title());
            TickedAxis across = new TickedAxis(panel.x(), panel.across());
            TickedAxis up = verticalAxis(panel);
            up.setInverted(panel.y().scale() == Axis.Scale.CATEGORIES);
            up.setTickLabelsVisible(leftmost || !sharesY);
            AxisSpace left = new AxisSpace();
            left.setLeft(tickLabelWidth + (leftmost ? titleWidth : 0));
            AxisSpace below = new AxisSpace();
            below.setBottom(TICK_LABEL_HEIGHT + (titledBelow ? AXIS_TITLE_SIZE : 0));
            if (leftmost) {
                up.showTitle();
            }
            if (titledBelow) {
                across.showTitle();
            }

            double x = MARGIN + titleWidth + index % columns * pitch + tickLabelWidth;
            Rectangle2D frame = new Rectangle2D.Double(x, top, width, panel.height(usualHeight));
            XYPlot plot = PanelPlot.of(panel, across, up);
            panel.panel().heatMap().ifPresent(map -> TileLayer.add(map, colours.orElseThrow(), plot, frame));
            plot.setFixedRangeAxisSpace(left);
            plot.setFixedDomainAxisSpace(below);
            List<String> title = title(panel);
            for (int line = 0; line < title.size(); line++) {
                surface.centred(
                        title.get(line), frame.getCenterX(), top - MARGIN - (title.size() - 1 - line) * LINE_HEIGHT);
            }
            double height = frame.getHeight() + below.getBottom();
            plot.draw(
                    surface,
                    new Rectangle2D.Double(x - left.getLeft(), top, width + left.getLeft(), height),
                    null,
                    null,
                    null);
            return top + height;
        }

        List<String> title(PlacedPanel panel) {
            String title = panel.panel().title();
            return title.isEmpty()
                    ? List.of()
                    : Typeface.wrapped(title, MeasuredFont.SMALL.getSize(), width + RIGHT_MARGIN);
        }

        private TickedAxis verticalAxis(PlacedPanel panel) {
            List<PlacedPanel> sharing = new ArrayList<>(List.of(panel));
            if (panel.panel().y().isEmpty()) {
                block.stream().filter(other -> other.panel().y().isEmpty()).forEach(sharing::add);
            }
            return new TickedAxis(panel.y(), sharing.stream().flatMapToDouble(PlacedPanel::up));
        }
    }
}
