package io.github.antproof.engine.probes;

import io.github.antproof.colony.run.ChoiceAudit;
import io.github.antproof.engine.Measure;
import io.github.antproof.engine.Probe;
import io.github.antproof.engine.ProbeKind;
import io.github.antproof.engine.Reading;
import io.github.antproof.engine.Run;
import io.github.antproof.engine.Sighting;
import io.github.antproof.engine.StoredForm;
import java.util.Optional;

/** The least likely option that any ant faced. The colony's audit finds it, since only the kernels see each choice. */
public final class ChoiceProbe implements Probe {
    /** Its probability as a logarithm: over all iterations, and over t > N_C. */
    public record LeastChoice(Sighting overall, Optional<Sighting> late) implements Reading {
        static LeastChoice read(StoredForm.Reader in) {
            return new LeastChoice(in.sighting(), in.optional(StoredForm.Reader::sighting));
        }

        @Override
        public void write(StoredForm.Writer out) {
            out.sighting(overall).optional(late, StoredForm.Writer::sighting);
        }
    }

    public static final Measure<LeastChoice> OVERALL =
            new Measure<>("ln_least_choice", LeastChoice.class, (least, cell) -> Optional.of(least.overall));
    public static final Measure<LeastChoice> LATE =
            new Measure<>("ln_least_late_choice", LeastChoice.class, (least, cell) -> least.late);
    public static final ProbeKind KIND =
            ProbeKind.of("choices", cache -> new ChoiceProbe(), LeastChoice.class, LeastChoice::read, OVERALL, LATE);

    private ChoiceProbe() {}

    @Override
    public Optional<Reading> finish(Run run) {
        ChoiceAudit audit = run.colony().audit();
        return sighting(audit.overall()).map(overall -> new LeastChoice(overall, sighting(audit.late())));
    }

    private static Optional<Sighting> sighting(ChoiceAudit.Least least) {
        return least.iteration() == 0 ? Optional.empty() : Optional.of(new Sighting(least.ln(), least.iteration()));
    }
}
