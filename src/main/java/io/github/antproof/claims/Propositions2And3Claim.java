package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.claims.evidence.Witness;
import io.github.antproof.colony.model.Algorithm;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.Measure;
import io.github.antproof.engine.probes.TransitionProbe;
import java.util.List;
import java.util.Optional;

/** Propositions 2 and 3: after t*, the trails on s* tend to τmax, and the others to τmin. */
final class Propositions2And3Claim extends Claim {
    /** Runs are followed until their trails are within 1e-9 of the limit, so a gap of this size is a real miss. */
    private static final double REACHED = 1e-6;

    private final boolean on;

    private Propositions2And3Claim(String name, String statement, boolean on) {
        super(name, Origin.PAPER, new Wording("=", statement, on ? "tau_on = tau_max" : "tau_off = tau_min"));
        this.on = on;
    }

    static Claim onOptimum() {
        return new Propositions2And3Claim("proposition-2", "Once s* is found, its trails tend to τmax.", true);
    }

    static Claim offOptimum() {
        return new Propositions2And3Claim("proposition-3", "Once s* is found, all other trails tend to τmin.", false);
    }

    @Override
    List<Hypothesis> hypotheses(Setup setup) {
        return Hypothesis.globalBest();
    }

    @Override
    protected Finding check(Evidence evidence, double level) {
        Setup setup = evidence.setup();
        double limit = on ? setup.tauMax() : setup.tauMin();
        Measure<TransitionProbe.Aftermath> measure = on ? TransitionProbe.ON_GAP : TransitionProbe.OFF_GAP;
        Optional<Witness> widest = evidence.of(measure).greatest();
        if (widest.isEmpty()) {
            return Finding.inconclusive(Quantity.of(limit), evidence.whyNoAftermath());
        }
        Witness gap = widest.get();
        TransitionProbe.Aftermath after = measure.reading(gap.record()).orElseThrow();
        boolean missed = gap.value() > (REACHED + 2 * setup.rounding()) * (limit > 0 ? limit : setup.tauMax());
        String when = evidence.cell().globalBestFrom().isPresent() ? "once settled" : "at the horizon";
        Finding finding = Finding.at(
                gap,
                Finding.violatedIf(missed),
                Quantity.of(limit),
                Quantity.of(on ? after.onTrail() : after.offTrail()),
                "the trail farthest from the limit " + when);
        if (setup.algorithm().has(Algorithm.Trait.SLOW_LIMITS)) {
            return missed ? finding.undecidable(TOO_SLOW) : finding.unfailable();
        }
        if (!on && setup.algorithm().has(Algorithm.Trait.FALLS_WHEN_CROSSED)) {
            return missed
                    ? finding.undecidable(
                            "in acs a trail falls only when it is crossed, so no horizon is long enough to tell")
                    : finding.unfailable();
        }
        return finding.failableIf(on || evidence.anyTrailOffOptimum());
    }
}
