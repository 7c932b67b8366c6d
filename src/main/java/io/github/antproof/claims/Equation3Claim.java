package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.probes.ChoiceProbe;
import io.github.antproof.engine.probes.WorstCase;
import java.util.List;

/** Equation 3. */
final class Equation3Claim extends ChoiceClaim {
    Equation3Claim() {
        super("equation-3", "Every feasible choice has a probability of at least pmin.");
    }

    @Override
    List<Hypothesis> hypotheses(Setup setup) {
        return Hypothesis.boundedTrails();
    }

    @Override
    Finding check(Evidence evidence, double level) {
        return compare(ChoiceProbe.OVERALL, WorstCase.lnPMin(evidence.setup()), evidence, "no ant faced a choice");
    }
}
