package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.claims.evidence.Extremes;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.probes.GreedyAntProbe;
import java.util.List;

/** The remark after Theorem 2. The observed value is the share of runs in which the greedy ant never missed s*. */
final class GreedyAntClaim extends Claim {
    GreedyAntClaim() {
        super(
                "greedy-ant",
                Origin.PAPER,
                new Wording(
                        "=",
                        "After the transition, an ant that always takes the largest trail builds s*.",
                        "greedy_share = 1"));
    }

    @Override
    List<Hypothesis> hypotheses(Setup setup) {
        return Hypothesis.someTransition(setup, Hypothesis.STARTS_ON_OPTIMUM);
    }

    @Override
    protected Finding check(Evidence evidence, double level) {
        long tried = evidence.of(GreedyAntProbe.TRIED).count();
        if (tried == 0) {
            return Finding.inconclusive(Quantity.NONE, evidence.whyNoAftermath());
        }
        Extremes misses = evidence.of(GreedyAntProbe.MISSED);
        long built = tried - misses.count();
        Quantity share = Quantity.of((double) built / tried);
        String note = "it built s* in " + built + " of " + tried + " runs";
        return misses.greatest()
                .map(miss -> Finding.at(miss, Verdict.VIOLATED, Quantity.NONE, share, note))
                .orElseGet(() -> Finding.of(Verdict.HOLDS, Quantity.NONE, share, note))
                .failableIf(evidence.rivalsCanGrow());
    }
}
