package io.github.antproof.engine.probes;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.Probe;
import io.github.antproof.engine.ProbeKind;
import io.github.antproof.engine.Reading;
import io.github.antproof.engine.Run;
import io.github.antproof.engine.StoredForm;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Section V-B: the transition of τ^α η^β among the options that an ant on s* faces. */
public final class HeuristicTransitionProbe implements Probe {
    /** For how long after t* some option off s* weighed as much as one on it. */
    public record Misled(Span span) implements Reading {
        @Override
        public void write(StoredForm.Writer out) {
            span.write(out);
        }
    }

    public static final ProbeKind KIND = ProbeKind.of(
            "heuristic-transition", HeuristicTransitionProbe::new, Misled.class, in -> new Misled(Span.read(in)));

    private final @Nullable HeuristicOrder order;
    private boolean seen;
    private long base;
    private long followed;
    private long lastMisled;

    private HeuristicTransitionProbe(CellCache cache) {
        Setup setup = cache.cell().setup();
        order = setup.beta() > 0 && setup.algorithm().weight().isEmpty() ? new HeuristicOrder(setup) : null;
    }

    @Override
    public void start(Run run) {
        seen = false;
        lastMisled = Span.NEVER_FAILED;
    }

    @Override
    public void afterOptimum(Run run, long offset) {
        if (order == null) {
            return;
        }
        seen = true;
        base = run.t() - offset;
        followed = offset;
        if (!order.above(run.optimal(), run.colony().trails())) {
            lastMisled = offset;
        }
    }

    @Override
    public Optional<Reading> finish(Run run) {
        return seen ? Optional.of(new Misled(Span.through(base, lastMisled, followed))) : Optional.empty();
    }
}
