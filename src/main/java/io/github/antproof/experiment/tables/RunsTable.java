package io.github.antproof.experiment.tables;

import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.probes.Span;
import io.github.antproof.engine.probes.TransitionProbe;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.run.JudgedCell;
import io.github.antproof.experiment.store.Journal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** runs.csv, streamed from the journal in batches, so that ten million runs need no more memory than ten thousand. */
final class RunsTable {
    private static final int BATCH = 4096;

    private record Row(PlannedCell cell, long run, RunRecord record) {}

    private final TableColumns<Row> columns = new TableColumns<>("runs", Row::cell)
            .whole("run", Row::run)
            .wholeIfAny("t_star", row -> row.record.tStar())
            .wholeIfAny("transition", row -> finished(TransitionProbe.transition(row.record, row.cell.cell())))
            .wholeIfAny("floor_time", row -> finished(TransitionProbe.floorTime(row.record, row.cell.cell())))
            .real("best", row -> row.cell.setup().instance().objective(row.record.best()));
    private final List<Row> batch = new ArrayList<>();
    private final TableSink sink;

    private RunsTable(TableSink sink) {
        this.sink = sink;
    }

    static void write(List<JudgedCell> cells, Journal journal, TableSink sink) {
        RunsTable table = new RunsTable(sink);
        for (JudgedCell cell : cells) {
            journal.forEachRun(cell.planned(), (run, record) -> table.add(new Row(cell.planned(), run, record)));
        }
        table.flush();
    }

    /** A duration that was measured to its end. */
    static OptionalLong finished(Optional<Span> span) {
        return span.map(Span::finished).orElseGet(OptionalLong::empty);
    }

    private void add(Row row) {
        batch.add(row);
        if (batch.size() == BATCH) {
            flush();
        }
    }

    private void flush() {
        try {
            columns.write(batch, sink);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        batch.clear();
    }
}
