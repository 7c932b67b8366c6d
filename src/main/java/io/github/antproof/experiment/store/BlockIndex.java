package io.github.antproof.experiment.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Which runs of one cell a journal holds, and where. A week on many cores makes tens of millions of blocks, so each
 * takes two longs here and no object.
 */
final class BlockIndex {
    /** The end of each stretch of runs without a gap, by its first run. */
    private final NavigableMap<Long, Long> stretches = new TreeMap<>();
    /** A block's first run in the upper half and its place in {@link #positions} in the lower, so that they sort. */
    private long[] order = new long[2];

    private long[] positions = new long[2];
    private int size;

    void add(Block block, long position) {
        if (size == order.length) {
            order = Arrays.copyOf(order, size + size / 2);
            positions = Arrays.copyOf(positions, order.length);
        }
        order[size] = (block.first() << Integer.SIZE) | size;
        positions[size++] = position;
        cover(block.first(), block.first() + block.count());
    }

    private void cover(long first, long end) {
        long from = first;
        long to = end;
        for (Map.Entry<Long, Long> touching = stretches.floorEntry(to);
                touching != null && touching.getValue() >= from;
                touching = stretches.floorEntry(to)) {
            from = Math.min(from, touching.getKey());
            to = Math.max(to, touching.getValue());
            stretches.remove(touching.getKey());
        }
        stretches.put(from, to);
    }

    /** The parts of a task that no block holds. */
    List<Task> gaps(Task task) {
        List<Task> gaps = new ArrayList<>();
        Map.Entry<Long, Long> before = stretches.floorEntry(task.first());
        long next = Math.max(task.first(), before == null ? 0 : before.getValue());
        for (Map.Entry<Long, Long> held :
                stretches.subMap(task.first(), false, task.end(), false).entrySet()) {
            gaps.add(new Task(task.cell(), next, held.getKey() - next));
            next = held.getValue();
        }
        if (next < task.end()) {
            gaps.add(new Task(task.cell(), next, task.end() - next));
        }
        return gaps;
    }

    /** The positions of the blocks, in the order of their first runs. */
    long[] positions() {
        Arrays.sort(order, 0, size);
        return Arrays.stream(order, 0, size)
                .map(entry -> positions[(int) entry])
                .toArray();
    }
}
