package io.github.antproof.engine.simulate;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.Colony;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.Run;
import io.github.antproof.engine.Settling;
import io.github.antproof.engine.SolutionTrails;
import io.github.antproof.problem.Solution;
import java.util.Optional;
import java.util.OptionalLong;

/** What the loop and its watchers know of the run under way.  */
final class RunState implements Run {
    private static final long UNMEASURED = Long.MIN_VALUE;

    private final Cell cell;
    private final Colony colony;
    private final SolutionTrails optimal;
    private final Settling settling;
    private final double onLimit;
    private final double floorFromBelow;
    private long key;
    private Optional<Solution> firstOptimum = Optional.empty();
    private OptionalLong tStar = OptionalLong.empty();
    private long base;

    /** The version of the trails that {@link #optimal} last measured. */
    private long measured = UNMEASURED;

    RunState(Cell cell, Colony colony) {
        this.cell = cell;
        this.colony = colony;
        Setup setup = cell.setup();
        optimal = new SolutionTrails(setup.graph());
        settling = Settling.of(setup);
        onLimit = Math.max(setup.tauMax(), setup.tauMin());
        floorFromBelow = setup.tauMin() * (1 - setup.rounding());
    }

    void start(long runKey) {
        key = runKey;
        colony.start(key);
        firstOptimum = Optional.empty();
        tStar = OptionalLong.empty();
        noteOptimum(0);
    }

    /** Says whether ŝ, which iteration t yielded, is the run's first optimum. */
    boolean noteOptimum(long t) {
        if (found() || !cell.setup().solved().isOptimal(colony.bestSoFar().cost())) {
            return false;
        }
        tStar = OptionalLong.of(t);
        base = cell.offsetBase(t);
        firstOptimum = Optional.of(colony.bestSolution());
        optimal.mark(firstOptimum.get());
        measured = UNMEASURED;
        return true;
    }

    boolean found() {
        return tStar.isPresent();
    }

    OptionalLong tStar() {
        return tStar;
    }

    /** t′, once there is a t*; negative before t̂. */
    long offset() {
        return t() - base;
    }

    void measureOptimum() {
        long version = colony.trails().version();
        if (measured != version) {
            optimal.measure(colony.trails());
            measured = version;
        }
    }

    @Override
    public Cell cell() {
        return cell;
    }

    @Override
    public Colony colony() {
        return colony;
    }

    @Override
    public long key() {
        return key;
    }

    @Override
    public long t() {
        return colony.number();
    }

    @Override
    public Optional<Solution> firstOptimum() {
        return firstOptimum;
    }

    @Override
    public SolutionTrails optimal() {
        return optimal;
    }

    @Override
    public boolean offTrailsAtRest() {
        return optimal.offMax() <= settling.floor() && optimal.offMin() >= floorFromBelow;
    }

    @Override
    public boolean settled() {
        double gap = settling.tolerance() * onLimit;
        return offTrailsAtRest() && optimal.onMin() >= onLimit - gap && optimal.onMax() <= onLimit + gap;
    }

    @Override
    public boolean mayRelapse() {
        return optimal.offMax() >= cell.setup().algorithm().limits().mainstay();
    }

    @Override
    public double leastTrail() {
        return isMeasured()
                ? Math.min(optimal.onMin(), optimal.offMin())
                : colony.trails().least();
    }

    @Override
    public double largestTrail() {
        return isMeasured()
                ? Math.max(optimal.onMax(), optimal.offMax())
                : colony.trails().largest();
    }

    private boolean isMeasured() {
        return measured == colony.trails().version();
    }
}
