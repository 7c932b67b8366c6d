package io.github.antproof.experiment.run;

import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.store.Block;
import io.github.antproof.experiment.store.Task;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Cuts work into Spark jobs. A task is lost with its executor, and a job's tasks must fit the driver, so each job is a
 * bounded number of tasks, sized to a few seconds by what the jobs before it measured.
 */
final class SparkJobBatcher {
    private static final long NANOS_PER_TASK = 2_000_000_000L;
    /** Cores idle while a job's last tasks end; this many tasks each keeps that to a few percent. */
    private static final int TASKS_PER_CORE = 32;

    private final Plan plan;
    private final Deque<Task> backlog;
    private final Map<String, Pace> paces = new HashMap<>();

    SparkJobBatcher(Plan plan, List<Task> tasks) {
        this.plan = plan;
        backlog = new ArrayDeque<>(tasks);
    }

    synchronized boolean hasNext() {
        return !backlog.isEmpty();
    }

    synchronized List<Task> next(int cores) {
        List<Task> wave = new ArrayList<>();
        Deque<Task> postponed = new ArrayDeque<>();
        int probes = 1 + cores / backlog.size();
        while (!backlog.isEmpty() && wave.size() < TASKS_PER_CORE * cores) {
            Task rest = backlog.pop();
            Pace pace = pace(rest.key(plan));
            long size = pace.runsWithin(NANOS_PER_TASK);
            // While too few runs are timed to trust a full size, a cell gives only enough tasks to keep cores busy.
            boolean full = (size + 1) * pace.nanosPerRun() > NANOS_PER_TASK;
            for (int pieces = full ? TASKS_PER_CORE * cores - wave.size() : probes;
                    pieces > 0 && rest != null;
                    pieces--) {
                Task piece = rest.head(size);
                wave.add(piece);
                rest = rest.after(piece).orElse(null);
            }
            if (rest != null) {
                postponed.push(rest);
            }
        }
        postponed.forEach(backlog::push);
        return wave;
    }

    synchronized void note(Block block) {
        pace(block.key()).note(block);
    }

    private Pace pace(String key) {
        return paces.computeIfAbsent(key, unknown -> new Pace());
    }
}
