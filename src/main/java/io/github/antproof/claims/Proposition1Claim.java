package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.colony.model.Setup;
import java.util.List;

/** Proposition 1, in the finite-time form of its proof: τ(t + 1) ≤ (1 − ρ)^t τ0 + Σ (1 − ρ)^(t − i) g(s*). */
final class Proposition1Claim extends Claim {
    Proposition1Claim() {
        super("proposition-1", "<=", "No trail exceeds the proof's ceiling, which tends to τmax.");
    }

    @Override
    List<Hypothesis> hypotheses(Setup setup) {
        return List.of(
                Hypothesis.FLOOR,
                Hypothesis.RISES_BY_DEPOSITS,
                Hypothesis.FLOOR_BELOW_DEPOSIT,
                Hypothesis.MOVING_FLOOR_BELOW_DEPOSIT);
    }

    @Override
    Finding check(Evidence evidence, double level) {
        Setup setup = evidence.setup();
        Quantity bound = Quantity.of(setup.tauMax());
        if (evidence.breach.seen()) {
            return Finding.at(
                    evidence.breach,
                    true,
                    bound,
                    Quantity.of(evidence.breach.value()),
                    "the ceiling at that iteration is "
                            + Quantity.of(evidence.brokenCeiling).brief());
        }
        if (!evidence.peak.seen()) {
            return Finding.inconclusive(bound, evidence.whyNoRuns("no trail was watched"));
        }
        String note = setup.largestStart() > setup.tauMax() ? "the ceiling starts at tau_0, above tau_max" : "";
        return Finding.at(evidence.peak, false, bound, Quantity.of(evidence.peak.value()), note);
    }
}
