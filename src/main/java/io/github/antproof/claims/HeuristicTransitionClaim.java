package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.claims.evidence.SpanBounds;
import io.github.antproof.claims.evidence.Spans;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.ProbeKind;
import io.github.antproof.engine.probes.HeuristicTransitionProbe;
import java.util.List;
import java.util.Optional;

/** Section V-B: Theorem 2 for the weights τ^α η^β. */
final class HeuristicTransitionClaim extends Claim {
    private final boolean printed;

    HeuristicTransitionClaim(Origin form) {
        super(
                "heuristic-transition",
                form,
                new Wording(
                        "<=",
                        form == Origin.PAPER
                                ? "If trails can outweigh the heuristic, s* soon has the heaviest move in every choice."
                                : "The same, with a bound that allows for β/α and the floor.",
                        form == Origin.PAPER
                                ? "heuristic_transition <= ceil(eta_ratio * (1 - rho) / rho)"
                                : "heuristic_transition <= floor(max(ln(1 + eta_ratio^(beta / alpha) - 1 / tau_ratio), ln((tau_ratio - 1) / (tau_ratio - eta_ratio^(beta / alpha)))) / -ln(1 - rho))"));
        printed = form == Origin.PAPER;
    }

    @Override
    Optional<Claim> correction() {
        return printed ? Optional.of(new HeuristicTransitionClaim(Origin.CORRECTED)) : Optional.empty();
    }

    @Override
    public boolean concerns(Setup setup) {
        return setup.beta() > 0 && setup.algorithm().weight().isEmpty();
    }

    @Override
    public List<ProbeKind> probes() {
        return List.of(HeuristicTransitionProbe.KIND);
    }

    @Override
    List<Hypothesis> hypotheses(Setup setup) {
        return printed
                ? Hypothesis.globalBest(Hypothesis.PAPERS_WEIGHT, Hypothesis.HEURISTIC_OUTWEIGHED)
                : Hypothesis.globalBest(
                        Hypothesis.PAPERS_WEIGHT,
                        Hypothesis.HEURISTIC_OUTWEIGHED,
                        Hypothesis.START_NOT_ABOVE_MAX,
                        Hypothesis.FIXED_FLOOR);
    }

    @Override
    protected Finding check(Evidence evidence, double level) {
        if (!concerns(evidence.setup())) {
            return Finding.inconclusive(Quantity.NONE, "there is no heuristic to outweigh");
        }
        SpanBounds bounds = SpanBounds.of(evidence.setup());
        double bound = printed ? bounds.heuristic() : bounds.heuristicCorrected();
        Spans spans = evidence.heuristicTransition();
        return Double.isInfinite(bound) ? SpanTests.ends(spans, evidence) : SpanTests.within(bound, spans, evidence);
    }
}
