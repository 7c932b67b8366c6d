package io.github.antproof.report.figures;

import io.github.antproof.report.chart.Axis;
import io.github.antproof.report.chart.Chart;
import io.github.antproof.report.chart.Panel;
import io.github.antproof.report.chart.Pen;
import io.github.antproof.report.chart.Series;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Hypotheses;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import io.github.antproof.report.read.TableRow;
import io.github.antproof.report.text.Symbols;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** The transition against ρ, and the limiting construction probability against τmax/τmin. */
final class SweepFigures {
    private static final int MOST_MARKERS = 30;
    private static final Pen MEASURED = Pen.BLUE.with(Pen.Dash.NONE).marked();
    private static final Pen PRINTED = Curves.Bound.PRINTED.pen();
    private static final String JOINED = "Lines join the values at the cells that were run.";

    private SweepFigures() {}

    static List<Figure> transition(Results results) {
        Shortlist<Sweep> sweeps = Sweep.shortlist(
                Sweep.over("rho", Set.of("rho"), results, Schema.TRANSITION, row -> row.has("transition_median")));
        List<Panel> panels = sweeps.shown().stream()
                .map(sweep -> sweep.panel(
                        cell -> results.hypotheses("theorem-2", cell),
                        Series.line("Theorem 2's " + Symbols.T0, PRINTED, sweep.points("transition_bound")),
                        Series.line("sharp bound", Curves.Bound.SHARP.pen(), sharpBound(results, sweep)),
                        Series.line("longest measured", MEASURED, sweep.points("transition_max")),
                        Series.line(
                                "median",
                                Pen.BLACK.with(Pen.Dash.THIN).marked(MOST_MARKERS),
                                sweep.points("transition_median"))))
                .toList();
        Chart chart = new Chart(
                "The transition against the evaporation rate",
                new Axis("evaporation rate ρ", Axis.Scale.LOG),
                new Axis("transition (iterations)", Axis.Scale.LOG_FROM_ZERO),
                panels,
                sweeps.note("sweeps"));
        return figure(
                "transition",
                sweeps,
                Wording.sentences(
                        "The transition lasts from t* until every trail on s* is above every trail off it.",
                        range(
                                sweeps,
                                "The longest takes",
                                row -> row.number("transition_max") / row.number("transition_bound"),
                                " times Theorem 2's " + Symbols.T0
                                        + ", which no run should exceed where the theorem applies.")),
                chart);
    }

    static List<Figure> limit(Results results) {
        Shortlist<Sweep> sweeps = Sweep.shortlist(Sweep.over(
                "tau_ratio",
                Set.of("tau_ratio", "tau_min"),
                results,
                Schema.LIMIT,
                row -> row.has("sampled") || row.has("exact")));
        List<Panel> panels = sweeps.shown().stream()
                .map(sweep -> sweep.panel(
                        cell -> results.hypotheses("corollary-1", cell),
                        Series.line("Corollary 1", PRINTED, sweep.points("bound")),
                        Series.line("exact", Pen.BLACK.with(Pen.Dash.THIN), sweep.points("exact")),
                        Series.errorBars(
                                "sampled, with its interval", MEASURED, sweep.points("sampled", "lower", "upper"))))
                .toList();
        Chart chart = new Chart(
                "The limiting probability against " + Symbols.TAU_RATIO,
                new Axis(Symbols.TAU_RATIO, Axis.Scale.LOG),
                new Axis("P(an ant builds s*)", Axis.Scale.PROBABILITY),
                panels,
                sweeps.note("sweeps"));
        return figure(
                "limit",
                sweeps,
                Wording.sentences(
                        range(
                                sweeps,
                                "Once the trails have settled, one ant builds s* with a chance of",
                                row -> row.number(row.has("exact") ? "exact" : "sampled"),
                                "."),
                        range(
                                sweeps,
                                "Corollary 1's bound, a promise only where its hypotheses are met, is",
                                row -> row.number("bound"),
                                ".")),
                chart);
    }

    /** The sharp form needs more than Theorem 2 does, so the panel's title cannot speak for it. */
    private static List<Series.Point> sharpBound(Results results, Sweep sweep) {
        boolean applies =
                sweep.cells().stream().allMatch(cell -> results.hypotheses("theorem-2-sharp", cell) == Hypotheses.MET);
        return applies ? sweep.points("transition_bound_sharp") : List.of();
    }

    /** A sentence around the least and the largest value over the sweeps; empty if there is none. */
    private static String range(
            Shortlist<Sweep> sweeps, String opening, ToDoubleFunction<TableRow> value, String closing) {
        DoubleSummaryStatistics span = sweeps.shown().stream()
                .flatMap(sweep -> sweep.rows().stream())
                .mapToDouble(value)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (span.getCount() == 0) {
            return "";
        }
        String from = Wording.number(span.getMin());
        String to = Wording.number(span.getMax());
        return opening + " " + (from.equals(to) ? to : from + " to " + to) + closing;
    }

    private static List<Figure> figure(String name, Shortlist<Sweep> sweeps, String findings, Chart chart) {
        List<CellRow> cells =
                sweeps.shown().stream().flatMap(sweep -> sweep.cells().stream()).toList();
        String caption = Wording.sentences(findings, JOINED, sweeps.leftOut(Sweep::title, name + ".csv"));
        return cells.isEmpty() ? List.of() : List.of(new Figure(name, Figure.Topic.CLAIMS, cells, caption, chart));
    }
}
