package io.github.antproof.claims.stats;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Beta;

/** Exact inference from a count of independent successes. */
public final class Binomial {
    private static final int MOST_EVALUATIONS = 1000;

    private Binomial() {}

    /** The Clopper–Pearson interval, which misses with a chance of at most {@code error}. */
    public static Interval interval(long successes, long trials, double error) {
        return new Interval(lower(successes, trials, error / 2), upper(successes, trials, error / 2));
    }

    /** P(X ≤ successes), given the chance of a failure: that is the one that must not round to 0. */
    public static double atMost(long successes, long trials, double failure) {
        if (successes >= trials || failure >= 1) {
            return 1;
        }
        return failure <= 0 ? 0 : Beta.regularizedBeta(failure, (double) (trials - successes), successes + 1.0);
    }

    private static double lower(long successes, long trials, double tail) {
        if (successes == 0) {
            return 0;
        }
        return betaQuantile(tail, (double) successes, trials - successes + 1.0);
    }

    private static double upper(long successes, long trials, double tail) {
        return 1 - lower(trials - successes, trials, tail);
    }

    /** The library's own quantile stops at an absolute error of 1e-9, too coarse for a rare event. */
    private static double betaQuantile(double tail, double a, double b) {
        double mean = a / (a + b);
        double from = Math.max(0, mean - Math.sqrt(-StrictMath.log(tail) / (a + b)));
        double to = Math.max(mean, a / (a + b - 1));
        return new BrentSolver(1e-14, 1e-300, 0)
                .solve(MOST_EVALUATIONS, x -> Beta.regularizedBeta(x, a, b) - tail, from, to);
    }
}
