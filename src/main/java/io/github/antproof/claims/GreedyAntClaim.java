package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.colony.model.Setup;
import java.util.List;

/** The remark after Theorem 2. The observed value is the share of runs in which the greedy ant never missed s*. */
final class GreedyAntClaim extends Claim {
    GreedyAntClaim() {
        super("greedy-ant", "=", "After the transition, an ant that always takes the largest trail builds s*.");
    }

    @Override
    List<Hypothesis> hypotheses(Setup setup) {
        return Hypothesis.globalBestOrAcs(setup, Hypothesis.STARTS_ON_OPTIMUM);
    }

    @Override
    Finding check(Evidence evidence, double level) {
        if (evidence.greedyTried == 0) {
            return Finding.inconclusive(Quantity.NONE, evidence.whyNoAftermath());
        }
        long built = evidence.greedyTried - evidence.greedyFailed;
        return Finding.at(
                evidence.greedyFailure,
                evidence.greedyFailure.seen(),
                Quantity.NONE,
                Quantity.of((double) built / evidence.greedyTried),
                "it built s* in " + built + " of " + evidence.greedyTried + " runs");
    }
}
