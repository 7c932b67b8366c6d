package io.github.antproof.experiment.store;

import io.github.antproof.engine.Cell;
import io.github.antproof.engine.ProbeKind;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.exact.ExactCurve;
import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.plan.PlannedCell;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

    /** Under one key, blocks that name the same probes form a layer. Runs that were made again are in several. */
    private final Map<String, Map<Optional<List<String>>, BlockIndex>> index = new HashMap<>();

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
        layerOf(block).add(block, position);
    }

    public synchronized void append(Block block) {
        try {
            note(block, file.append(block));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The keys under which it holds anything. */
    synchronized Set<String> keys() {
        return Set.copyOf(index.keySet());
    }

    /** The parts of a task that are not here yet. */
    synchronized List<Task> missing(Plan plan, Task task, Reuse reuse) {
        Cell cell = plan.cell(task.cell()).cell();
        List<String> wanted = reuse == Reuse.EVERY_RUN || task.isCurve()
                ? List.of()
                : cell.probes().stream().map(ProbeKind::name).toList();
        List<Task> gaps = List.of(task);
        for (var layer : index.getOrDefault(task.key(plan), Map.of()).entrySet()) {
            if (wanted.isEmpty()
                    || layer.getKey().orElseGet(new Format1Record(cell)::probes).containsAll(wanted)) {
                gaps = gaps.stream()
                        .flatMap(gap -> layer.getValue().gaps(gap).stream())
                        .toList();
            }
        }
        return gaps;
    }

    /** Visits runs 1 to {@code runs} of a cell, which must all be here, each once and with all that it was measured for. */
    public void forEachRun(PlannedCell cell, RunVisitor visitor) {
        List<RunCursor> layers = positions(cell.runsKey()).stream()
                .map(layer -> new RunCursor(
                        Arrays.stream(layer)
                                .mapToObj(at -> read(cell.runsKey(), at))
                                .iterator(),
                        cell.cell()))
                .toList();
        for (long run = 1; run <= cell.runs(); run++) {
            RunRecord joined = null;
            for (RunCursor layer : layers) {
                RunRecord record = layer.seek(run).orElse(null);
                joined = joined == null ? record : record == null ? joined : joined.joinedWith(record);
            }
            if (joined == null) {
                throw new IllegalStateException("run " + run + " of cell " + cell.number() + " is not in the journal");
            }
            visitor.visit(run, joined);
        }
    }

    public ExactCurve curve(PlannedCell.ExactRequest request) {
        return read(request.key(), positions(request.key()).get(0)[0]).curve();
    }

    /** Copies those of another journal's blocks under a key that hold anything new. */
    synchronized void take(Journal other, String key) {
        for (long[] layer : other.positions(key)) {
            for (long position : layer) {
                Block block = other.read(key, position);
                if (!layerOf(block)
                        .gaps(new Task(0, block.first(), block.count()))
                        .isEmpty()) {
                    append(block);
                }
            }
        }
    }

    private BlockIndex layerOf(Block block) {
        return index.computeIfAbsent(block.key(), unknown -> new LinkedHashMap<>())
                .computeIfAbsent(
                        block.isCurve() ? Optional.empty() : block.runs().probes(), unknown -> new BlockIndex());
    }

    private synchronized List<long[]> positions(String key) {
        return index.getOrDefault(key, Map.of()).values().stream()
                .map(BlockIndex::positions)
                .toList();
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
