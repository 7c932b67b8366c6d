package io.github.antproof.report.figures;

import io.github.antproof.report.chart.Axis;
import io.github.antproof.report.chart.Panel;
import io.github.antproof.report.chart.Pen;
import io.github.antproof.report.chart.Series;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Results;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The panel beneath the staircase: for each cell, when P*(t) reaches 99% and when Theorem 1's bounds promise it. */
final class Promises {
    private static final int MOST_PANELS = 4;
    private static final int MOST_PANELS_AND_CELLS = 10;
    private static final double BAR_STEP = 0.28;

    private final Results results;
    private final Facets facets;
    private final List<CellRow> cells;

    Promises(Results results, Facets facets) {
        this.results = results;
        this.facets = facets;
        this.cells = facets.cells().shown();
    }

    /** Whether there is a promise to show, and room for it on the page. */
    boolean fit() {
        int panels = facets.panels().size();
        return panels <= MOST_PANELS
                && panels + cells.size() <= MOST_PANELS_AND_CELLS
                && loosest().isPresent();
    }

    /** The decades of the latest promise to a cell that had to search and did reach 99%; 0 if none did. */
    double decades() {
        return loosest()
                .filter(cell -> wait99(cell).reached() && wait99(cell).t() > 0)
                .map(cell -> promise(cell, Curves.Bound.PRINTED))
                .orElse(0.0);
    }

    Panel panel() {
        List<Series> series = new ArrayList<>(List.of(Series.line("measured", Pen.GREY, List.of())));
        for (int row = 0; row < cells.size(); row++) {
            CellRow cell = cells.get(row);
            Pen pen = pen(cell);
            double measured =
                    wait99(cell).reached() ? wait99(cell).t() : cell.row().number("iterations");
            bar(
                    series,
                    pen,
                    Series.Point.of(StrictMath.log10(Math.max(1, measured)), row - BAR_STEP),
                    wait99(cell).text(cell));
            for (Curves.Bound bound : Curves.Bound.values()) {
                double log10 = promise(cell, bound);
                if (Double.isFinite(log10)) {
                    series.add(Series.line(bound.title, Pen.GREY.with(bound.dash), List.of()));
                    double line = bound == Curves.Bound.SHARP ? row : row + BAR_STEP;
                    bar(series, pen.with(bound.dash), Series.Point.of(log10, line), Wording.power(log10));
                } else if (bound == Curves.Bound.PRINTED) {
                    series.add(Series.label("no promise", 0, row + BAR_STEP));
                }
            }
        }
        return new Panel("When P*(t) reaches 99%, and when Theorem 1 promises it", series)
                .withX(new Axis("iteration t", Axis.Scale.DECADES))
                .withY(Axis.of(
                        "",
                        cells.stream().map(cell -> Wording.name(cell, cells)).toList()));
    }

    String caption() {
        CellRow cell = loosest().orElseThrow();
        double sharp = promise(cell, Curves.Bound.SHARP);
        return (cells.size() > 1 ? "For " + Wording.name(cell, cells) + ", " : "")
                + "Theorem 1 as printed promises 99% by t = " + Wording.power(promise(cell, Curves.Bound.PRINTED))
                + (Double.isFinite(sharp) ? ", and its sharp form by " + Wording.power(sharp) : "") + ".";
    }

    private static void bar(List<Series> series, Pen pen, Series.Point end, String label) {
        series.add(Series.line("", pen, List.of(Series.Point.of(0, end.y()), end)));
        series.add(Series.label(label, end.x(), end.y()));
    }

    private Optional<CellRow> loosest() {
        return cells.stream()
                .filter(cell -> Double.isFinite(promise(cell, Curves.Bound.PRINTED)))
                .max(Comparator.comparing((CellRow cell) -> wait99(cell).reached())
                        .thenComparingDouble(cell -> promise(cell, Curves.Bound.PRINTED)));
    }

    private double promise(CellRow cell, Curves.Bound bound) {
        return new Curves(results, cell).log10Promise(bound);
    }

    private Wait wait99(CellRow cell) {
        return Wait.of(results, cell, Wait.NEARLY_ALL);
    }

    private Pen pen(CellRow cell) {
        return facets.panels().stream()
                .flatMap(facet -> facet.members().stream())
                .filter(member -> member.cell().equals(cell))
                .findFirst()
                .orElseThrow()
                .pen()
                .with(Pen.Dash.SOLID);
    }
}
