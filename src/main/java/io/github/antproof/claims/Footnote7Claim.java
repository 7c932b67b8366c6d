package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.probes.ChoiceProbe;
import io.github.antproof.theory.Footnote7;
import java.util.List;
import java.util.Optional;

/** Footnote 7: a tighter Equation 3 for t > N_C. */
final class Footnote7Claim extends ChoiceClaim {
    private final boolean printed;

    Footnote7Claim(Origin form) {
        super(
                "footnote-7",
                form,
                form == Origin.PAPER
                        ? "Late choices meet a tighter bound, since rival trails evaporate."
                        : "The same, with rivals held up by the floor and reinforced d at a time.",
                form == Origin.PAPER
                        ? "tau_min^alpha / (tau_min^alpha + sum(i, 0, components - 2, ((1 - rho)^i * tau_max)^alpha))"
                        : "tau_min^alpha / (tau_min^alpha + sum(i, 0, components - 2, max(tau_min, (1 - rho)^floor(i / d) * tau_max)^alpha))");
        printed = form == Origin.PAPER;
    }

    @Override
    Optional<Claim> correction() {
        return printed ? Optional.of(new Footnote7Claim(Origin.CORRECTED)) : Optional.empty();
    }

    @Override
    List<Hypothesis> hypotheses(Setup setup) {
        return printed
                ? Hypothesis.boundedTrails(
                        Hypothesis.ONE_SOLUTION_DEPOSITS, Hypothesis.PAPERS_WEIGHT, Hypothesis.FLOOR_OF_SECTION_II)
                : Hypothesis.boundedTrails(Hypothesis.ONE_SOLUTION_DEPOSITS, Hypothesis.PAPERS_WEIGHT);
    }

    @Override
    protected Finding check(Evidence evidence, double level) {
        Setup setup = evidence.setup();
        Footnote7 footnote = new Footnote7(
                setup.instance().components(), setup.rho(), setup.alpha(), setup.lnRatio(), setup.lnHeuristicSpread());
        double ln = printed
                ? footnote.lnPrinted()
                : footnote.lnCorrected(setup.instance().rivalsReinforced());
        return compare(ChoiceProbe.LATE, ln + setup.lnExploration(), evidence, "no ant faced a choice at t > N_C");
    }
}
