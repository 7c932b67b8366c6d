package io.github.antproof.experiment.store;

import io.github.antproof.engine.Cell;
import io.github.antproof.engine.RunRecord;
import java.util.Iterator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Goes forward through blocks that are in the order of their first runs, and may overlap or leave gaps. */
final class RunCursor {
    private final Iterator<Block> blocks;
    private final Format1Record format1;
    private RunCodec.@Nullable Reader reader;
    private long next;
    private long end;

    RunCursor(Iterator<Block> blocks, Cell cell) {
        this.blocks = blocks;
        format1 = new Format1Record(cell);
    }

    /** The record of a run after all those asked for so far; empty if no block holds it. */
    Optional<RunRecord> seek(long run) {
        while (end <= run && blocks.hasNext()) {
            Block block = blocks.next();
            reader = block.runs();
            next = block.first();
            end = next + block.count();
        }
        if (reader == null || run < next || run >= end) {
            return Optional.empty();
        }
        for (; next < run; next++) {
            reader.next(format1);
        }
        next++;
        return Optional.of(reader.next(format1));
    }
}
