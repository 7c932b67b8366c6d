package io.github.antproof.experiment.tables;

import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.probes.Span;
import io.github.antproof.engine.probes.TransitionProbe;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.run.JudgedCell;
import io.github.antproof.experiment.store.Journal;
import io.github.antproof.problem.numbers.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** runs.csv, streamed from the journal in batches, so that ten million runs need no more memory than ten thousand. */
final class RunsTable {
    private static final int BATCH = 4096;

    private final IntColumn cell = IntColumn.create("cell");
    private final StringColumn study = StringColumn.create("study");
    private final LongColumn run = LongColumn.create("run");
    private final LongColumn tStar = LongColumn.create("t_star");
    private final LongColumn transition = LongColumn.create("transition");
    private final LongColumn floorTime = LongColumn.create("floor_time");
    private final StringColumn best = StringColumn.create("best");
    private final Table batch = Table.create("runs", cell, study, run, tStar, transition, floorTime, best);
    private final Map<Double, String> bestAsText = new HashMap<>();
    private final Writer out;

    private RunsTable(Writer out) {
        this.out = out;
    }

    static void write(List<JudgedCell> cells, Journal journal, Path folder) throws IOException {
        try (Writer out = Files.newBufferedWriter(folder.resolve("runs.csv"))) {
            RunsTable table = new RunsTable(out);
            table.flush(true);
            for (JudgedCell cell : cells) {
                journal.forEachRun(cell.planned(), (run, record) -> table.add(cell.planned(), run, record));
            }
            table.flush(false);
        }
    }

    /** A duration that was measured to its end. */
    static OptionalLong finished(Optional<Span> span) {
        return span.map(Span::finished).orElseGet(OptionalLong::empty);
    }

    private void add(PlannedCell planned, long number, RunRecord record) {
        cell.append(planned.number());
        study.append(TableColumns.guarded(planned.study()));
        run.append(number);
        append(tStar, record.tStar());
        append(transition, finished(TransitionProbe.transition(record, planned.cell())));
        append(floorTime, finished(TransitionProbe.floorTime(record, planned.cell())));
        best.append(bestAsText.computeIfAbsent(planned.setup().instance().objective(record.best()), Numbers::text));
        if (run.size() == BATCH) {
            flush(false);
        }
    }

    private static void append(LongColumn column, OptionalLong value) {
        value.ifPresentOrElse(column::append, column::appendMissing);
    }

    private void flush(boolean header) {
        try {
            out.write(TableColumns.csv(batch, header));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        batch.clear();
        bestAsText.clear();
    }
}
