package io.github.antproof.experiment.replay;

import io.github.antproof.colony.Ant;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.ChoiceAudit;
import io.github.antproof.colony.run.Colony;
import io.github.antproof.engine.Run;
import io.github.antproof.engine.RunWatcher;
import io.github.antproof.engine.SolutionTrails;
import io.github.antproof.engine.probes.HeuristicOrder;
import io.github.antproof.experiment.replay.Frame.Remark;
import io.github.antproof.problem.Solution;
import java.util.Collection;
import java.util.EnumSet;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Turns the events of a run into frames. */
final class FrameRecorder implements RunWatcher {
    private final Setup setup;
    private final long base;
    private final IterationWindow window;
    private final NavigableSet<Long> stops;
    private final FrameViewer viewer;
    private final SolutionTrails optimal;
    private final HeuristicOrder heuristicOrder;
    private final TrailLevels trails;
    private @Nullable Solution best;

    /** An iteration whose trails have been seen, and whose ants may yet walk. */
    private @Nullable Frame pending;

    FrameRecorder(Playback playback, IterationWindow window, Collection<Long> stops, FrameViewer viewer) {
        this.window = window;
        this.stops = new TreeSet<>(stops);
        this.viewer = viewer;
        setup = playback.cell().setup();
        base = playback.base().orElse(Long.MAX_VALUE);
        optimal = new SolutionTrails(setup.graph());
        heuristicOrder = new HeuristicOrder(setup);
        playback.optimum().ifPresent(optimal::mark);
        trails = new TrailLevels(setup.graph().trails());
    }

    @Override
    public void beforeAnts(Run run) {
        // The audit then holds the least choice of this iteration alone.
        run.colony().audit().clear();
        finish();
        begin(run.t(), run.colony(), EnumSet.noneOf(Remark.class));
    }

    @Override
    public void jumped(Run run, long from) {
        pending = null;
        long next = from;
        for (long stop : stops.subSet(from, run.t())) {
            pass(next, stop);
            begin(stop, run.colony(), EnumSet.of(Remark.INSIDE_JUMP));
            finish();
            next = stop + 1;
        }
        pass(next, run.t());
        beforeAnts(run);
    }

    @Override
    public void afterAnts(Run run) {
        if (pending == null) {
            return;
        }
        Colony colony = run.colony();
        Ant ant = colony.iterationBest();
        ChoiceAudit.Least least = colony.audit().overall();
        viewer.show(new Frame(
                pending.t(),
                trails,
                pending.floor(),
                pending.before(),
                bestSoFar(colony),
                OptionalDouble.of(ant.dropped() ? Double.POSITIVE_INFINITY : ant.cost()),
                least.iteration() == 0 ? OptionalDouble.empty() : OptionalDouble.of(least.ln()),
                pending.remarks()));
        pending = null;
    }

    /** Shows the iteration under way, if no ant walked in it. */
    void finish() {
        if (pending != null) {
            viewer.show(pending);
            pending = null;
        }
    }

    private void pass(long from, long until) {
        if (until > from && until >= window.from() && from <= window.to()) {
            viewer.jump(until - from);
        }
    }

    private void begin(long t, Colony colony, Set<Remark> remarks) {
        if (!window.contains(t)) {
            return;
        }
        trails.copy(colony.trails());
        if (t >= base) {
            optimal.measure(colony.trails());
            if (!optimal.above()) {
                remarks.add(Remark.NOT_ABOVE);
            }
            if (setup.beta() > 0 && !heuristicOrder.above(optimal, colony.trails())) {
                remarks.add(Remark.HEURISTIC_MISLEADS);
            }
        }
        double floor = setup.algorithm()
                .limits()
                .floor()
                .after(Math.max(1, t - 1), colony.bestSoFar().reward());
        Solution held = bestSoFar(colony);
        pending = new Frame(t, trails, floor, held, held, OptionalDouble.empty(), OptionalDouble.empty(), remarks);
    }

    /** Copies ŝ only when it may have changed. */
    private Solution bestSoFar(Colony colony) {
        if (best == null
                || setup.replaceTies()
                || best.cost() != colony.bestSoFar().cost()) {
            best = colony.bestSolution();
        }
        return best;
    }
}
