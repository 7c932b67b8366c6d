package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.claims.evidence.SpanBounds;
import io.github.antproof.colony.model.Setup;
import java.util.List;

/** Theorem 2: the transition ends within t0 iterations; for ACS, it ends. */
final class Theorem2Claim extends Claim {
    private final boolean printed;

    Theorem2Claim(Origin form) {
        super(
                "theorem-2",
                form,
                new Wording(
                        "<=",
                        form == Origin.PAPER
                                ? "From t0 iterations after t* on, every trail on s* is above every other."
                                : "The same, with the least t0 that the worst case allows.",
                        form == Origin.PAPER
                                ? "transition <= ceil((1 - rho) / rho)"
                                : "transition <= floor(ln(2 - tau_min / tau_max) / -ln(1 - rho))"));
        printed = form == Origin.PAPER;
    }

    @Override
    List<Hypothesis> hypotheses(Setup setup) {
        return printed
                ? Hypothesis.someTransition(setup)
                : Hypothesis.globalBest(Hypothesis.START_NOT_ABOVE_MAX, Hypothesis.MOVING_FLOOR_BELOW_DEPOSIT);
    }

    @Override
    protected Finding check(Evidence evidence, double level) {
        SpanBounds bounds = SpanBounds.of(evidence.setup());
        double bound = printed ? bounds.transition() : bounds.transitionSharp();
        Finding finding = Double.isInfinite(bound)
                ? SpanTests.ends(evidence.transition(), evidence)
                : SpanTests.within(bound, evidence.transition(), evidence);
        return finding.failableIf(evidence.rivalsCanGrow());
    }
}
