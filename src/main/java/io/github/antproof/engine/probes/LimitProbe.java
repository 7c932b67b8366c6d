package io.github.antproof.engine.probes;

import io.github.antproof.colony.run.Colony;
import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.Probe;
import io.github.antproof.engine.ProbeKind;
import io.github.antproof.engine.Reading;
import io.github.antproof.engine.Run;
import io.github.antproof.engine.StoredForm;
import java.util.Optional;

/** The limiting construction probability of a run's s*: sampled, and computed. */
public final class LimitProbe implements Probe {
    /**
     * How many of the ants sampled in the limit built s*.
     *
     * @param lnExact the logarithm of the chance of that on trails at τmax and τmin, if it was computed
     * @param unguided whether an ant that keeps to the trails of s* can still miss it
     */
    public record Hits(long hits, long ants, Optional<Double> lnExact, boolean unguided) implements Reading {
        static Hits read(StoredForm.Reader in) {
            return new Hits(in.whole(), in.whole(), in.optional(StoredForm.Reader::real), in.flag());
        }

        @Override
        public void write(StoredForm.Writer out) {
            out.whole(hits)
                    .whole(ants)
                    .optional(lnExact, StoredForm.Writer::real)
                    .flag(unguided);
        }
    }

    public static final ProbeKind KIND = ProbeKind.of("limit", LimitProbe::new, Hits.class, Hits::read);

    private final IdealLimits limits;
    private long hits;
    private long ants;

    private LimitProbe(CellCache cache) {
        limits = cache.shared(IdealLimits.class, IdealLimits::new);
    }

    @Override
    public void start(Run run) {
        hits = 0;
        ants = 0;
    }

    @Override
    public void sampled(Run run) {
        Colony colony = run.colony();
        ants += colony.ants();
        for (int ant = 0; ant < colony.ants(); ant++) {
            hits += run.optimal().matches(colony.ant(ant)) ? 1 : 0;
        }
    }

    @Override
    public Optional<Reading> finish(Run run) {
        return run.firstOptimum().map(limits::of).map(ideal -> new Hits(hits, ants, ideal.ln(), ideal.unguided()));
    }
}
