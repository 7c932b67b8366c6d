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
import java.util.function.Function;
import java.util.stream.Stream;

/** How many decades Theorem 1's bound, as printed and sharpened, lies below P*(t). */
final class LoosenessFigure {
    private static final int MOST_CELLS = 6;
    private static final double WIDEST_LINEAR_RANGE = 100;

    /** A cell with its widest gap to the printed bound. */
    private record Gap(CellRow cell, Curves curves, double widest) {
        static Stream<Gap> of(CellRow cell, Curves curves) {
            return curves.looseness(Curves.Bound.PRINTED).stream().mapToDouble(Series.Point::y).max().stream()
                    .mapToObj(widest -> new Gap(cell, curves, widest));
        }
    }

    private LoosenessFigure() {}

    static List<Figure> of(Results results) {
        List<Gap> gaps = results.cells().stream()
                .flatMap(cell -> Gap.of(cell, new Curves(results, cell)))
                .sorted(Comparator.comparingDouble(Gap::widest).reversed())
                .toList();
        if (gaps.isEmpty()) {
            return List.of();
        }
        List<Gap> shown = Groups.spread(gaps, MOST_CELLS);
        List<Panel> panels = Stream.of(Curves.Bound.PRINTED, Curves.Bound.SHARP)
                .filter(bound -> shown.stream()
                        .anyMatch(gap -> !gap.curves.looseness(bound).isEmpty()))
                .map(bound -> panel(shown, new Palette(results), bound))
                .toList();
        Axis decades = new Axis(
                "decades below P*(t)",
                gaps.get(0).widest > WIDEST_LINEAR_RANGE ? Axis.Scale.LOG_FROM_ZERO : Axis.Scale.LINEAR);
        Function<Gap, String> width =
                gap -> Wording.number(gap.widest) + (gaps.size() > 1 ? " (" + gap.cell.name() + ")" : "");
        String caption = Wording.sentences(
                "At its furthest, the printed bound lies this many decades below P*(t): "
                        + (gaps.size() > 1 ? "from " + width.apply(gaps.get(gaps.size() - 1)) + " to " : "")
                        + width.apply(gaps.get(0)) + ".",
                "A tight bound would lie at 0. A sampled curve starts once a run has found the optimum.",
                shown.size() < gaps.size()
                        ? "The other cells lie between those that are shown, and pstar.csv has them all."
                        : "");
        String note = Words.shown(shown.size(), gaps.size(), "cells, from the loosest to the tightest")
                .strip();
        return List.of(new Figure(
                "looseness",
                Figure.Topic.CLAIMS,
                shown.stream().map(Gap::cell).toList(),
                caption,
                new Chart("How loose Theorem 1 is", Curves.ITERATIONS, decades, panels, note)));
    }

    private static Panel panel(List<Gap> gaps, Palette palette, Curves.Bound bound) {
        List<Pen> pens = palette.apart(gaps.stream().map(Gap::cell).toList());
        List<Series> series = new ArrayList<>();
        for (Gap gap : gaps) {
            series.add(Series.line(
                    palette.name(gap.cell),
                    pens.get(series.size()).marked(Curves.MARKERS / 2),
                    gap.curves.looseness(bound)));
        }
        series.add(Series.horizontal("", Pen.GREY.with(Pen.Dash.THIN), 0));
        return new Panel(bound.title, series);
    }
}
