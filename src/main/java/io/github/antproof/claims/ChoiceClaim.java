package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.claims.evidence.Witness;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.EngineKind;
import io.github.antproof.engine.Measure;
import java.util.Optional;

/** A lower bound on the probability of every feasible choice, checked on the choices that ants really faced. */
abstract class ChoiceClaim extends Claim {
    ChoiceClaim(String name, Origin origin, String statement, String bound) {
        super(name, origin, new Wording(">=", statement, "least_choice >= " + bound));
    }

    @Override
    public final Cell.Depth depth() {
        return Cell.Depth.CHOICES;
    }

    static Finding compare(Measure<?> choice, double lnBound, Evidence evidence, String whyNone) {
        Quantity bound = Quantity.ofLn(lnBound);
        Optional<Witness> least = evidence.of(choice).least();
        if (least.isEmpty()) {
            return Finding.inconclusive(bound, evidence.whyNoRuns(whyNone));
        }
        Setup setup = evidence.setup();
        double ln = least.get().value();
        double rounding = Tolerances.ofChoice(setup, lnBound);
        String note = evidence.cell().engine() == EngineKind.SKIP ? "over the iterations that were not skipped" : "";
        Finding finding = Finding.at(
                        least.get(), Finding.violatedIf(ln < lnBound - rounding), bound, Quantity.ofLn(ln), note)
                .failableIf(evidence.antsMeetUnequalTrails());
        return lnBound == Double.NEGATIVE_INFINITY
                ? finding.undecidable("the bound is 0, which says nothing")
                : finding;
    }
}
