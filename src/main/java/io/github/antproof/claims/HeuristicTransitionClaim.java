package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.claims.evidence.SpanBounds;
import io.github.antproof.claims.evidence.Spans;
import io.github.antproof.colony.model.Setup;
import java.util.List;

/** Section V-B: Theorem 2 for the weights τ^α η^β. */
final class HeuristicTransitionClaim extends Claim {
    private final boolean printed;

    HeuristicTransitionClaim(Form form) {
        super(
                form.name("heuristic-transition"),
                "<=",
                form == Form.PRINTED
                        ? "If trails can outweigh the heuristic, s* soon has the heaviest move at every vertex."
                        : "The same, with a bound that allows for β/α and the floor.");
        printed = form == Form.PRINTED;
    }

    @Override
    public boolean misprint() {
        return printed;
    }

    @Override
    public boolean concerns(Setup setup) {
        return setup.beta() > 0;
    }

    @Override
    List<Hypothesis> hypotheses(Setup setup) {
        return printed
                ? Hypothesis.globalBest(Hypothesis.HEURISTIC_OUTWEIGHED)
                : Hypothesis.globalBest(
                        Hypothesis.HEURISTIC_OUTWEIGHED, Hypothesis.START_NOT_ABOVE_MAX, Hypothesis.FIXED_FLOOR);
    }

    @Override
    Finding check(Evidence evidence, double level) {
        if (!concerns(evidence.setup())) {
            return Finding.inconclusive(Quantity.NONE, "there is no heuristic to outweigh");
        }
        SpanBounds bounds = SpanBounds.of(evidence.setup());
        double bound = printed ? bounds.heuristic() : bounds.heuristicCorrected();
        Spans spans = evidence.heuristicTransition();
        return Double.isInfinite(bound) ? SpanTests.ends(spans, evidence) : SpanTests.within(bound, spans, evidence);
    }
}
