package io.github.antproof.engine.probes;

import io.github.antproof.engine.Probe;
import io.github.antproof.engine.ProbeKind;
import io.github.antproof.engine.Reading;
import io.github.antproof.engine.Run;
import io.github.antproof.engine.Sighting;
import io.github.antproof.engine.StoredForm;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Notes f(ŝ) whenever it falls, so that a stored run gives its best cost at any checkpoint. */
public final class BestSoFarProbe implements Probe {
    /** The steps are f(s′) at t = 0, and then f(ŝ) after each iteration that improved it */
    public record Descent(List<Sighting> steps) implements Reading {
        static Descent read(StoredForm.Reader in) {
            List<Sighting> steps = new ArrayList<>();
            while (in.hasMore()) {
                steps.add(in.sighting());
            }
            return new Descent(steps);
        }

        @Override
        public void write(StoredForm.Writer out) {
            steps.forEach(out::sighting);
        }
    }

    public static final ProbeKind KIND =
            ProbeKind.of("best-so-far", cache -> new BestSoFarProbe(), Descent.class, Descent::read);

    private final List<Sighting> steps = new ArrayList<>();

    private BestSoFarProbe() {}

    @Override
    public void start(Run run) {
        steps.clear();
        steps.add(new Sighting(run.colony().bestSoFar().cost(), 0));
    }

    @Override
    public void improved(Run run) {
        steps.add(new Sighting(run.colony().bestSoFar().cost(), run.t()));
    }

    @Override
    public Optional<Reading> finish(Run run) {
        return Optional.of(new Descent(List.copyOf(steps)));
    }
}
