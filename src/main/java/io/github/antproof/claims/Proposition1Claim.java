package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.claims.evidence.Witness;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.probes.CeilingProbe;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Proposition 1, in the finite-time form of its proof: τ(t + 1) ≤ (1 − ρ)^t τ0 + Σ (1 − ρ)^(t − i) g(s*). */
final class Proposition1Claim extends Claim {
    Proposition1Claim() {
        super(
                "proposition-1",
                Origin.PAPER,
                new Wording(
                        "<=",
                        "No trail exceeds the proof's ceiling, which tends to τmax.",
                        "tau <= (1 - rho)^(t - 1) * tau_0 + (1 - (1 - rho)^(t - 1)) * tau_max"));
    }

    @Override
    public String promise() {
        return "evaporate every trail, and add to none more than maxDeposit times g(s*)";
    }

    @Override
    List<Hypothesis> hypotheses(Setup setup) {
        return List.of(
                Hypothesis.FLOOR,
                Hypothesis.RISES_BY_DEPOSITS,
                Hypothesis.FLOOR_BELOW_DEPOSIT,
                Hypothesis.MOVING_FLOOR_BELOW_DEPOSIT);
    }

    /** A start above τmax is under the proof's ceiling, but says nothing of how near the limit is. */
    @Override
    public OptionalDouble slack(Evidence evidence, Finding finding) {
        return !finding.violated()
                        && evidence.setup().largestStart() > evidence.setup().tauMax()
                ? OptionalDouble.empty()
                : super.slack(evidence, finding);
    }

    @Override
    protected Finding check(Evidence evidence, double level) {
        Setup setup = evidence.setup();
        Quantity bound = Quantity.of(setup.tauMax());
        Optional<Witness> breach = evidence.of(CeilingProbe.BREACH).greatest();
        if (breach.isPresent()) {
            double ceiling = CeilingProbe.BREACH
                    .reading(breach.get().record())
                    .flatMap(CeilingProbe.Peak::brokenCeiling)
                    .orElseThrow();
            String note =
                    "the ceiling at that iteration is " + Quantity.of(ceiling).brief();
            return Finding.at(
                    breach.get(),
                    Verdict.VIOLATED,
                    bound,
                    Quantity.of(breach.get().value()),
                    note);
        }
        String note = setup.largestStart() > setup.tauMax() ? "the ceiling starts at tau_0, above tau_max" : "";
        return evidence.of(CeilingProbe.PEAK)
                .greatest()
                .map(peak -> Finding.at(peak, Verdict.HOLDS, bound, Quantity.of(peak.value()), note))
                .orElseGet(() -> Finding.inconclusive(bound, evidence.whyNoRuns("no trail was watched")));
    }
}
