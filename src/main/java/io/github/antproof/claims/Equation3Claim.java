package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.probes.ChoiceProbe;
import io.github.antproof.engine.probes.WorstCase;
import java.util.List;

/** Equation 3. */
final class Equation3Claim extends ChoiceClaim {
    Equation3Claim() {
        super(
                "equation-3",
                Origin.PAPER,
                "Every feasible choice has a probability of at least pmin.",
                "tau_min^alpha / ((components - 1) * tau_max^alpha + tau_min^alpha)");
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
        Finding finding =
                compare(ChoiceProbe.OVERALL, WorstCase.lnPMin(evidence.setup()), evidence, "no ant faced a choice");
        return finding.violated()
                        && Hypothesis.START_NOT_ABOVE_MAX.failure(evidence).isPresent()
                ? finding.noting("the paper allows such a tau_0, so Equation 3 is false as printed, like Proposition 4")
                : finding;
    }
}
