package io.github.antproof.claims.stats;

import org.apache.commons.math3.analysis.solvers.BisectionSolver;

/**
 * Inference for the mean of independent shares in [0, 1], by Hoeffding's relative-entropy bound. It is for ants of one
 * run, which are not independent of each other as runs are.
 */
public final class BoundedMean {
    private BoundedMean() {}

    /** No less than the chance of a sample mean this low, if the true mean is {@code truth} or more. */
    public static double atMost(double mean, long count, double truth) {
        return mean >= truth ? 1 : StrictMath.exp(-count * divergence(mean, truth));
    }

    public static Interval interval(double mean, long count, double error) {
        return new Interval(1 - upper(1 - mean, count, error / 2), upper(mean, count, error / 2));
    }

    private static double upper(double mean, long count, double tail) {
        double reach = -StrictMath.log(tail) / count;
        return mean >= 1
                ? 1
                : new BisectionSolver(1e-15).solve(1000, truth -> divergence(mean, truth) - reach, mean, 1);
    }

    private static double divergence(double mean, double truth) {
        return term(mean, truth) + term(1 - mean, 1 - truth);
    }

    private static double term(double mean, double truth) {
        return mean == 0 ? 0 : mean * StrictMath.log(mean / truth);
    }
}
