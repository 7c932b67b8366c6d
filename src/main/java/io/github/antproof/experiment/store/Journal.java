package io.github.antproof.experiment.store;

import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.exact.ExactCurve;
import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.plan.PlannedCell;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The finished work of a results folder, by cell key and run number. Nothing is ever removed: work for other
 * parameters has other keys, and stays where it is.
 */
public final class Journal implements Closeable {
    /** Receives runs in order. */
    public interface RunVisitor {
        void visit(long run, RunRecord record);
    }

    private final JournalFile file;
    private final Map<String, BlockIndex> index = new HashMap<>();

    private Journal(JournalFile file) {
        this.file = file;
    }

    public static Journal open(Path path, boolean writable, Consumer<String> warnings) throws IOException {
        Journal journal = new Journal(new JournalFile(path, writable));
        try {
            long damaged = journal.file.scan(journal::note);
            if (damaged > 0) {
                warnings.accept(
                        path + ": " + damaged + " damaged bytes are passed over; runs that they held are made again");
            }
            return journal;
        } catch (IOException | RuntimeException e) {
            journal.close();
            throw e;
        }
    }

    private void note(Block block, long position) {
        blocks(block.key()).add(block, position);
    }

    public synchronized void append(Block block) {
        try {
            note(block, file.append(block));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The parts of a task that are not here yet. */
    synchronized List<Task> missing(Plan plan, Task task) {
        return blocks(task.key(plan)).gaps(task);
    }

    /** Visits runs 1 to {@code runs} of a cell, which must all be here, each once. */
    public void forEachRun(PlannedCell cell, RunVisitor visitor) {
        long next = 1;
        long[] positions = positions(cell.runsKey());
        for (int at = 0; at < positions.length && next <= cell.runs(); at++) {
            Block block = read(cell.runsKey(), positions[at]);
            RunCodec.Reader reader = block.runs();
            for (long run = block.first(); run < block.first() + block.count() && run <= cell.runs(); run++) {
                RunRecord record = reader.next();
                if (run == next) {
                    visitor.visit(next++, record);
                }
            }
        }
        if (next <= cell.runs()) {
            throw new IllegalStateException("run " + next + " of cell " + cell.number() + " is not in the journal");
        }
    }

    public ExactCurve curve(PlannedCell.ExactRequest request) {
        return read(request.key(), positions(request.key())[0]).curve();
    }

    /** Copies those of another journal's blocks under a key that hold anything new. */
    synchronized void take(Journal other, String key) {
        for (long position : other.positions(key)) {
            Block block = other.read(key, position);
            if (!blocks(key).gaps(new Task(0, block.first(), block.count())).isEmpty()) {
                append(block);
            }
        }
    }

    private BlockIndex blocks(String key) {
        return index.computeIfAbsent(key, unknown -> new BlockIndex());
    }

    private synchronized long[] positions(String key) {
        return blocks(key).positions();
    }

    private Block read(String key, long position) {
        try {
            return file.blockAt(position, key);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public synchronized void close() throws IOException {
        file.close();
    }
}
