package io.github.antproof.report.figures;

import io.github.antproof.report.chart.Axis;
import io.github.antproof.report.chart.Chart;
import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.chart.Panel;
import io.github.antproof.report.chart.Pen;
import io.github.antproof.report.chart.Series;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import io.github.antproof.report.read.TableRow;
import io.github.antproof.report.text.Rounding;
import io.github.antproof.report.text.Symbols;
import io.github.antproof.report.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** One run's trails between τmin and τmax, with t* and the paper's two t0. */
final class TrailFigures {
    private static final int MOST_FIGURES = 3;

    private final Results results;
    private final CellRow cell;
    private final List<TableRow> trace;
    private final BigDecimal origin;

    private TrailFigures(Results results, CellRow cell) {
        this.results = results;
        this.cell = cell;
        this.trace = results.rows(Schema.TRACE, cell);
        this.origin = iteration(trace.get(0), "t_star").max(BigDecimal.ONE);
    }

    static List<Figure> of(Results results) {
        List<CellRow> traced = results.cells().stream()
                .filter(cell -> !results.rows(Schema.TRACE, cell).isEmpty())
                .toList();
        // The longer the transition, the more there is to see.
        List<CellRow> shown = traced.stream()
                .sorted(Comparator.comparingDouble((CellRow cell) -> transition(results, cell))
                        .reversed())
                .limit(MOST_FIGURES)
                .toList();
        String cut = Words.shown(shown.size(), traced.size(), "traced runs, those with the longest transition");
        return IntStream.range(0, shown.size())
                .mapToObj(i -> new TrailFigures(results, shown.get(i)).figure("trails-" + (i + 1), cut))
                .toList();
    }

    private static double transition(Results results, CellRow cell) {
        TableRow run = results.rows(Schema.TRACE, cell).get(0);
        return run.has("transition") ? run.number("transition") : 0;
    }

    private Figure figure(String name, String cut) {
        TableRow run = trace.get(0);
        String tStar = "t* = " + Markup.number(run.digits("t_star"));
        double start = iteration(run, "t_star").subtract(origin).doubleValue();
        List<Series> marks = new ArrayList<>();
        level(marks, Symbols.TAU_MAX, Pen.GREY.with(Pen.Dash.DASHED), "tau_max");
        level(marks, Symbols.TAU_MIN, Pen.GREY.with(Pen.Dash.DOTTED), "tau_min");
        marks.add(Series.vertical(tStar, Pen.BLACK.with(Pen.Dash.THIN), start));
        deadline(marks, "Theorem 2", "theorem-2", Pen.GREEN.with(Pen.Dash.DASHED), "transition_bound");
        deadline(marks, "Proposition 4", "proposition-4", Pen.PINK.with(Pen.Dash.DASH_DOT), "floor_time_bound");

        // A long wait for the optimum would squeeze all that follows it into the last pixel.
        double after = Math.max(1, offset(trace.get(trace.size() - 1)));
        List<TableRow> rows = trace.stream()
                .filter(row -> offset(row) >= -Math.ceil(after / 2))
                .toList();
        List<Series> series = new ArrayList<>();
        series.add(trail("weakest on s*", Pen.BLUE, rows, "on_min"));
        series.add(trail("strongest on s*", Pen.BLUE.with(Pen.Dash.THIN), rows, "on_max"));
        series.add(trail("strongest off s*", Pen.RED, rows, "off_max"));
        series.add(trail("weakest off s*", Pen.RED.with(Pen.Dash.THIN), rows, "off_min"));
        series.addAll(marks);
        String title = cell.nameWithProblem(Set.of()) + " (cell " + cell.number() + ", run " + run.digits("run") + ")";
        String caption = Wording.sentences(
                "This run finds s* at " + tStar + ".",
                "The transition, after which every trail on s* stays above every trail off it, "
                        + (run.has("transition") ? "takes " + iterations(run, "transition") : "was not seen to end")
                        + (run.number("transition") <= after ? "." : "; the figure shows only its beginning."),
                run.has("floor_time")
                        ? "The trails off s* fall to " + Symbols.TAU_MIN + " in " + iterations(run, "floor_time") + "."
                        : "",
                "The paper bounds the transition and the fall to the floor each by a " + Symbols.T0 + " of its own.");
        Axis offsets = new Axis(start == 0 ? "iterations after t*" : "iterations after the first", Axis.Scale.LINEAR);
        return new Figure(
                name,
                Figure.Topic.CLAIMS,
                List.of(cell),
                caption + cut,
                new Chart(
                        "One run's trails, in the study " + cell.shortStudy(),
                        offsets,
                        new Axis("trail τ", Axis.Scale.LOG),
                        List.of(new Panel(title, series)),
                        ""));
    }

    private static String iterations(TableRow run, String column) {
        return Words.count((long) run.number(column), "iteration");
    }

    private void level(List<Series> marks, String name, Pen pen, String column) {
        if (cell.row().number(column) > 0) {
            marks.add(Series.horizontal(name, pen, cell.row().number(column)));
        }
    }

    /** For MAX-MIN Ant System the bounds count from the iteration in which the best so far starts to deposit. */
    private void deadline(List<Series> marks, String source, String claim, Pen pen, String column) {
        double delay = cell.row().has("global_best_from")
                ? Math.max(
                        0,
                        iteration(cell.row(), "global_best_from")
                                .subtract(origin)
                                .doubleValue())
                : 0;
        String warning = results.hypotheses(claim, cell).warning;
        results.row(Schema.TRANSITION, cell)
                .filter(row -> Double.isFinite(row.number(column)))
                .ifPresent(row -> {
                    String name = source + ": " + Symbols.T0 + " = " + Markup.number(Rounding.full(row.digits(column)))
                            + (warning.isEmpty() ? "" : " (" + warning + ")");
                    marks.add(Series.vertical(
                            delay > 0 ? name + ", from iteration " + cell.row().digits("global_best_from") : name,
                            pen,
                            delay + row.number(column)));
                });
    }

    private Series trail(String name, Pen pen, List<TableRow> rows, String column) {
        return Series.line(
                name,
                pen,
                rows.stream()
                        .map(row -> Series.Point.of(offset(row), row.number(column)))
                        .toList());
    }

    /** Exact, where doubles could not tell neighbouring iterations apart. */
    private double offset(TableRow row) {
        return iteration(row, "t").subtract(origin).doubleValue();
    }

    private static BigDecimal iteration(TableRow row, String column) {
        if (!(row.number(column) >= 0 && row.number(column) <= Long.MAX_VALUE)) {
            throw row.unexpected(column, "an iteration");
        }
        return new BigDecimal(row.digits(column));
    }
}
