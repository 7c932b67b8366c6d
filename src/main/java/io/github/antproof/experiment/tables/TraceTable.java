package io.github.antproof.experiment.tables;

import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.claims.evidence.SpanBounds;
import io.github.antproof.colony.run.KernelKind;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.Run;
import io.github.antproof.engine.RunWatcher;
import io.github.antproof.engine.SolutionTrails;
import io.github.antproof.engine.probes.TransitionProbe;
import io.github.antproof.engine.simulate.Simulation;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.run.JudgedCell;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** trace.csv: the trails of one run of each study, around its t*. */
final class TraceTable {
    private static final int EVEN_ROWS = 390;
    private static final long MOST_SHOWN = 1_000_000;

    private record Row(
            PlannedCell cell,
            Evidence.Showcase shown,
            long t,
            double onMin,
            double onMax,
            double offMin,
            double offMax) {}

    private TraceTable() {}

    static void write(List<JudgedCell> cells, TableSink sink) throws IOException {
        Set<String> studies = new HashSet<>();
        List<Row> rows = new ArrayList<>();
        for (JudgedCell cell : cells) {
            cell.evidence()
                    .showcase()
                    .filter(shown -> studies.add(cell.study()))
                    .ifPresent(shown -> trace(cell.planned(), shown, rows));
        }
        new TableColumns<>("trace", Row::cell)
                .whole("run", row -> row.shown.run())
                .whole("t", Row::t)
                .real("on_min", Row::onMin)
                .real("on_max", Row::onMax)
                .real("off_min", Row::offMin)
                .real("off_max", row -> Double.isInfinite(row.offMin) ? row.offMin : row.offMax)
                .whole("t_star", row -> row.shown.record().tStar().orElseThrow())
                .wholeIfAny(
                        "transition",
                        row -> RunsTable.finished(TransitionProbe.transition(row.shown.record(), row.cell.cell())))
                .wholeIfAny(
                        "floor_time",
                        row -> RunsTable.finished(TransitionProbe.floorTime(row.shown.record(), row.cell.cell())))
                .write(rows, sink);
    }

    private static void trace(PlannedCell planned, Evidence.Showcase shown, List<Row> rows) {
        Cell full = planned.cell();
        long tStar = shown.record().tStar().orElseThrow();
        TransitionProbe.Aftermath after =
                shown.record().reading(TransitionProbe.Aftermath.class).orElseThrow();
        SpanBounds bounds = SpanBounds.of(full.setup());
        double settles = Double.isFinite(bounds.floorTimeCorrected()) ? bounds.floorTimeCorrected() : 0;
        long reach = (long) Math.min(
                (double) MOST_SHOWN,
                5 + 1.5 * Math.max(settles, 3 / full.setup().rho()));
        long base = full.offsetBase(tStar);
        long from = Math.max(1, tStar - reach);
        long to = base + reach;
        long stride = (to - from) / EVEN_ROWS + 1;
        Set<Long> marks = new HashSet<>(List.of(
                tStar,
                base + after.transition().value(),
                base + after.floorTime().value()));
        // A run is the same under a shorter horizon, and what comes after the window need not be made again.
        Cell cell = new Cell(
                full.setup(),
                full.key(),
                Math.min(full.iterations(), to),
                false,
                Cell.Depth.TRAILS,
                full.engine(),
                List.of());
        Simulation simulation = new Simulation(new CellCache(cell), KernelKind.best());
        simulation.run(shown.run());
        SolutionTrails optimal = new SolutionTrails(cell.setup().graph());
        optimal.mark(simulation.firstOptimum().orElseThrow());
        simulation.replay(shown.run(), new RunWatcher() {
            @Override
            public void jumped(Run run, long start) {
                beforeAnts(run);
            }

            @Override
            public void beforeAnts(Run run) {
                long t = run.t();
                if (t >= from && t <= to && ((t - from) % stride == 0 || marks.contains(t))) {
                    optimal.measure(run.colony().trails());
                    rows.add(new Row(
                            planned, shown, t, optimal.onMin(), optimal.onMax(), optimal.offMin(), optimal.offMax()));
                }
            }
        });
    }
}
