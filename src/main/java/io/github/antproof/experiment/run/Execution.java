package io.github.antproof.experiment.run;

import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.store.Block;
import io.github.antproof.experiment.store.Journal;
import io.github.antproof.experiment.store.Reuse;
import io.github.antproof.experiment.store.Shard;
import io.github.antproof.experiment.store.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Brings a journal up to date with a plan. */
public final class Execution implements Notices {
    /** A pilot is one in so many of a cell's runs. The first warms the JIT compiler up, and the second is a fair sample. */
    private static final int[] PILOT_SHARES = {256, 16};

    private static final long LARGEST_PILOT = 256;

    private final Journal journal;
    private final Progress progress;
    private final Forecast forecast;
    private final long pilotRuns;
    private final Set<Integer> warnedOf = new HashSet<>();
    private final Map<String, Integer> curvesUnderWay = new HashMap<>();
    private long runs;

    private Execution(Journal journal, Progress progress, Forecast forecast, long pilotRuns) {
        this.journal = journal;
        this.progress = progress;
        this.forecast = forecast;
        this.pilotRuns = pilotRuns;
    }

    public static void complete(
            Plan plan, Shard shard, Reuse reuse, Journal journal, Runner runner, Progress progress) {
        List<Task> missing = shard.missing(plan, journal, reuse);
        try (progress) {
            progress.begin(runsIn(missing), runsIn(shard.tasks(plan)) - runsIn(missing));
            if (!missing.isEmpty()) {
                List<Task> ordered = new ArrayList<>();
                List<Task> rest = takePilots(missing, ordered);
                Execution execution = new Execution(journal, progress, new Forecast(plan, missing), runsIn(ordered));
                ordered.addAll(rest);
                missing.stream()
                        .filter(task -> !task.isCurve())
                        .map(Task::cell)
                        .distinct()
                        .forEach(cell -> LongRuns.foreseen(plan.cell(cell)).ifPresent(progress::warn));
                runner.run(plan, ordered, execution::file, execution);
            }
        }
    }

    private static long runsIn(List<Task> tasks) {
        return tasks.stream()
                .filter(task -> !task.isCurve())
                .mapToLong(Task::count)
                .sum();
    }

    /**
     * A few runs of every cell come before the rest. Cells differ in cost by orders of magnitude that no formula
     * foresees, so only then is the time left known; and a cell that fails does so early. Returns the rest.
     */
    private static List<Task> takePilots(List<Task> tasks, List<Task> pilots) {
        tasks.stream().filter(Task::isCurve).forEach(pilots::add);
        List<Task> rest = tasks.stream().filter(task -> !task.isCurve()).toList();
        for (int share : PILOT_SHARES) {
            rest = takeShare(rest, share, pilots);
        }
        return rest;
    }

    private static List<Task> takeShare(List<Task> tasks, int share, List<Task> pilots) {
        Map<Integer, Long> wanted = new HashMap<>();
        tasks.forEach(task -> wanted.merge(task.cell(), task.count(), Long::sum));
        wanted.replaceAll((cell, runs) -> Math.min(LARGEST_PILOT, 1 + runs / share));
        List<Task> rest = new ArrayList<>();
        for (Task task : tasks) {
            Task pilot = task.head(wanted.getOrDefault(task.cell(), 0L));
            wanted.merge(task.cell(), -pilot.count(), Long::sum);
            if (pilot.count() > 0) {
                pilots.add(pilot);
            }
            task.after(pilot).ifPresent(rest::add);
        }
        return rest;
    }

    @Override
    public synchronized void longRun(PlannedCell cell, String warning) {
        if (warnedOf.add(cell.number())) {
            progress.warn(warning);
        }
    }

    @Override
    public synchronized void curve(PlannedCell cell, double share, long nanos) {
        String key = cell.exact().orElseThrow().key();
        double nanosLeft = nanos * (1 - share) / share;
        curvesUnderWay.put(key, cell.number());
        forecast.noteUnderWay(key, (double) nanos, nanosLeft);
        progress.curve(cell.number(), share, nanosLeft / 1e9);
        progress.advance(forecast.shareDone(), runs);
    }

    private synchronized void file(Block block) {
        Optional.ofNullable(curvesUnderWay.remove(block.key())).ifPresent(cell -> progress.curve(cell, 1, 0));
        journal.append(block);
        forecast.note(block);
        long before = runs;
        runs += block.isCurve() ? 0 : block.count();
        if (before < pilotRuns && runs >= pilotRuns) {
            progress.timed();
        }
        progress.advance(forecast.shareDone(), runs);
    }
}
