package io.github.antproof.experiment.run;

import io.github.antproof.colony.run.KernelKind;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.EngineKind;
import io.github.antproof.engine.simulate.Simulation;
import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.plan.PlannedCell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** How long the runs of some cells will take, from a few seconds of trials on this machine. */
public final class Estimate {
    private static final long FIRST_HORIZON = 16;
    private static final int MOST_CELLS_TRIED = 200;
    /** Until it is compiled, the vector kernel is a hundred times slower than the scalar one, which thus goes first. */
    private static final int SCALAR_TRIALS = 2;

    private static final long NANOS_FOR_SURVEY = 2_000_000_000L;
    private static final long NANOS_FOR_RETRIALS = 5_000_000_000L;
    private static final long NANOS_PER_RETRIAL = 400_000_000L;

    /** The cells that one trial stands for: the one that is tried, and in a large sweep its next neighbours. */
    private final List<PlannedCell> cells;

    private final long runs;
    private double nanosPerRun = Double.MAX_VALUE;
    private int trials;

    private Estimate(List<PlannedCell> cells, long runs) {
        this.cells = cells;
        this.runs = runs;
    }

    /**
     * Seconds on one thread, by cell number.
     *
     * @param runs how many are to be made, by cell number
     */
    public static Map<Integer, Double> seconds(Plan plan, Map<Integer, Long> runs) {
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
        return nanosPerRun * runs / ((double) trials * trials);
    }

    /**
     * Where even one run is too long to try, a shorter horizon is scaled up, which errs on the long side because it
     * supposes that the runs still searching go on to the end.
     */
    private void measure(long trialNanos) {
        Cell full = cells.get(0).cell();
        KernelKind kernel = trials < SCALAR_TRIALS ? KernelKind.SCALAR : KernelKind.best();
        boolean toTheEnd = full.toHorizon()
                || (full.depth() != Cell.Depth.SEARCH && full.globalBestFrom().isEmpty());
        long horizon =
                full.engine() == EngineKind.SKIP ? full.iterations() : Math.min(FIRST_HORIZON, full.iterations());
        while (horizon < full.iterations() && sample(full, kernel, horizon, 0).nanosPerRun < trialNanos / 16.0) {
            horizon = horizon > full.iterations() / 4 ? full.iterations() : 4 * horizon;
        }
        Sample sample = sample(full, kernel, horizon, trialNanos);
        double scale = 1 + (toTheEnd ? 1 : sample.shareCensored) * ((double) full.iterations() / horizon - 1);
        nanosPerRun = Math.min(nanosPerRun, sample.nanosPerRun * scale);
        trials++;
    }

    private record Sample(double nanosPerRun, double shareCensored) {}

    /** Only the second half of the time counts; the first fills the caches. */
    private static Sample sample(Cell full, KernelKind kernel, long horizon, long nanos) {
        Cell cell = full.until(horizon);
        Simulation simulation = new Simulation(new CellCache(cell), kernel);
        long run = 0;
        for (long start = System.nanoTime(); System.nanoTime() - start < nanos / 2; ) {
            simulation.run(++run);
        }
        long start = System.nanoTime();
        long counted = 0;
        long censored = 0;
        do {
            censored += simulation.run(++run).found() ? 0 : 1;
            counted++;
        } while (System.nanoTime() - start < nanos / 2);
        return new Sample((double) (System.nanoTime() - start) / counted, (double) censored / counted);
    }
}
