package io.github.antproof.experiment.tables;

import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.claims.stats.Histogram;
import io.github.antproof.engine.Sighting;
import io.github.antproof.engine.probes.BestSoFarProbe;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.store.Journal;
import io.github.antproof.problem.Instance;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** best.csv: the best value so far at each checkpoint, over the runs of each cell that asks for it. */
final class BestTable {
    private record Row(PlannedCell cell, long t, double mean, double q25, double median, double q75, long runs) {}

    private final PlannedCell cell;
    private final ValueCounts changes;
    private long unwatched;

    private BestTable(PlannedCell cell, Journal journal) {
        this.cell = cell;
        changes = new ValueCounts(cell.checkpoints().size());
        journal.forEachRun(
                cell,
                (run, record) ->
                        record.reading(BestSoFarProbe.Descent.class).ifPresentOrElse(this::add, () -> unwatched++));
    }

    /** Returns a warning for each cell with runs that had to be left out. */
    static List<String> write(List<SampledCell> cells, Journal journal, TableSink sink) throws IOException {
        List<PlannedCell> asking = cells.stream()
                .map(SampledCell::planned)
                .filter(cell -> cell.asked().bestSoFar())
                .toList();
        List<Row> rows = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (PlannedCell cell : asking) {
            BestTable table = new BestTable(cell, journal);
            rows.addAll(table.rows());
            if (table.unwatched > 0) {
                warnings.add("cell " + cell.number() + ": best.csv leaves out " + table.unwatched + " of its "
                        + cell.runs() + " runs, which were stored without best_so_far; " + Evidence.HOW_TO_MEASURE);
            }
        }
        if (!asking.isEmpty()) {
            new TableColumns<>("best", Row::cell)
                    .whole("t", Row::t)
                    .real("mean", Row::mean)
                    .real("q25", Row::q25)
                    .real("median", Row::median)
                    .real("q75", Row::q75)
                    .whole("runs", Row::runs)
                    .write(rows, sink);
        }
        return warnings;
    }

    /** A run holds a value from the first checkpoint that sees it to the first that sees the next one. */
    private void add(BestSoFarProbe.Descent descent) {
        if (!changes.hasRoom()) {
            return;
        }
        Instance instance = cell.setup().instance();
        List<Sighting> steps = descent.steps();
        int end = cell.checkpoints().size();
        int from = 0;
        for (int step = 0; step < steps.size(); step++) {
            int until = step + 1 < steps.size()
                    ? firstCheckpointFrom(steps.get(step + 1).t())
                    : end;
            if (from < until) {
                double best = instance.objective(steps.get(step).value());
                changes.add(from, best);
                if (until < end) {
                    changes.remove(until, best);
                }
            }
            from = until;
        }
    }

    private int firstCheckpointFrom(long t) {
        int index = Collections.binarySearch(cell.checkpoints(), t);
        return index < 0 ? -index - 1 : index;
    }

    private List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        Histogram bests = Histogram.EMPTY;
        for (int index = 0;
                unwatched < cell.runs() && index < cell.checkpoints().size();
                index++) {
            bests = bests.plus(changes.at(index));
            rows.add(new Row(
                    cell,
                    cell.checkpoints().get(index),
                    bests.mean(),
                    bests.quantile(0.25),
                    bests.quantile(0.5),
                    bests.quantile(0.75),
                    bests.size()));
        }
        return rows;
    }
}
