package io.github.antproof.experiment.replay;

import io.github.antproof.colony.run.KernelKind;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.simulate.Simulation;
import io.github.antproof.problem.Solution;
import java.util.BitSet;
import java.util.Collection;
import java.util.Optional;
import java.util.OptionalLong;

/** One run of a cell. It is made once to learn how it ends, so that s* is known from the first frame that is played. */
public final class Playback {
    private final Cell cell;
    private final long run;
    private final Simulation simulation;
    private final RunRecord record;
    private final Optional<Solution> optimum;
    private final BitSet onOptimum;

    public Playback(Cell cell, long run) {
        this.cell = cell;
        this.run = run;
        simulation = new Simulation(new CellCache(cell), KernelKind.best());
        record = simulation.run(run);
        optimum = simulation.firstOptimum();
        onOptimum = optimum.map(this::trailsOf).orElseGet(BitSet::new);
    }

    /** Each iteration in {@code stops} gets a frame, even if the skip engine jumps over it. */
    public void play(IterationWindow window, Collection<Long> stops, FrameViewer viewer) {
        FrameRecorder recorder = new FrameRecorder(this, window, stops, viewer);
        simulation.replay(run, recorder);
        recorder.finish();
    }

    public Cell cell() {
        return cell;
    }

    public long run() {
        return run;
    }

    public RunRecord record() {
        return record;
    }

    /** s*; empty if the run is censored. */
    public Optional<Solution> optimum() {
        return optimum;
    }

    public boolean onOptimum(int trail) {
        return onOptimum.get(trail);
    }

    /** The iteration from which offsets t′ count; empty if the run is censored. */
    public OptionalLong base() {
        return record.found() ? OptionalLong.of(cell.offsetBase(record.tStar().getAsLong())) : OptionalLong.empty();
    }

    /** t′ of an iteration, from the base on. */
    public OptionalLong offset(long t) {
        return base().stream().filter(base -> t >= base).map(base -> t - base).findFirst();
    }

    public BitSet trailsOf(Solution solution) {
        int[] sequence = solution.sequence();
        return cell.setup().graph().trailSet(sequence, sequence.length);
    }
}
