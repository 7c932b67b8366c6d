package io.github.antproof.engine.simulate;

import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.Streams;
import io.github.antproof.colony.run.Colony;
import io.github.antproof.colony.run.KernelKind;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.EngineKind;
import io.github.antproof.engine.Probe;
import io.github.antproof.engine.ProbeKind;
import io.github.antproof.engine.Reading;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.RunWatcher;
import io.github.antproof.engine.Settling;
import io.github.antproof.engine.skip.Skipper;
import io.github.antproof.problem.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The loop of the simulate and skip engines. It makes the runs of one cell, one after another, on one thread. */
public final class Simulation {
    /** How many ants of each run are sampled on its settled trails. */
    private static final int LIMIT_SAMPLE = 32;

    /** A transition with no bound is followed past the horizon, by as long again plus this, for it to end. */
    private static final long GRACE = 10_000;

    private final Cell cell;
    private final Setup setup;
    private final Colony colony;
    private final RunState state;
    private final Settling settling;
    private final @Nullable Skipper skipper;
    private final List<Probe> probes;
    private final List<String> probeNames;
    private final boolean watching;
    private final boolean auditing;
    private final long horizon;
    private Watchers watchers;

    public Simulation(CellCache cache, KernelKind kernel) {
        cell = cache.cell();
        setup = cell.setup();
        colony = new Colony(setup, kernel);
        state = new RunState(cell, colony);
        settling = Settling.of(setup);
        skipper = cell.engine() == EngineKind.SKIP ? new Skipper(cache) : null;
        probes = cell.probes().stream().map(kind -> kind.create().apply(cache)).toList();
        probeNames = cell.probes().stream().map(ProbeKind::name).toList();
        watchers = new Watchers(probes);
        watching = cell.depth() != Cell.Depth.SEARCH;
        auditing = cell.depth() == Cell.Depth.CHOICES;
        horizon = cell.iterations();
    }

    /** s* of the last run. */
    public Optional<Solution> firstOptimum() {
        return state.firstOptimum();
    }

    /** Makes a run for this watcher, in place of the probes. */
    public void replay(long run, RunWatcher watcher) {
        Watchers usual = watchers;
        watchers = new Watchers(List.of(watcher));
        try {
            make(run);
        } finally {
            watchers = usual;
        }
    }

    public RunRecord run(long run) {
        make(run);
        List<Reading> readings = new ArrayList<>(probes.size());
        for (Probe probe : probes) {
            probe.finish(state).ifPresent(readings::add);
        }
        return new RunRecord(state.tStar(), colony.bestSoFar().cost(), probeNames, readings);
    }

    private void make(long run) {
        state.start(Streams.at(cell.key(), run));
        watchers.start(state);
        beginIteration();
        search();
        if (state.found()) {
            follow();
        }
    }

    private void search() {
        if (skipper != null) {
            skipper.start(state.key());
        }
        while (!state.found() && colony.number() <= horizon) {
            if (skipper != null && skipper.settled(colony)) {
                jump(skipper);
            } else {
                iterate();
            }
        }
    }

    private void jump(Skipper settled) {
        long from = colony.number();
        boolean improves = settled.jump(colony, horizon);

        if (colony.number() > from) {
            watchers.jumped(state, from);
        }
        if (improves) {
            select();
            update();
        }
    }

    /** Goes on after t* for as long as anything is left to measure. */
    private void follow() {
        boolean limitDependsOnAnts = cell.globalBestFrom().isEmpty();
        boolean antsDecide = limitDependsOnAnts || !settling.withinReach();
        if ((skipper == null && cell.toHorizon()) || (watching && antsDecide)) {
            while (colony.number() <= horizon) {
                if (watching && limitDependsOnAnts && colony.number() > cell.tailStart()) {
                    sample();
                } else {
                    iterate();
                }
            }
        }
        if (watching && !antsDecide) {
            settle();
        } else if (watching && setup.algorithm().has(Trait.UNBOUNDED_TRANSITION)) {
            while ((!state.optimal().above() || state.mayRelapse()) && colony.number() - horizon <= horizon + GRACE) {
                iterate();
            }
        }
    }

    private void settle() {
        // A user's rule may read the ants whatever it declares.
        boolean antsIgnored = setup.algorithm().has(Trait.MEMORYLESS);
        long firstLate = auditing ? Math.min(horizon, setup.instance().components()) : 0;
        while (state.offset() <= 0
                || colony.number() <= firstLate
                || (!state.settled() && state.offset() < settling.patience())) {
            long t = colony.number();
            boolean newChoices = auditing && t <= horizon && (!state.offTrailsAtRest() || t == horizon);
            if (state.offset() < 0 || newChoices || !antsIgnored) {
                iterate();
            } else {
                update();
            }
        }
        for (long ants = 0; ants < LIMIT_SAMPLE; ants += colony.ants()) {
            sample();
        }
        // It may also keep state, and unsettle its trails at any later time.
        while (!antsIgnored && colony.number() <= horizon) {
            iterate();
        }
    }

    private void iterate() {
        construct();
        conclude();
    }

    /** An iteration whose ants count towards the limiting construction probability. */
    private void sample() {
        construct();
        watchers.sampled(state);
        conclude();
    }

    private void construct() {
        colony.construct(auditing && colony.number() <= horizon);
    }

    private void conclude() {
        colony.improve();
        select();
        update();
    }

    private void select() {
        if (colony.select() && colony.lastImprovement() == colony.number()) {
            if (state.noteOptimum(colony.number())) {
                showOptimum();
            }
            watchers.improved(state);
        }
        watchers.afterAnts(state);
    }

    private void update() {
        colony.update();
        beginIteration();
    }

    private void beginIteration() {

        if (state.found()) {
            showOptimum();
        }
        watchers.beforeAnts(state);
    }

    private void showOptimum() {
        if (watching) {
            state.measureOptimum();
            if (state.offset() >= 0) {
                watchers.afterOptimum(state, state.offset());
            }
        }
    }
}
