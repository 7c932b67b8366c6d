package io.github.antproof.engine.simulate;

import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.Streams;
import io.github.antproof.colony.run.ChoiceAudit;
import io.github.antproof.colony.run.Colony;
import io.github.antproof.colony.run.KernelKind;
import io.github.antproof.colony.run.Walk;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.EngineKind;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.Settling;
import io.github.antproof.engine.SolutionTrails;
import io.github.antproof.engine.probes.Ceiling;
import io.github.antproof.engine.probes.IdealLimit;
import io.github.antproof.engine.probes.TrailWatch;
import io.github.antproof.engine.skip.Skipper;
import io.github.antproof.problem.Solution;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes the runs of one cell, one after another, on one thread: the simulate and skip engines. */
public final class Simulation {
    /** How many ants of each run are sampled on its settled trails. */
    private static final int LIMIT_SAMPLE = 32;
    /** ACS is followed past the horizon, by as long again plus this, for its transition to end. */
    private static final long ACS_GRACE = 10_000;

    private final Cell cell;
    private final Setup setup;
    private final CellCache cache;
    private final Colony colony;
    private final SolutionTrails optimal;
    private final Ceiling ceiling;
    private final TrailWatch watch;
    private final Settling settling;
    private final @Nullable Skipper skipper;
    private final boolean watching;
    private final boolean auditing;
    private final long horizon;
    private @Nullable RunListener listener;
    private @Nullable Solution firstOptimum;
    private long tStar;
    private long base;
    private long hits;
    private long sampled;

    public Simulation(CellCache cache, KernelKind kernel) {
        this.cache = cache;
        cell = cache.cell();
        setup = cell.setup();
        colony = new Colony(setup, kernel);
        optimal = new SolutionTrails(setup.graph());
        ceiling = new Ceiling(setup);
        watch = new TrailWatch(setup, optimal);
        settling = Settling.of(setup);
        skipper = cell.engine() == EngineKind.SKIP ? new Skipper(cache) : null;
        watching = cell.depth() != Cell.Depth.SEARCH;
        auditing = cell.depth() == Cell.Depth.CHOICES;
        horizon = cell.iterations();
    }

    /** The key of a run's random streams. */
    public long keyOf(long run) {
        return Streams.at(cell.key(), run);
    }

    /** s* of the last run. */
    public Optional<Solution> firstOptimum() {
        return Optional.ofNullable(firstOptimum);
    }

    /** Makes a run again for a listener. */
    public void replay(long run, RunListener newListener) {
        listener = newListener;
        try {
            run(run);
        } finally {
            listener = null;
        }
    }

    public RunRecord run(long run) {
        long key = keyOf(run);
        colony.start(key);
        ceiling.start(colony);
        watch.start(key);
        firstOptimum = null;
        tStar = RunRecord.NONE;
        hits = 0;
        sampled = 0;
        noteOptimum(0);
        look();
        search(key);
        if (tStar != RunRecord.NONE) {
            follow();
        }
        return record();
    }

    private void search(long key) {
        if (skipper != null) {
            skipper.start(key);
        }
        while (tStar == RunRecord.NONE && colony.number() <= horizon) {
            if (skipper != null && skipper.settled(colony)) {
                jump(skipper);
            } else {
                iterate(false);
            }
        }
    }

    private void jump(Skipper settled) {
        long from = colony.number();
        boolean improves = settled.jump(colony, horizon);
        ceiling.advance(colony.number() - from);
        if (listener != null && colony.number() > from) {
            listener.jumped(from, colony.number());
            listener.beforeAnts(colony);
        }
        if (improves) {
            clearAuditForListener();
            conclude(true);
        }
    }

    /** Goes on after t* for as long as anything is left to measure. */
    private void follow() {
        boolean antsDecide = cell.globalBestFrom().isEmpty() || !settling.withinReach();
        if (skipper == null && (cell.toHorizon() || (watching && antsDecide))) {
            while (colony.number() <= horizon) {
                iterate(watching && cell.globalBestFrom().isEmpty() && colony.number() > cell.tailStart());
            }
        }
        if (watching && !antsDecide) {
            settle();
        } else if (watching && setup.algorithm().choice().isPresent()) {
            while ((!optimal.above() || watch.mayRelapse()) && colony.number() - horizon <= horizon + ACS_GRACE) {
                iterate(false);
            }
        }
    }

    private void settle() {
        // A user's rule may read the ants whatever it declares.
        boolean antsIgnored = setup.algorithm().has(Trait.MEMORYLESS);
        long firstLate = auditing ? Math.min(horizon, setup.instance().components()) : 0;
        while (colony.number() <= Math.max(base, firstLate)
                || (!watch.settled() && colony.number() - base < settling.patience())) {
            long t = colony.number();
            boolean newChoices = auditing && t <= horizon && (!watch.offTrailsAtRest() || t == horizon);
            if (t < base || newChoices || !antsIgnored) {
                iterate(false);
            } else {
                conclude(false);
            }
        }
        while (sampled < LIMIT_SAMPLE) {
            iterate(true);
        }
    }

    private void iterate(boolean sampling) {
        clearAuditForListener();
        colony.construct(auditing && colony.number() <= horizon);
        if (sampling) {
            sampled += colony.ants();
            for (int ant = 0; ant < colony.ants(); ant++) {
                hits += optimal.matches(colony.ant(ant)) ? 1 : 0;
            }
        }
        colony.improve();
        conclude(true);
    }

    private void clearAuditForListener() {
        if (listener != null) {
            colony.audit().clear();
        }
    }

    /** The rest of an iteration, after the ants have walked or been left at home. */
    private void conclude(boolean walked) {
        if (walked) {
            if (colony.select() && noteOptimum(colony.number()) && watching) {
                measure();
            }
            if (listener != null) {
                listener.afterAnts(colony);
            }
        }
        colony.update();
        ceiling.advance();
        look();
    }

    private boolean noteOptimum(long t) {
        Walk best = colony.bestSoFar();
        if (tStar != RunRecord.NONE || !setup.solved().isOptimal(best.cost())) {
            return false;
        }
        tStar = t;
        base = cell.offsetBase(t);
        firstOptimum = colony.bestSolution();
        optimal.mark(firstOptimum);
        return true;
    }

    /** Looks at τ(t) as an iteration begins. */
    private void look() {
        if (watching) {
            ceiling.check(
                    colony.number(), tStar == RunRecord.NONE ? colony.trails().largest() : measure());
        }
        if (listener != null) {
            listener.beforeAnts(colony);
        }
    }

    /** Shows the trails to the watch, and returns the largest. */
    private double measure() {
        optimal.measure(colony.trails());
        if (colony.number() >= base) {
            watch.observe(colony.number() - base, colony.trails());
        }
        return Math.max(optimal.onMax(), optimal.offMax());
    }

    private RunRecord record() {
        ChoiceAudit.Least overall = colony.audit().overall();
        ChoiceAudit.Least late = colony.audit().late();
        RunRecord.Limit limit = RunRecord.Limit.UNSAMPLED;
        if (watching && firstOptimum != null) {
            IdealLimit ideal = cache.idealLimit(firstOptimum);
            limit = new RunRecord.Limit(hits, sampled, ideal.ln(), ideal.unguided());
        }
        return new RunRecord(
                tStar,
                colony.bestSoFar().cost(),
                watching ? ceiling.result() : RunRecord.Peak.UNWATCHED,
                new RunRecord.Choices(overall.ln(), overall.iteration(), late.ln(), late.iteration()),
                watch.finish(colony.trails()),
                limit);
    }
}
