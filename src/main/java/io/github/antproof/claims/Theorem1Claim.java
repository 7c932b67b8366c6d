package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Curve;
import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.Cell;
import io.github.antproof.theory.formula.Relation;
import java.util.List;
import java.util.OptionalDouble;

/** Theorem 1: P*(t) ≥ 1 − (1 − p̂)^t, by a one-sided exact binomial test at every checkpoint. */
final class Theorem1Claim extends Claim {
    private final Curve.Bound version;

    Theorem1Claim(Origin form) {
        super(
                "theorem-1",
                form,
                new Wording(
                        ">=",
                        form == Origin.PAPER
                                ? "P*(t), the chance of an optimum by iteration t, is above a bound that tends to 1."
                                : "The same, counting the true branching, all ants and every route to an optimum.",
                        form == Origin.PAPER
                                ? "p_star >= 1 - (1 - p_min^n)^t"
                                : "p_star >= 1 - (1 - p_sharp)^(ants * t)"));
        version = form == Origin.SHARP ? Curve.Bound.SHARP : Curve.Bound.PRINTED;
    }

    @Override
    public boolean statistical() {
        return true;
    }

    @Override
    public Cell.Depth depth() {
        return Cell.Depth.SEARCH;
    }

    @Override
    public String promise() {
        return KEEPS_LIMITS;
    }

    @Override
    List<Hypothesis> hypotheses(Setup setup) {
        return Hypothesis.boundedTrails();
    }

    @Override
    protected Finding check(Evidence evidence, double level) {
        // The column holds the bound at the horizon, even where an earlier checkpoint refutes it.
        Curve curve = evidence.curve();
        return test(evidence)
                .finding(level)
                .showing(Quantity.ofLn(curve.lnBound(curve.atHorizon().t(), version)));
    }

    @Override
    public OptionalDouble slack(Evidence evidence, Finding finding) {
        return test(evidence).slack();
    }

    private CurveTest test(Evidence evidence) {
        Curve curve = evidence.curve();
        return new CurveTest(evidence, Relation.AT_LEAST, t -> {
            double ln = curve.lnBound(t, version);
            return new CurveTest.Level(() -> Quantity.ofLn(ln), ln, StrictMath.exp(ln), curve.miss(t, version));
        });
    }
}
