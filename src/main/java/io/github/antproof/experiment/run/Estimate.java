package io.github.antproof.experiment.run;

import io.github.antproof.colony.run.KernelKind;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.EngineKind;
import io.github.antproof.engine.simulate.Simulation;
import io.github.antproof.engine.skip.LongWalks;
import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.plan.PlannedCell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * How long the runs of some cells will take, before any is made: from a few seconds of trials on this machine, priced by
 * {@link Pace}. Unlike {@link Forecast} it cannot wait for a whole run, which may take days.
 */
public final class Estimate {
    private static final long FIRST_HORIZON = 16;
    private static final int MOST_CELLS_TRIED = 200;
    private static final long NANOS_FOR_SURVEY = 2_000_000_000L;
    private static final long NANOS_FOR_RETRIALS = 5_000_000_000L;
    private static final long NANOS_PER_RETRIAL = 400_000_000L;

    /** The cells that one trial stands for: the one that is tried, and in a large sweep its next neighbours. */
    private final List<PlannedCell> cells;

    private final long runs;
    private double nanosPerRun = Double.MAX_VALUE;
    private int trials;
    private Optional<String> longWalk = Optional.empty();

    /** Ends a trial run that might otherwise never end. */
    private static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Abandoned(String warning) {
            super(warning);
        }
    }

    private Estimate(List<PlannedCell> cells, long runs) {
        this.cells = cells;
        this.runs = runs;
    }

    /**
     * Seconds on one thread, by cell number; infinite where a trial run met a wait that it can only walk.
     *
     * @param runs how many are to be made, by cell number
     * @param warnings told of each cell whose runs may take very long
     */
    public static Map<Integer, Double> seconds(Plan plan, Map<Integer, Long> runs, Consumer<String> warnings) {
        List<PlannedCell> open = runs.keySet().stream().sorted().map(plan::cell).toList();
        List<Estimate> estimates = new ArrayList<>();
        int stride = 1 + open.size() / MOST_CELLS_TRIED;
        for (int at = 0; at < open.size(); at += stride) {
            List<PlannedCell> group = open.subList(at, Math.min(open.size(), at + stride));
            estimates.add(new Estimate(
                    group,
                    group.stream()
                            .mapToLong(cell -> runs.getOrDefault(cell.number(), 0L))
                            .sum()));
        }
        estimates.forEach(one -> one.measure(Math.min(NANOS_PER_RETRIAL / 4, NANOS_FOR_SURVEY / estimates.size())));
        retry(estimates);
        open.forEach(cell -> LongRuns.foreseen(cell).ifPresent(warnings));
        estimates.forEach(one -> one.longWalk.ifPresent(warnings));
        Map<Integer, Double> seconds = new TreeMap<>();
        estimates.forEach(one -> one.cells.forEach(
                cell -> seconds.put(cell.number(), one.nanosPerRun * runs.getOrDefault(cell.number(), 0L) / 1e9)));
        return seconds;
    }

    /** Code that the JIT compiler has not reached is slow, so the dearest cells are tried again, and the best trial counts. */
    private static void retry(List<Estimate> estimates) {
        long start = System.nanoTime();
        while (System.nanoTime() - start < NANOS_FOR_RETRIALS
                && estimates.stream().anyMatch(one -> one.doubt() > NANOS_PER_RETRIAL)) {
            Collections.max(estimates, Comparator.comparingDouble(Estimate::doubt))
                    .measure(NANOS_PER_RETRIAL);
        }
    }

    /** A guess at how far off the time of these cells may be. */
    private double doubt() {
        return longWalk.isPresent() ? 0 : nanosPerRun * runs / ((double) trials * trials);
    }

    private void measure(long trialNanos) {
        try {
            nanosPerRun = Math.min(nanosPerRun, nanosPerRun(trialNanos));
        } catch (Abandoned e) {
            nanosPerRun = Double.POSITIVE_INFINITY;
            longWalk = Optional.ofNullable(e.getMessage());
        }
        trials++;
    }

    /**
     * Where even one run is too long to try, a shorter horizon is scaled up, which errs on the long side because it
     * supposes that the runs still searching go on to the end.
     */
    private double nanosPerRun(long trialNanos) {
        Cell full = cells.get(0).cell();
        boolean skips = full.engine() == EngineKind.SKIP;
        boolean toTheEnd = (full.toHorizon() && !skips)
                || (full.depth() != Cell.Depth.SEARCH && full.globalBestFrom().isEmpty());
        // Before t̂ the skip engine walks like any other.
        long walked = skips ? full.globalBestFrom().orElse(full.iterations()) : full.iterations();
        long horizon = Math.min(FIRST_HORIZON, walked);
        while (horizon < walked && sample(horizon, 0).nanosPerRun < trialNanos / 16.0) {
            horizon = horizon > walked / 4 ? walked : 4 * horizon;
        }
        Sample sample = sample(horizon == walked ? full.iterations() : horizon, trialNanos);
        boolean allWalk = toTheEnd || (skips && full.depth() != Cell.Depth.SEARCH);
        return sample.nanosPerRun * (1 + (allWalk ? 1 : sample.shareCensored) * ((double) walked / horizon - 1));
    }

    private record Sample(double nanosPerRun, double shareCensored) {}

    /** Makes runs for so long, and prices them as those of a real execution are. */
    private Sample sample(long horizon, long nanos) {
        PlannedCell cell = cells.get(0);
        CellCache cache = new CellCache(cell.cell().until(horizon));
        LongWalks.of(cache).tell(words -> {
            throw new Abandoned(LongRuns.met(cell, words));
        });
        // The vector kernel is far slower until it is compiled, which a short trial would not outlast.
        Simulation simulation = new Simulation(cache, KernelKind.SCALAR);
        Pace pace = new Pace();
        long run = 0;
        long censored = 0;
        long start = System.nanoTime();
        do {
            long before = System.nanoTime();
            censored += Worker.run(simulation, cell, ++run).found() ? 0 : 1;
            pace.note(1, (double) (System.nanoTime() - before));
        } while (System.nanoTime() - start < nanos);
        return new Sample(pace.nanosPerRun(), (double) censored / run);
    }
}
