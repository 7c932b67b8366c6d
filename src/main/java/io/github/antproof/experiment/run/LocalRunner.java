package io.github.antproof.experiment.run;

import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.store.Block;
import io.github.antproof.experiment.store.Task;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs tasks on threads. Each takes bites that it sizes by the clock; the results do not depend on the bites. */
public record LocalRunner(int threads) implements Runner {
    private static final long NANOS_PER_BITE = 1_000_000_000L;

    @Override
    public void run(Plan plan, List<Task> tasks, Consumer<Block> finished) {
        run(plan, tasks, finished, Notices.LOGGED);
    }

    @Override
    public void run(Plan plan, List<Task> tasks, Consumer<Block> finished, Notices notices) {
        Backlog backlog = new Backlog(tasks, threads);
        ExecutorService pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "antproof-worker");
            // After a failure elsewhere, a long run must not keep the process alive.
            thread.setDaemon(true);
            return thread;
        });
        try {
            CompletionService<Boolean> workers = new ExecutorCompletionService<>(pool);
            List<Future<Boolean>> started = new ArrayList<>();
            LatestCache caches = new LatestCache();
            for (int thread = 0; thread < threads; thread++) {
                started.add(workers.submit(() -> work(new Worker(plan, caches, notices), backlog, finished), true));
            }
            for (int left = started.size(); left > 0; left--) {
                workers.take().get();
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        } finally {
            backlog.clear();
            pool.shutdown();
        }
    }

    private static void work(Worker worker, Backlog backlog, Consumer<Block> finished) {
        Pace pace = new Pace();
        int cell = 0;
        for (Task bite = backlog.take(cell, 1);
                bite != null;
                bite = backlog.take(cell, pace.runsWithin(NANOS_PER_BITE))) {
            // The last bite alone sets the pace, which changes as the JIT compiler and the caches catch up.
            Pace latest = new Pace();
            worker.perform(bite, finished.andThen(latest::note));
            pace = latest;
            cell = bite.isCurve() ? 0 : bite.cell();
        }
    }

    /** The tasks that no thread has begun. */
    private static final class Backlog {
        private final Deque<Task> tasks;
        private final int threads;

        Backlog(List<Task> tasks, int threads) {
            this.tasks = new ArrayDeque<>(tasks);
            this.threads = threads;
        }

        /** At most {@code appetite} runs if they are of the cell that the thread knows, and else one. */
        synchronized @Nullable Task take(int knownCell, long appetite) {
            Task next = tasks.poll();
            if (next == null) {
                return null;
            }
            long fairShare = Math.max(1, next.count() / (tasks.isEmpty() ? 2L * threads : 1));
            Task bite = next.head(next.cell() == knownCell ? Math.min(appetite, fairShare) : 1);
            next.after(bite).ifPresent(tasks::push);
            return bite;
        }

        synchronized void clear() {
            tasks.clear();
        }
    }
}
