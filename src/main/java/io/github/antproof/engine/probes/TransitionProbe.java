package io.github.antproof.engine.probes;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.Measure;
import io.github.antproof.engine.Probe;
import io.github.antproof.engine.ProbeKind;
import io.github.antproof.engine.Reading;
import io.github.antproof.engine.Run;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.Settling;
import io.github.antproof.engine.Sighting;
import io.github.antproof.engine.SolutionTrails;
import io.github.antproof.engine.StoredForm;
import java.util.Optional;

/** Reads the transition, the floor time and the limits off the real trails, from t* on. */
public final class TransitionProbe implements Probe {
    /**
     * The trails after t*.
     *
     * @param base the iteration from which offsets count
     * @param followed the last offset seen
     * @param transition up to the largest t′ at which some trail on s* was not above every trail off it
     * @param floorTime up to the smallest t′ from which every trail off s* equals τmin
     * @param longEnough whether PHEROMONE_UPDATE would have settled by the end
     * @param onTrail the trail on s* that ended farthest from τmax
     * @param offTrail the trail off s* that ended farthest from τmin
     */
    public record Aftermath(
            long base,
            long followed,
            Span transition,
            Span floorTime,
            boolean longEnough,
            double onTrail,
            double offTrail)
            implements Reading {
        static Aftermath read(StoredForm.Reader in) {
            return new Aftermath(in.whole(), in.whole(), Span.read(in), Span.read(in), in.flag(), in.real(), in.real());
        }

        @Override
        public void write(StoredForm.Writer out) {
            out.whole(base).whole(followed);
            transition.write(out);
            floorTime.write(out);
            out.flag(longEnough).real(onTrail).real(offTrail);
        }

        private Optional<Sighting> gap(double trail, double limit) {
            return longEnough ? Optional.of(new Sighting(Math.abs(trail - limit), base + followed)) : Optional.empty();
        }
    }

    public static final Measure<Aftermath> ON_GAP = new Measure<>(
            "gap_to_tau_max",
            Aftermath.class,
            (after, cell) -> after.gap(after.onTrail, cell.setup().tauMax()));
    public static final Measure<Aftermath> OFF_GAP = new Measure<>(
            "gap_to_tau_min",
            Aftermath.class,
            (after, cell) -> after.gap(after.offTrail, cell.setup().tauMin()));
    public static final ProbeKind KIND =
            ProbeKind.of("transition", TransitionProbe::new, Aftermath.class, Aftermath::read, ON_GAP, OFF_GAP);

    private final Setup setup;
    private final Settling settling;
    private boolean seen;
    private long base;
    private long followed;
    private long lastNotAbove;
    private long lastOffFloor;

    private TransitionProbe(CellCache cache) {
        setup = cache.cell().setup();
        settling = Settling.of(setup);
    }

    /** A run's transition, if it was measured and rounding has not swallowed it. */
    public static Optional<Span> transition(RunRecord record, Cell cell) {
        return record.reading(Aftermath.class)
                .filter(any -> cell.resolvesOrder())
                .map(Aftermath::transition);
    }

    /** Likewise its floor time. */
    public static Optional<Span> floorTime(RunRecord record, Cell cell) {
        return record.reading(Aftermath.class)
                .filter(any -> cell.resolvesEvaporation())
                .map(Aftermath::floorTime);
    }

    @Override
    public void start(Run run) {
        seen = false;
        lastNotAbove = Span.NEVER_FAILED;
        lastOffFloor = Span.NEVER_FAILED;
    }

    @Override
    public void afterOptimum(Run run, long offset) {
        seen = true;
        base = run.t() - offset;
        followed = offset;
        if (!run.optimal().above()) {
            lastNotAbove = offset;
        }
        if (run.optimal().anyOff() && (setup.tauMin() == 0 || !run.offTrailsAtRest())) {
            lastOffFloor = offset;
        }
    }

    @Override
    public Optional<Reading> finish(Run run) {
        if (!seen) {
            return Optional.empty();
        }
        SolutionTrails optimal = run.optimal();
        return Optional.of(new Aftermath(
                base,
                followed,
                Span.through(base, lastNotAbove, followed).unfinishedIf(run.mayRelapse()),
                Span.past(base, lastOffFloor, followed),
                run.settled() || (double) followed >= settling.iterations(),
                farthest(setup.tauMax(), optimal.onMin(), optimal.onMax()),
                farthest(setup.tauMin(), optimal.offMin(), optimal.offMax())));
    }

    private static double farthest(double limit, double least, double greatest) {
        return least > greatest ? limit : limit - least > greatest - limit ? least : greatest;
    }
}
