package io.github.antproof.report.figures;

import io.github.antproof.report.chart.Axis;
import io.github.antproof.report.chart.Chart;
import io.github.antproof.report.chart.Panel;
import io.github.antproof.report.chart.Pen;
import io.github.antproof.report.chart.Series;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** The best values at the horizon, wherever some cell's runs mostly miss the optimum, so that t* says little. */
final class CostFigures {
    private static final int MOST_ROWS = 30;

    private CostFigures() {}

    static List<Figure> of(Results results) {
        List<CellRow> measured = results.cells().stream()
                .filter(cell -> Double.isFinite(FinalCost.of(results, cell).distance()))
                .toList();
        return Figure.numbered(BestFigures.groups(measured).stream()
                .map(cells -> Groups.by(cells, cell -> cell.row().text("problem")).stream()
                        .filter(rivals -> rivals.stream()
                                .anyMatch(cell ->
                                        !Wait.of(results, cell, Wait.MEDIAN).reached()))
                        .flatMap(List::stream)
                        .toList())
                .filter(cells -> !cells.isEmpty())
                // An experiment on the claims needs it only where P*(t) has nothing to show.
                .filter(cells -> Curves.asksForWaits(cells.get(0))
                        || Groups.by(cells, CellRow::study).stream()
                                .anyMatch(study -> !PStarPanels.rises(results, study)))
                .map(cells -> figure(results, cells))
                .toList());
    }

    /** Says which cell ends nearest to the optimum, problem by problem. */
    static String closest(Results results, List<CellRow> cells) {
        List<List<CellRow>> problems = Groups.by(cells, cell -> cell.row().text("problem"));
        List<String> ends = new ArrayList<>();
        for (List<CellRow> rivals : problems) {
            ToDoubleFunction<CellRow> distance =
                    cell -> FinalCost.of(results, cell).distance();
            rivals.stream()
                    .filter(cell -> Double.isFinite(distance.applyAsDouble(cell)))
                    .min(Comparator.comparingDouble(distance))
                    .ifPresent(best -> {
                        long ties = rivals.stream()
                                .filter(cell -> distance.applyAsDouble(cell) == distance.applyAsDouble(best))
                                .count();
                        String who = ties > 1
                                ? Wording.share(ties, rivals.size(), "cell")
                                        + (problems.size() > 1 ? " on " + best.problem() : "")
                                : Wording.name(best, cells);
                        ends.add(FinalCost.of(results, best).words() + (cells.size() > 1 ? " (" + who + ")" : ""));
                    });
        }
        String statistic = FinalCost.of(results, cells.get(0)).statistic();
        return ends.isEmpty()
                ? ""
                : "At the horizon the " + (problems.size() < cells.size() ? "best " : "") + statistic + " is "
                        + Wording.some(ends) + ".";
    }

    private static Figure figure(Results results, List<CellRow> cells) {
        Shortlist<CellRow> rows = Shortlist.ofCells(results, cells, MOST_ROWS);
        boolean oneProblem =
                Groups.by(cells, cell -> cell.row().text("problem")).size() == 1;
        boolean relative =
                !oneProblem && cells.stream().allMatch(cell -> cell.row().number("optimum") > 0);
        Palette palette = new Palette(results);
        boolean byAlgorithm = Groups.by(cells, CellRow::algorithm).size() > 1;
        List<Series> series = new ArrayList<>();
        List<Series.Point> means = new ArrayList<>();
        for (int row = 0; row < rows.shown().size(); row++) {
            CellRow cell = rows.shown().get(row);
            FinalCost cost = FinalCost.of(results, cell);
            DoubleUnaryOperator x = value ->
                    oneProblem ? value : Math.abs(value - cost.optimum()) * (relative ? 100 / cost.optimum() : 1);
            if (cost.hasQuartiles()) {
                Series.Point median = new Series.Point(
                        x.applyAsDouble(cost.median()), row, x.applyAsDouble(cost.q25()), x.applyAsDouble(cost.q75()));
                Pen pen = palette.of(cell).shapedAs(0);
                series.add(Series.ranges(
                        "median, with the quartiles", byAlgorithm ? Pen.GREY.shapedAs(0) : pen, List.of()));
                series.add(Series.ranges("", pen, List.of(median)));
            }
            means.add(Series.Point.of(x.applyAsDouble(cost.mean()), row));
        }
        series.add(Series.markers("mean", Pen.BLACK.shapedAs(8), means));
        series.add(Series.vertical(
                "optimum",
                Pen.GREY.with(Pen.Dash.DASHED),
                oneProblem ? cells.get(0).row().number("optimum") : 0));
        long found = cells.stream()
                .mapToLong(cell -> (long) cell.row().number("found"))
                .sum();
        long runs = cells.stream()
                .mapToLong(cell -> (long) cell.row().number("runs"))
                .sum();
        String caption = Wording.sentences(
                (found == 0 ? "None" : Words.number(found)) + " of the " + Words.count(runs, "run")
                        + " found an optimum.",
                closest(results, cells),
                rows.leftOut(cell -> Wording.name(cell, cells), "cells.csv"));
        Axis values = new Axis(
                oneProblem
                        ? "best value at the horizon"
                        : "distance to the optimum at the horizon" + (relative ? " (%)" : ""),
                Axis.Scale.LINEAR);
        Axis names = Axis.of(
                "",
                rows.shown().stream()
                        .map(cell -> cells.size() == 1 ? cell.algorithmName() : Wording.name(cell, cells))
                        .toList());
        return new Figure(
                "costs",
                Curves.topic(cells),
                rows.shown(),
                caption,
                new Chart(
                        "How near the runs come to the optimum" + Wording.where(cells),
                        values,
                        names,
                        List.of(new Panel(SweptKey.title(cells, List.of()), series)),
                        rows.note("cells")));
    }
}
