package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.claims.evidence.LimitSample;
import io.github.antproof.colony.model.Algorithm;
import io.github.antproof.colony.model.Setup;
import java.util.List;

/** Corollary 1, by a one-sided test on the ants that were sampled in the limit. */
final class Corollary1Claim extends Claim {
    /** Settled trails are near their limits and not at them, and the bound may be attained. */
    private static final double UNSETTLED = 1e-6;

    Corollary1Claim() {
        super(
                "corollary-1",
                Origin.PAPER,
                new Wording(
                        ">=",
                        "In the limit, each ant builds s* with a probability that τmax/τmin bounds from below.",
                        "limit >= (tau_max^alpha / (tau_max^alpha + (components - 1) * tau_min^alpha))^n"));
    }

    @Override
    public boolean statistical() {
        return true;
    }

    @Override
    List<Hypothesis> hypotheses(Setup setup) {
        return Hypothesis.globalBest(Hypothesis.STARTS_ON_OPTIMUM, Hypothesis.PAPERS_WEIGHT, Hypothesis.NO_HEURISTIC);
    }

    @Override
    protected Finding check(Evidence evidence, double level) {
        LimitSample sample = evidence.limit();
        Quantity bound = Quantity.ofLn(sample.lnBound());
        if (sample.sampled().isEmpty()) {
            return Finding.inconclusive(bound, evidence.whyNoAftermath());
        }
        double least = StrictMath.exp(sample.lnBound()) * (1 - UNSETTLED);
        boolean refuted = sample.chanceOfSoFew(least) < level;
        double sampled = sample.sampled().getAsDouble();
        Finding finding = Finding.of(
                        Finding.violatedIf(refuted),
                        bound,
                        Quantity.of(sampled),
                        sample.ants() + " ants, " + sample.method())
                .failableIf(sample.chanceOfNone(least) < level
                        && evidence.anyTrailOffOptimum()
                        && !evidence.setup().algorithm().has(Algorithm.Trait.SLOW_LIMITS));
        if (refuted && evidence.setup().algorithm().has(Algorithm.Trait.SLOW_LIMITS)) {
            return finding.undecidable(TOO_SLOW);
        }
        boolean doubtful = sample.interval(evidence.error()).orElseThrow().upper() < least
                || sample.lnExact().stream().map(StrictMath::exp).findFirst().orElse(sampled) < least;
        if (!refuted && (doubtful || sampled == 0)) {
            return finding.undecided("too few ants were sampled to meet or refute the bound");
        }
        return finding;
    }
}
