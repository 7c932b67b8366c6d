package io.github.antproof.engine.probes;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.TrailsOn;
import io.github.antproof.theory.Equation3;
import io.github.antproof.theory.Logs;
import io.github.antproof.theory.Theorem1;
import java.math.BigInteger;
import java.util.Optional;

/** Lower bounds on the chance that one ant builds an optimum, whatever the trails between τmin and τmax. */
public final class WorstCase {
    private WorstCase() {}

    /** ln p̂min of Equation 3, with the factor 1 − q0 of ACS and the extremes of η. */
    public static double lnPMin(Setup setup) {
        return setup.lnExploration() + Equation3.lnPMin(setup.instance().components(), setup.lnSpread());
    }

    /** ln p̂min^n, as the proof of Theorem 1 has it. */
    public static double lnPrinted(Setup setup) {
        return Theorem1.lnPerAnt(lnPMin(setup), setup.instance().maxLength());
    }

    /** The same argument with the true number of options at each step, summed over the sequences that give an optimum. */
    public static double lnSharp(Setup setup) {
        if (setup.tauMin() == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double ln = lnPrinted(setup);
        Optional<int[]> branching = setup.instance().branching();
        if (branching.isPresent()) {
            ln = Math.max(ln, lnByBranching(setup, branching.get()));
        }
        if (branching.isEmpty() || setup.beta() > 0) {
            ln = Math.max(ln, lnByRoutes(setup));
        }
        return Math.min(0, ln);
    }

    private static double lnByBranching(Setup setup, int[] branching) {
        boolean bothWays = setup.instance().trailsOn() == TrailsOn.SYMMETRIC_CONNECTIONS
                && setup.instance().components() > 2;
        double optima =
                setup.solved().optimum().count().map(BigInteger::doubleValue).orElse(1.0);
        return StrictMath.log(optima * (bothWays ? 2 : 1))
                + Theorem1.lnPerSequence(branching, setup.lnSpread(), setup.lnExploration());
    }

    private static double lnByRoutes(Setup setup) {
        Routes.Step worst = worstStep(setup, setup.lnRatio(), setup.lnSpread());
        double ln = Double.NEGATIVE_INFINITY;
        for (Solution optimal : setup.solved().optimum().solutions()) {
            ln = Logs.add(ln, new Routes(setup, optimal).sum(worst).ln());
        }
        return ln;
    }

    /** The least chance of each step, where trails differ by a factor of e^lnRatio at most, and weights by e^lnSpread. */
    static Routes.Step worstStep(Setup setup, double lnRatio, double lnSpread) {
        double lnRival = setup.alpha() * Math.max(0, lnRatio);
        double lnExploration = setup.lnExploration();
        if (setup.algorithm().weight().isPresent()) {
            return (trails, count, chosen) -> Logs.shareBeside(count - 1, lnSpread);
        }
        double[] lnBias = setup.solved().heuristic().lnRaisedTo(setup.beta());
        return (trails, count, chosen) -> {
            double top = Double.NEGATIVE_INFINITY;
            for (int option = 0; option < count; option++) {
                top = option == chosen ? top : Math.max(top, lnBias[trails[option]]);
            }
            double rivals = 0;
            for (int option = 0; option < count; option++) {
                double ln = lnBias[trails[option]] - top;
                rivals += option == chosen ? 0 : ln == 0 ? 1 : StrictMath.exp(ln);
            }
            double lnOdds = lnRival + top + StrictMath.log(rivals) - lnBias[trails[chosen]];
            return count == 1 ? 0 : lnExploration - Logs.add(0, lnOdds);
        };
    }
}
