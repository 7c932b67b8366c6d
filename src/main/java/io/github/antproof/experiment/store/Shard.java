package io.github.antproof.experiment.store;

import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.problem.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Part {@code index}, from 1, of {@code count}: a slice of every cell's runs, so that all parts take about as long. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    private static final int MOST = 100_000;
    /** A round is at most this fraction of the runs before it, which bounds how unevenly the last one is dealt. */
    private static final int ROUND_SHARE = 8;

    public static Shard parse(String text) {
        String[] parts = text.split("/", -1);
        if (text.matches("\\d{1,6}/\\d{1,6}")) {
            Shard shard = new Shard(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
            if (shard.index >= 1 && shard.index <= shard.count && shard.count <= MOST) {
                return shard;
            }
        }
        throw new BadInputException("--shard must be I/N with 1 <= I <= N <= " + MOST + ", not " + text);
    }

    /** This part's work. Cells that are the same in all but their study are listed once. */
    public List<Task> tasks(Plan plan) {
        List<Task> tasks = new ArrayList<>();
        Map<String, Long> listed = new HashMap<>();
        for (PlannedCell cell : plan.cells()) {
            // Slices rotate from cell to cell, or cells with few runs would all fall to one part.
            int slice = (index - 1 + cell.number()) % count;
            if (cell.exact().isPresent() && listed.put(cell.exact().get().key(), 0L) == null && slice == 0) {
                tasks.add(Task.curve(cell.number()));
            }
            long before = listed.getOrDefault(cell.runsKey(), 0L);
            listed.put(cell.runsKey(), Math.max(before, cell.runs()));
            deal(cell, slice, before, tasks);
        }
        return tasks;
    }

    /**
     * Runs are dealt in rounds of growing size, a slice of each to every part. A run's part thus does not depend on how
     * many runs there are, and a part's journal stays of use when {@code runs} is raised.
     */
    private void deal(PlannedCell cell, int slice, long before, List<Task> tasks) {
        for (long dealt = 0; dealt < cell.runs(); ) {
            long width = count == 1 ? cell.runs() : Math.max(1, dealt / ROUND_SHARE / count);
            long from = Math.max(before, dealt + slice * width);
            long to = Math.min(cell.runs(), dealt + (slice + 1) * width);
            if (to > from) {
                tasks.add(new Task(cell.number(), from + 1, to - from));
            }
            dealt += count * width;
        }
    }

    /** What a journal still lacks of it. */
    public List<Task> missing(Plan plan, Journal journal, Reuse reuse) {
        return tasks(plan).stream()
                .flatMap(task -> journal.missing(plan, task, reuse).stream())
                .toList();
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
