package io.github.antproof.report.figures;

import io.github.antproof.report.chart.Axis;
import io.github.antproof.report.chart.Chart;
import io.github.antproof.report.chart.HeatMap;
import io.github.antproof.report.chart.Panel;
import io.github.antproof.report.chart.Pen;
import io.github.antproof.report.chart.Series;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.text.Symbols;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sweep over two keys or more as heat maps: of the waits, or of the final values if no cell has a median wait. */
final class SweepMap {
    private static final int MOST_MAPS = 24;
    /** How many rows of tiles a page has room for, counting two for the title and the axis of each map. */
    private static final int ROWS_ON_A_PAGE = 22;

    private static final int MOST_COLUMNS_SIDE_BY_SIDE = 4;

    /**
     * What a map shows of each cell.
     *
     * @param value less is better; infinite if it was not reached
     * @param near whether the cell is not significantly behind the best
     */
    private record Measure(
            String title, ToDoubleFunction<CellRow> value, Function<CellRow, String> text, Predicate<CellRow> near) {}

    private final Results results;
    private final List<CellRow> cells;
    private final SweptKey rows;
    private final SweptKey columns;
    private final List<SweptKey> others;
    private final boolean ofWaits;

    private SweepMap(Results results, List<CellRow> cells) {
        this.results = results;
        this.cells = cells;
        List<SweptKey> keys = SweptKey.of(cells).stream()
                .sorted(Comparator.comparingInt(key -> -key.samples().size()))
                .toList();
        // Long names need a row, and so do many values.
        boolean swap = keys.get(0).numeric() && !keys.get(1).numeric();
        this.rows = keys.get(swap ? 1 : 0);
        this.columns = keys.get(swap ? 0 : 1);
        this.others = keys.subList(2, keys.size());
        this.ofWaits = cells.stream()
                .anyMatch(cell -> Wait.of(results, cell, Wait.MEDIAN).reached());
    }

    static List<Figure> of(Results results, List<CellRow> cells) {
        return new SweepMap(results, cells).figures();
    }

    private List<Figure> figures() {
        List<Measure> measures = (ofWaits ? Stream.of(waits(Wait.MEDIAN), waits(Wait.NEARLY_ALL)) : Stream.of(costs()))
                .filter(measure -> cells.stream().mapToDouble(measure.value).anyMatch(Double::isFinite))
                .toList();
        if (measures.isEmpty()) {
            return List.of();
        }
        Set<CellRow> best = Shortlist.best(results, cells);
        Shortlist<List<CellRow>> maps = Shortlist.of(
                SweptKey.combinations(cells, others),
                MOST_MAPS,
                map -> map.stream().anyMatch(best::contains));
        boolean sideBySide =
                columns.numeric() && rows.numeric() && columns.samples().size() <= MOST_COLUMNS_SIDE_BY_SIDE;
        int perFigure = Math.max(
                1, ROWS_ON_A_PAGE / (Math.max(3, rows.samples().size()) + 2) / (sideBySide ? 1 : measures.size()));
        return Groups.chunks(maps.shown(), perFigure).stream()
                .map(some -> figure(some, measures, maps))
                .toList();
    }

    private Figure figure(List<List<CellRow>> maps, List<Measure> measures, Shortlist<List<CellRow>> all) {
        List<Panel> panels = maps.stream()
                .flatMap(map -> measures.stream().map(measure -> panel(map, measure)))
                .toList();
        List<CellRow> shown = maps.stream().flatMap(List::stream).distinct().toList();
        boolean censored = panels.stream()
                .flatMap(panel -> panel.heatMap().orElseThrow().tiles().stream())
                .anyMatch(tile -> Double.isInfinite(tile.shade()));
        boolean spanning = shown.stream().anyMatch(cell -> !rows.usedBy(cell) || !columns.usedBy(cell));
        String caption = Wording.sentences(
                ofWaits ? WaitFigures.fastest(results, cells) : CostFigures.closest(results, cells),
                "A tile is darker the further it is behind the best on its problem.",
                censored ? "A grey one was not reached by the horizon." : "",
                spanning ? "A cell that has no use for a key stands under each of its values." : "",
                all.leftOut(map -> SweptKey.title(map, others), ofWaits ? "lengths.csv" : "cells.csv"));
        String title = (ofWaits ? "The iterations needed" : "The best value at the horizon") + ", by "
                + Symbols.of(rows.name()) + " and " + Symbols.of(columns.name());
        return new Figure(
                "sweep",
                Figure.Topic.WAITS,
                shown,
                caption,
                new Chart(
                        title + Wording.where(cells),
                        columns.categories(),
                        rows.categories(),
                        panels,
                        all.note("maps")));
    }

    private Panel panel(List<CellRow> map, Measure measure) {
        Map<String, Double> least = cells.stream()
                .collect(Collectors.toMap(cell -> cell.row().text("problem"), measure.value::applyAsDouble, Math::min));
        List<HeatMap.Tile> tiles = new ArrayList<>();
        List<Series.Point> best = new ArrayList<>();
        List<Series.Point> near = new ArrayList<>();
        for (CellRow cell : map) {
            double value = measure.value.applyAsDouble(cell);
            double lowest = least.getOrDefault(cell.row().text("problem"), value);
            // A wait of 0 iterations counts as one, so that there is a ratio.
            double shade = Double.isInfinite(value)
                    ? value
                    : ofWaits ? Math.max(1, value) / Math.max(1, lowest) : value / lowest;
            for (int row : places(rows, cell)) {
                for (int column : places(columns, cell)) {
                    tiles.add(new HeatMap.Tile(column, row, shade, measure.text.apply(cell)));
                    if (Double.isFinite(lowest) && (value == lowest || measure.near.test(cell))) {
                        (value == lowest ? best : near).add(Series.Point.of(column, row));
                    }
                }
            }
        }
        List<Series> frames = Stream.of(
                        Series.frames("best", Pen.BLACK, best),
                        Series.frames("not significantly behind it", Pen.BLACK.with(Pen.Dash.DOTTED), near))
                .filter(series -> !series.points().isEmpty())
                .toList();
        Axis shades = new Axis(
                ofWaits ? "times the shortest wait" : "times the least distance to the optimum", Axis.Scale.LOG);
        return new Panel(
                        Wording.joined(": ", others.isEmpty() ? "" : SweptKey.title(map, others), measure.title),
                        frames)
                .over(new HeatMap(shades, tiles));
    }

    private static int[] places(SweptKey key, CellRow cell) {
        return key.usedBy(cell)
                ? new int[] {key.index(cell)}
                : IntStream.range(0, key.samples().size()).toArray();
    }

    private Measure waits(double share) {
        return new Measure(
                "iterations for " + Wording.percent(share) + " success",
                cell -> Wait.of(results, cell, share).t(),
                cell -> Wait.of(results, cell, share).text(cell),
                cell -> WaitFigures.keepsUp(results, cell, share));
    }

    private Measure costs() {
        return new Measure(
                FinalCost.of(results, cells.get(0)).statistic() + " of the best value at the horizon",
                cell -> {
                    double distance = FinalCost.of(results, cell).distance();
                    return Double.isNaN(distance) ? Double.POSITIVE_INFINITY : distance;
                },
                cell -> {
                    double value = FinalCost.of(results, cell).typical();
                    return Double.isNaN(value) ? "" : Wording.cost(value);
                },
                cell -> false);
    }
}
