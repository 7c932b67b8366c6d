package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.probes.ChoiceProbe;
import io.github.antproof.theory.Footnote7;
import java.util.List;

/** Footnote 7: a tighter Equation 3 for t > N_C. */
final class Footnote7Claim extends ChoiceClaim {
    private final boolean printed;

    Footnote7Claim(Form form) {
        super(
                form.name("footnote-7"),
                form == Form.PRINTED
                        ? "Late choices meet a tighter bound, since rival trails evaporate."
                        : "The same, with rivals held up by the floor and reinforced d at a time.");
        printed = form == Form.PRINTED;
    }

    @Override
    public boolean misprint() {
        return printed;
    }

    @Override
    List<Hypothesis> hypotheses(Setup setup) {
        return Hypothesis.boundedTrails(Hypothesis.ONE_SOLUTION_DEPOSITS);
    }

    @Override
    Finding check(Evidence evidence, double level) {
        Setup setup = evidence.setup();
        Footnote7 footnote = new Footnote7(
                setup.instance().components(), setup.rho(), setup.alpha(), setup.lnRatio(), setup.lnHeuristicSpread());
        double ln = printed
                ? footnote.lnPrinted()
                : footnote.lnCorrected(setup.instance().rivalsReinforced());
        return compare(ChoiceProbe.LATE, ln + setup.lnExploration(), evidence, "no ant faced a choice at t > N_C");
    }
}
