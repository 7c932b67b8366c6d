package io.github.antproof.engine.probes;

import io.github.antproof.colony.model.Algorithm;
import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.Measure;
import io.github.antproof.engine.Probe;
import io.github.antproof.engine.ProbeKind;
import io.github.antproof.engine.Reading;
import io.github.antproof.engine.Run;
import io.github.antproof.engine.Sighting;
import io.github.antproof.engine.StoredForm;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Compares the least trail of each iteration with that iteration's τmin. */
public final class FloorProbe implements Probe {
    /** The trail that came nearest to its floor, or else the first that fell below it. */
    public record Lowest(Sighting trail, double floor, boolean below) implements Reading {
        static Lowest read(StoredForm.Reader in) {
            return new Lowest(in.sighting(), in.real(), in.flag());
        }

        @Override
        public void write(StoredForm.Writer out) {
            out.sighting(trail).real(floor).flag(below);
        }

        private Sighting overFloor() {
            return new Sighting(trail.value() / floor, trail.t());
        }
    }

    public static final Measure<Lowest> NEAREST =
            new Measure<>("trail_over_floor", Lowest.class, (lowest, cell) -> Optional.of(lowest.overFloor()));
    public static final Measure<Lowest> BREACH = new Measure<>(
            "trail_below_floor",
            Lowest.class,
            (lowest, cell) -> Optional.of(lowest.overFloor()).filter(any -> lowest.below));
    public static final ProbeKind KIND =
            ProbeKind.of("floor", FloorProbe::new, Lowest.class, Lowest::read, NEAREST, BREACH);

    private final Algorithm.Floor floors;

    /** A floor that is set by max() is exact, so nothing is allowed below it. One that trails only approach is not. */
    private final double allowed;

    private @Nullable Lowest lowest;

    private FloorProbe(CellCache cache) {
        Setup setup = cache.cell().setup();
        floors = setup.algorithm().limits().floor();
        allowed = setup.algorithm().has(Trait.FLOOR_IS_START) ? 1 - setup.rounding() : 1;
    }

    @Override
    public void start(Run run) {
        lowest = null;
    }

    @Override
    public void beforeAnts(Run run) {
        if (run.t() == 1 || (lowest != null && lowest.below)) {
            return;
        }
        double floor = floors.after(run.t() - 1, run.colony().bestSoFar().reward());
        double least = run.leastTrail();
        // The usual case, in which there is nothing to divide.
        if (lowest != null && least == floor && lowest.trail.value() == lowest.floor) {
            return;
        }
        // A τ0 that was typed to equal τmin may miss it in the last digit, and some rules leave it untouched.
        boolean below = least < floor * allowed && !(least == run.colony().tau0() && least >= floor * (1 - 1e-14));
        if (floor > 0 && (lowest == null || below || least / floor < lowest.trail.value() / lowest.floor)) {
            lowest = new Lowest(new Sighting(least, run.t()), floor, below);
        }
    }

    @Override
    public Optional<Reading> finish(Run run) {
        return Optional.ofNullable(lowest);
    }
}
