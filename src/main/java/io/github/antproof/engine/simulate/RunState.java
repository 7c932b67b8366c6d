package io.github.antproof.engine.simulate;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.Colony;
import io.github.antproof.colony.run.TrailStore;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.Run;
import io.github.antproof.engine.Settling;
import io.github.antproof.engine.SolutionTrails;
import io.github.antproof.problem.Solution;
import java.util.Optional;
import java.util.OptionalLong;

/** What the loop and its watchers know of the run under way. Each pass over the trails is made once an iteration. */
final class RunState implements Run {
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
    private boolean rangeKnown;
    private double largest;
    private double least;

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

    void trailsChanged() {
        rangeKnown = false;
    }

    void measureOptimum() {
        optimal.measure(colony.trails());
        largest = Math.max(optimal.onMax(), optimal.offMax());
        least = Math.min(optimal.onMin(), optimal.offMin());
        rangeKnown = true;
    }

    private void measureRange() {
        TrailStore trails = colony.trails();
        // Trails are never negative, so their bits order as they do, and compare faster.
        long low = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);
        long high = 0;
        for (int trail = 0; trail < trails.size(); trail++) {
            long bits = Double.doubleToRawLongBits(trails.get(trail));
            low = Math.min(low, bits);
            high = Math.max(high, bits);
        }
        least = Double.longBitsToDouble(low);
        largest = Double.longBitsToDouble(high);
        rangeKnown = true;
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
    public double largestTrail() {
        if (!rangeKnown) {
            measureRange();
        }
        return largest;
    }

    @Override
    public double leastTrail() {
        if (!rangeKnown) {
            measureRange();
        }
        return least;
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
}
