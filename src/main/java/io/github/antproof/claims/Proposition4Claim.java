package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.claims.evidence.SpanBounds;
import io.github.antproof.colony.model.Setup;
import java.util.List;
import java.util.Optional;

/** Proposition 4: the trails off s* reach τmin in a known time. */
final class Proposition4Claim extends Claim {
    private final boolean printed;

    Proposition4Claim(Origin form) {
        super(
                "proposition-4",
                form,
                new Wording(
                        "<=",
                        form == Origin.PAPER
                                ? "Trails off s* reach τmin within the time that it takes to fall from τmax."
                                : "The same, falling from the larger of τ0 and τmax.",
                        form == Origin.PAPER
                                ? "floor_time <= ceil(ln(tau_min / tau_max) / ln(1 - rho))"
                                : "floor_time <= ceil(ln(tau_min / max(tau_0, tau_max)) / ln(1 - rho))"));
        printed = form == Origin.PAPER;
    }

    @Override
    Optional<Claim> correction() {
        return printed ? Optional.of(new Proposition4Claim(Origin.CORRECTED)) : Optional.empty();
    }

    @Override
    List<Hypothesis> hypotheses(Setup setup) {
        return Hypothesis.globalBest();
    }

    @Override
    protected Finding check(Evidence evidence, double level) {
        SpanBounds bounds = SpanBounds.of(evidence.setup());
        double bound = printed ? bounds.floorTime() : bounds.floorTimeCorrected();
        return Double.isInfinite(bound)
                ? Finding.inconclusive(Quantity.NONE, "there is no floor to reach")
                : SpanTests.within(bound, evidence.floorTime(), evidence);
    }
}
