package io.github.antproof.engine.probes;

import io.github.antproof.engine.Measure;
import io.github.antproof.engine.Probe;
import io.github.antproof.engine.ProbeKind;
import io.github.antproof.engine.Reading;
import io.github.antproof.engine.Run;
import io.github.antproof.engine.Sighting;
import io.github.antproof.engine.StoredForm;
import java.util.Optional;

/** The largest trail of a whole run. */
public final class LargestTrailProbe implements Probe {
    /** That trail, in the first iteration that saw it. */
    public record Largest(Sighting trail) implements Reading {
        @Override
        public void write(StoredForm.Writer out) {
            out.sighting(trail);
        }
    }

    public static final Measure<Largest> LARGEST =
            new Measure<>("largest_trail", Largest.class, (largest, cell) -> Optional.of(largest.trail));
    public static final ProbeKind KIND = ProbeKind.of(
            "largest-trail",
            cache -> new LargestTrailProbe(),
            Largest.class,
            in -> new Largest(in.sighting()),
            LARGEST);

    private double largest;
    private long at;

    private LargestTrailProbe() {}

    @Override
    public void start(Run run) {
        largest = 0;
    }

    @Override
    public void beforeAnts(Run run) {
        double now = run.largestTrail();
        if (now > largest) {
            largest = now;
            at = run.t();
        }
    }

    @Override
    public Optional<Reading> finish(Run run) {
        return Optional.of(new Largest(new Sighting(largest, at)));
    }
}
