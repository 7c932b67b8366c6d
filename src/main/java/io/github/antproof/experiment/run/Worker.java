package io.github.antproof.experiment.run;

import io.github.antproof.colony.run.KernelKind;
import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.exact.ExactCurve;
import io.github.antproof.engine.exact.ExactEngine;
import io.github.antproof.engine.simulate.Simulation;
import io.github.antproof.engine.skip.LongWalks;
import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.store.Block;
import io.github.antproof.experiment.store.RunCodec;
import io.github.antproof.experiment.store.Task;
import io.github.antproof.problem.BadInputException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns tasks into blocks, on one thread. */
public final class Worker {
    /** The most work that a kill can lose, unless one run takes longer. */
    private static final long NANOS_PER_BLOCK = 2_000_000_000L;

    private static final int MOST_RUNS_PER_BLOCK = 16_384;
    private static final int MOST_BYTES_PER_BLOCK = 1 << 22;

    private final Plan plan;
    private final LatestCache caches;
    private final Notices notices;
    private @Nullable Simulation simulation;
    private int simulatedCell;

    public Worker(Plan plan, LatestCache caches) {
        this(plan, caches, Notices.LOGGED);
    }

    Worker(Plan plan, LatestCache caches, Notices notices) {
        this.plan = plan;
        this.caches = caches;
        this.notices = notices;
    }

    public void perform(Task task, Consumer<Block> finished) {
        PlannedCell cell = plan.cell(task.cell());
        if (task.isCurve()) {
            finished.accept(curve(cell));
            return;
        }
        if (simulation == null || simulatedCell != cell.number()) {
            CellCache cache = caches.of(cell);
            LongWalks.of(cache).tell(words -> notices.longRun(cell, LongRuns.met(cell, words)));
            simulation = new Simulation(cache, KernelKind.best());
            simulatedCell = cell.number();
        }
        long end = task.end();
        for (long run = task.first(); run < end; ) {
            long first = run;
            long started = System.nanoTime();
            RunCodec.Writer records = new RunCodec.Writer(cell.cell().probes());
            do {
                records.add(run(simulation, cell, run++));
            } while (run < end
                    && run - first < MOST_RUNS_PER_BLOCK
                    && records.size() < MOST_BYTES_PER_BLOCK
                    && System.nanoTime() - started < NANOS_PER_BLOCK);
            finished.accept(new Block(
                    cell.runsKey(), first, (int) (run - first), records.toBytes(), System.nanoTime() - started));
        }
    }

    private Block curve(PlannedCell cell) {
        PlannedCell.ExactRequest request = cell.exact().orElseThrow();
        long started = System.nanoTime();
        try {
            ExactCurve curve = ExactEngine.curve(
                    cell.setup(),
                    request.times(),
                    request.maxStates(),
                    share -> notices.curve(cell, share, System.nanoTime() - started));
            return Block.of(request.key(), curve, System.nanoTime() - started);
        } catch (BadInputException e) {
            throw placed(e, cell, "exact curve");
        }
    }

    /** Makes a run. A refusal names the file, the cell and the run. */
    static RunRecord run(Simulation simulation, PlannedCell cell, long run) {
        try {
            return simulation.run(run);
        } catch (BadInputException e) {
            throw placed(e, cell, "run " + run);
        }
    }

    private static BadInputException placed(BadInputException refusal, PlannedCell cell, String work) {
        return new BadInputException(
                cell.written().place() + ": " + cell.written().problem() + ", cell " + cell.number() + ", " + work
                        + ": " + refusal.getMessage(),
                refusal);
    }
}
