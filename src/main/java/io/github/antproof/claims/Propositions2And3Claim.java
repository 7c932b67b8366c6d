package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.claims.evidence.Extreme;
import io.github.antproof.colony.model.Algorithm;
import io.github.antproof.colony.model.Setup;
import java.util.List;

/** Propositions 2 and 3: after t*, the trails on s* tend to τmax, and the others to τmin. */
final class Propositions2And3Claim extends Claim {
    /** A thousand times what runs are followed to. */
    private static final double REACHED = 1e-6;

    private final boolean on;

    private Propositions2And3Claim(String name, String statement, boolean on) {
        super(name, "=", statement);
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
    Finding check(Evidence evidence, double level) {
        Setup setup = evidence.setup();
        double limit = on ? setup.tauMax() : setup.tauMin();
        Extreme gap = on ? evidence.onGap : evidence.offGap;
        if (!gap.seen()) {
            return Finding.inconclusive(Quantity.of(limit), evidence.whyNoAftermath());
        }
        boolean missed = gap.value() > (REACHED + 2 * setup.rounding()) * (limit > 0 ? limit : setup.tauMax());
        String when = evidence.cell().globalBestFrom().isPresent() ? "once settled" : "at the horizon";
        Finding finding = Finding.at(
                gap,
                missed,
                Quantity.of(limit),
                Quantity.of(on ? evidence.onTrail : evidence.offTrail),
                "the trail farthest from the limit " + when);
        if (missed && setup.algorithm().has(Algorithm.Trait.SLOW_LIMITS)) {
            return finding.undecided(TOO_SLOW);
        }
        return missed && !on && setup.algorithm().choice().isPresent()
                ? finding.undecided(
                        "in acs a trail falls only when it is crossed, so no horizon is long enough to tell")
                : finding;
    }
}
