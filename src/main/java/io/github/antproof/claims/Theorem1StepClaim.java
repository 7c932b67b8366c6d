package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.claims.evidence.Witness;
import io.github.antproof.claims.stats.RunLengths;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.ProbeKind;
import io.github.antproof.engine.probes.OneAntProbe;
import java.util.List;
import java.util.Optional;

/** The step that carries Theorem 1. Unlike the theorem's own bound it is deterministic, and can fail at any size. */
final class Theorem1StepClaim extends Claim {
    Theorem1StepClaim() {
        super(
                "theorem-1-step",
                Origin.ANTPROOF,
                new Wording(
                        ">=",
                        "On a run's real trails, one ant builds an optimum with at least the worst-case chance.",
                        "p_ant >= p_sharp"));
    }

    @Override
    public Cell.Depth depth() {
        return Cell.Depth.SEARCH;
    }

    @Override
    public List<ProbeKind> probes() {
        return List.of(OneAntProbe.KIND);
    }

    @Override
    public String promise() {
        return KEEPS_LIMITS;
    }

    @Override
    List<Hypothesis> hypotheses(Setup setup) {
        return List.of(Hypothesis.FLOOR, Hypothesis.START_BELOW_DEPOSITS, Hypothesis.KNOWN_SPREAD);
    }

    @Override
    protected Finding check(Evidence evidence, double level) {
        Optional<Witness> closest = evidence.of(OneAntProbe.MARGIN).least();
        if (closest.isEmpty()) {
            RunLengths lengths = evidence.lengths();
            return Finding.inconclusive(
                    Quantity.NONE,
                    evidence.whyNoRuns(
                            lengths.foundBy(0) == lengths.runs()
                                    ? "no run had to search"
                                    : "no route to an optimum is known"));
        }
        OneAntProbe.LeastChance least =
                OneAntProbe.MARGIN.reading(closest.get().record()).orElseThrow();
        Setup setup = evidence.setup();
        double rounding = setup.instance().maxLength() * Tolerances.ofChoice(setup, 0)
                + Tolerances.ofChoice(setup, least.lnBound());
        Finding finding = Finding.at(
                        closest.get(),
                        Finding.violatedIf(least.ln().value() < least.lnBound() - rounding),
                        Quantity.ofLn(least.lnBound()),
                        Quantity.ofLn(least.ln().value()),
                        least.everyRoute() ? "" : "both over some of the routes to an optimum")
                .failableIf(evidence.of(OneAntProbe.UPDATED).count() > 0 && evidence.antsMeetUnequalTrails());
        return least.lnBound() == Double.NEGATIVE_INFINITY
                ? finding.undecidable("the bound is 0, which says nothing")
                : finding;
    }
}
