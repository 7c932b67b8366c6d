package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.claims.evidence.SpanBounds;
import io.github.antproof.colony.model.Setup;
import java.util.List;

/** Proposition 4: the trails off s* reach τmin in a known time. */
final class Proposition4Claim extends Claim {
    private final boolean printed;

    Proposition4Claim(Form form) {
        super(
                form.name("proposition-4"),
                "<=",
                form == Form.PRINTED
                        ? "Trails off s* reach τmin within the time that it takes to fall from τmax."
                        : "The same, falling from the larger of τ0 and τmax.");
        printed = form == Form.PRINTED;
    }

    @Override
    public boolean misprint() {
        return printed;
    }

    @Override
    List<Hypothesis> hypotheses(Setup setup) {
        return Hypothesis.globalBest();
    }

    @Override
    Finding check(Evidence evidence, double level) {
        SpanBounds bounds = SpanBounds.of(evidence.setup());
        double bound = printed ? bounds.floorTime() : bounds.floorTimeCorrected();
        return Double.isInfinite(bound)
                ? Finding.inconclusive(Quantity.NONE, "there is no floor to reach")
                : SpanTests.within(bound, evidence.floorTime(), evidence);
    }
}
