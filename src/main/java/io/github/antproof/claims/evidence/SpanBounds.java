package io.github.antproof.claims.evidence;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.theory.HeuristicTransition;
import io.github.antproof.theory.Proposition4;
import io.github.antproof.theory.Theorem2;

/** A cell's bounds on the durations after t*; infinite where there is none. */
public record SpanBounds(
        double transition,
        double transitionSharp,
        double floorTime,
        double floorTimeCorrected,
        double heuristic,
        double heuristicCorrected) {

    public static SpanBounds of(Setup setup) {
        double rho = setup.rho();
        return new SpanBounds(
                setup.t0(),
                Theorem2.sharp(rho, setup.lnRatio()),
                Proposition4.floorTime(rho, setup.lnRatio()),
                Proposition4.floorTime(rho, setup.lnRatioFromStart()),
                setup.beta() > 0
                        ? HeuristicTransition.printed(
                                rho, setup.solved().heuristic().ratio())
                        : Double.POSITIVE_INFINITY,
                setup.beta() > 0
                        ? HeuristicTransition.corrected(rho, setup.lnRatio(), setup.lnHeuristicSpread() / setup.alpha())
                        : Double.POSITIVE_INFINITY);
    }
}
