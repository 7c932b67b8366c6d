package io.github.antproof.report.figures;

import io.github.antproof.report.chart.Axis;
import io.github.antproof.report.chart.Chart;
import io.github.antproof.report.chart.Panel;
import io.github.antproof.report.chart.Pen;
import io.github.antproof.report.chart.Series;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import io.github.antproof.report.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The iterations needed for 50%, 90% and 99% success over a study's sweep: on a scale, in rows, or as a heat map. */
final class WaitFigures {
    static final String BEYOND = "not reached by the horizon";
    static final Pen CENSORED = Pen.GREY.shapedAs(7);

    private static final List<Double> SHARES = List.of(Wait.MEDIAN, 0.9, Wait.NEARLY_ALL);
    private static final int MOST_ROWS = 16;
    private static final int FEWEST_ON_A_SCALE = 3;
    private static final double LINE_STEP = 0.26;

    private final Results results;
    private final List<CellRow> cells;

    private WaitFigures(Results results, List<CellRow> cells) {
        this.results = results;
        this.cells = cells;
    }

    static List<Figure> of(Results results) {
        return Figure.numbered(results.studies().stream()
                .flatMap(study -> new WaitFigures(results, study).figures().stream())
                .toList());
    }

    /** Names the settings that are fastest to 50% and to 99%, problem by problem; empty if none compete. */
    static String fastest(Results results, List<CellRow> cells) {
        List<List<CellRow>> contests = Groups.by(cells, cell -> cell.row().text("problem")).stream()
                .filter(rivals -> rivals.size() > 1)
                .toList();
        return Wording.sentences(fastest(results, contests, Wait.MEDIAN), fastest(results, contests, Wait.NEARLY_ALL));
    }

    private static String fastest(Results results, List<List<CellRow>> contests, double share) {
        ToDoubleFunction<CellRow> t = cell -> Wait.of(results, cell, share).t();
        List<String> winners = new ArrayList<>();
        long near = 0;
        String verdict = " not significantly behind.";
        for (List<CellRow> rivals : contests) {
            CellRow best = rivals.stream().min(Comparator.comparingDouble(t)).orElseThrow();
            Wait least = Wait.of(results, best, share);
            if (least.reached()) {
                winners.add(best.label() + " (" + least.equation(best) + ")");
                verdict = least.source() == Wait.Source.CHECKPOINTS ? " there by the same checkpoint." : verdict;
                near += rivals.stream()
                        .filter(cell -> !cell.equals(best))
                        .filter(cell -> t.applyAsDouble(cell) == least.t() || keepsUp(results, cell, share))
                        .count();
            }
        }
        return Wording.sentences(
                winners.isEmpty()
                        ? ""
                        : "Fastest to " + Wording.percent(share) + " success: " + Wording.some(winners) + ".",
                near == 0 ? "" : Words.count(near, "other cell is", "other cells are") + verdict);
    }

    /**
     * Whether the cell reached the share, and not significantly later than the best of its study. With few runs nothing is
     * significant at 99%, which must not make a rival of a cell that has stalled.
     */
    static boolean keepsUp(Results results, CellRow cell, double share) {
        return results.quantile(Schema.RANKING, cell, share)
                        .filter(row -> row.has("t_star") && row.has("behind_best") && !row.flag("behind_best"))
                        .isPresent()
                // Where other studies compete too, the ranking's best may be one of theirs.
                && results.cells().stream()
                        .allMatch(other -> other.study().equals(cell.study())
                                || !other.group().equals(cell.group()));
    }

    private List<Figure> figures() {
        List<SweptKey> keys = SweptKey.of(cells);
        boolean scaled = ScalingFigures.covers(results, cells);
        boolean asked = Curves.asksForWaits(cells.get(0));
        boolean solvedAtOnce = waits(cells).allMatch(wait -> wait.t() == 0);
        if (keys.isEmpty() || solvedAtOnce || (scaled && (keys.size() == 1 || !asked))) {
            return List.of();
        }
        if (keys.size() > 1) {
            return SweepMap.of(results, cells);
        }
        SweptKey key = keys.get(0);
        if (cells.stream().noneMatch(cell -> Wait.of(results, cell, Wait.MEDIAN).reached())) {
            return List.of();
        }
        if (key.numeric()
                && key.samples().size() >= FEWEST_ON_A_SCALE
                && cells.stream().allMatch(key::usedBy)) {
            return List.of(onAScale(key));
        }
        return asked ? List.of(inRows()) : List.of();
    }

    private Figure onAScale(SweptKey key) {
        List<CellRow> ordered =
                cells.stream().sorted(Comparator.comparingDouble(key::number)).toList();
        List<Series> series = new ArrayList<>();
        List<Series.Point> beyond = new ArrayList<>();
        for (int index = 0; index < SHARES.size(); index++) {
            List<Series.Point> points = new ArrayList<>();
            for (CellRow cell : ordered) {
                Wait wait = Wait.of(results, cell, SHARES.get(index));
                if (wait.reached()) {
                    points.add(new Series.Point(key.number(cell), wait.t(), wait.lower(), wait.upper()));
                } else {
                    beyond.add(Series.Point.of(key.number(cell), cell.row().number("iterations")));
                }
            }
            series.add(Series.errorBars(
                    name(index), Pen.graded(index, SHARES.size()).marked(), points));
        }
        series.add(Series.markers(BEYOND, CENSORED, beyond.stream().distinct().toList()));
        series.removeIf(one -> one.points().isEmpty());
        return figure(new Shortlist<>(cells, cells), key.scale(), iterations(), series);
    }

    private Figure inRows() {
        Shortlist<CellRow> rows = Shortlist.ofCells(results, cells, MOST_ROWS);
        List<Series> series = new ArrayList<>();
        List<Series.Point> beyond = new ArrayList<>();
        for (int index = 0; index < SHARES.size(); index++) {
            List<Series.Point> points = new ArrayList<>();
            for (int row = 0; row < rows.shown().size(); row++) {
                CellRow cell = rows.shown().get(row);
                Wait wait = Wait.of(results, cell, SHARES.get(index));
                double y = row + (index - 1) * LINE_STEP;
                if (wait.reached()) {
                    points.add(new Series.Point(wait.t(), y, wait.lower(), wait.upper()));
                } else {
                    double horizon = cell.row().number("iterations");
                    beyond.add(new Series.Point(horizon, y, horizon, horizon));
                }
            }
            series.add(Series.ranges(name(index), Pen.graded(index, SHARES.size()), points));
        }
        series.add(Series.ranges(BEYOND, CENSORED, beyond));
        series.removeIf(one -> one.points().isEmpty());
        return figure(
                rows,
                iterations(),
                Axis.of("", rows.shown().stream().map(CellRow::label).toList()),
                series);
    }

    private Figure figure(Shortlist<CellRow> shown, Axis x, Axis y, List<Series> series) {
        List<Wait> waits = waits(shown.shown()).filter(Wait::reached).toList();
        String fastest = fastest(results, cells);
        String caption = Wording.sentences(
                fastest.isEmpty() ? range() : fastest,
                waits.stream().anyMatch(wait -> wait.source() == Wait.Source.RUNS)
                        ? "Bars are confidence intervals."
                        : "",
                waits.stream().anyMatch(wait -> Double.isInfinite(wait.upper()))
                        ? "One that runs to the edge has no upper end: that needs more runs, or a longer horizon."
                        : "",
                waits.stream().anyMatch(wait -> wait.source() == Wait.Source.CHECKPOINTS)
                        ? "A point without a bar is the first checkpoint of P*(t) with that share."
                        : "",
                shown.leftOut(CellRow::label, "lengths.csv"));
        return new Figure(
                "sweep",
                Figure.Topic.WAITS,
                shown.shown(),
                caption,
                new Chart(
                        "The iterations needed" + Wording.where(cells),
                        x,
                        y,
                        List.of(new Panel(SweptKey.title(cells, List.of()), series)),
                        shown.note("cells")));
    }

    /** For problems, which do not compete. */
    private String range() {
        List<String> medians = cells.stream()
                .sorted(Comparator.comparingDouble(
                        cell -> Wait.of(results, cell, Wait.MEDIAN).t()))
                .map(cell -> Wait.of(results, cell, Wait.MEDIAN).equation(cell) + " on " + cell.label())
                .toList();
        return "The median wait runs from " + medians.get(0) + " to " + medians.get(medians.size() - 1) + ".";
    }

    private Axis iterations() {
        return Axis.counting("iterations needed", waits(cells).mapToDouble(Wait::t));
    }

    private Stream<Wait> waits(List<CellRow> some) {
        return some.stream().flatMap(cell -> SHARES.stream().map(share -> Wait.of(results, cell, share)));
    }

    private static String name(int index) {
        return "for " + Wording.percent(SHARES.get(index)) + " success";
    }
}
