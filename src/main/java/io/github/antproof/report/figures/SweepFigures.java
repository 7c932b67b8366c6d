package io.github.antproof.report.figures;

import io.github.antproof.report.chart.Axis;
import io.github.antproof.report.chart.Chart;
import io.github.antproof.report.chart.Panel;
import io.github.antproof.report.chart.Pen;
import io.github.antproof.report.chart.Series;
import io.github.antproof.report.read.Hypotheses;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import io.github.antproof.report.text.Symbols;
import io.github.antproof.report.text.Words;
import java.util.List;
import java.util.Set;

/** The transition against ρ, and the limiting construction probability against τmax/τmin. */
public final class SweepFigures {
    private static final int MOST_MARKERS = 30;
    private static final Pen MEASURED = Pen.BLUE.with(Pen.Dash.NONE).marked();
    private static final Pen PRINTED = Curves.Bound.PRINTED.pen();
    private static final String JOINED = " Lines join the values at the cells that were run.";

    private SweepFigures() {}

    public static List<Figure> transition(Results results) {
        List<Sweep> sweeps =
                Sweep.over("rho", Set.of("rho"), results, Schema.TRANSITION, row -> row.has("transition_median"));
        List<Panel> panels = Sweep.shown(sweeps).stream()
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
                note(panels, sweeps));
        return figure(
                "transition",
                "Iterations after t* until every trail on s* is above every trail off it. Where Theorem 2 applies, it says that no run takes longer than "
                        + Symbols.T0 + ".",
                chart);
    }

    public static List<Figure> limit(Results results) {
        List<Sweep> sweeps = Sweep.over(
                "tau_ratio",
                Set.of("tau_ratio", "tau_min"),
                results,
                Schema.LIMIT,
                row -> row.has("sampled") || row.has("exact"));
        List<Panel> panels = Sweep.shown(sweeps).stream()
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
                note(panels, sweeps));
        return figure(
                "limit",
                "The chance that one ant builds s* once the trails have settled. Where Corollary 1 applies, it bounds that chance from below.",
                chart);
    }

    /** The sharp form needs more than Theorem 2 does, so the panel's title cannot speak for it. */
    private static List<Series.Point> sharpBound(Results results, Sweep sweep) {
        boolean applies =
                sweep.cells().stream().allMatch(cell -> results.hypotheses("theorem-2-sharp", cell) == Hypotheses.MET);
        return applies ? sweep.points("transition_bound_sharp") : List.of();
    }

    private static String note(List<Panel> panels, List<Sweep> sweeps) {
        return Words.shown(panels.size(), sweeps.size(), "sweeps").strip();
    }

    private static List<Figure> figure(String name, String caption, Chart chart) {
        return chart.panels().isEmpty() ? List.of() : List.of(new Figure(name, Figure.Topic.CLAIMS, List.of(), caption + JOINED, chart));
    }
}
