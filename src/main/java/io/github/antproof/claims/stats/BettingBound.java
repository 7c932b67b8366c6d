package io.github.antproof.claims.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Confidence limits for the mean of independent waits, whatever their distribution.
 *
 * <p>If X ≥ 0 has a mean of at most m, then ∏(1 − λ + λX/m) over the sample has a mean of at most 1 for any stake λ in
 * [0, 1], and so has its average over several stakes. By Markov's inequality it reaches 1/error with a chance of at most
 * error. The m at which it does is the lower limit.
 *
 * <p>Each wait is shared between its two neighbours on a grid of 16 points an octave. That keeps its mean and, since the
 * logarithm is concave, can only widen the limits.
 */
final class BettingBound {
    private static final int GRID_BITS = 4;
    private static final int PER_OCTAVE = 1 << GRID_BITS;
    private static final double LN_SEARCH_RANGE = 60;
    private static final int MOST_EVALUATIONS = 1000;

    private final long cap;
    private final double[] weights;
    private long size;

    /** @param cap no wait that is added exceeds it */
    BettingBound(long cap) {
        this.cap = cap;
        weights = new double[pointBelow(cap) + 2];
    }

    void add(long wait, long count) {
        int point = pointBelow(wait);
        long past = wait - gridValue(point);
        double upperShare = past == 0 ? 0 : (double) past / (gridValue(point + 1) - gridValue(point));
        weights[point] += count * (1 - upperShare);
        weights[point + 1] += count * upperShare;
        size += count;
    }

    /** The mean is below this with a chance of at most {@code error}. */
    double lower(double error) {
        return lowerLimit(usedPoints().mapToDouble(this::gridValue).toArray(), error);
    }

    /** The same from above, if no wait can exceed {@code ceiling}: the bet is on what each wait leaves of it. */
    double upper(double ceiling, double error) {
        return ceiling
                - lowerLimit(
                        usedPoints()
                                .mapToDouble(point -> ceiling - gridValue(point))
                                .toArray(),
                        error);
    }

    private double lowerLimit(double[] values, double error) {
        double[] counts = usedPoints().mapToDouble(point -> weights[point]).toArray();
        double total = 0;
        for (int index = 0; index < values.length; index++) {
            total += counts[index] * values[index];
        }
        double mean = total / size;
        UnivariateFunction surplus =
                lnShare -> lnWealth(values, counts, mean * StrictMath.exp(lnShare)) + StrictMath.log(error);
        if (total == 0 || surplus.value(-LN_SEARCH_RANGE) <= 0) {
            return 0;
        }
        return mean
                * StrictMath.exp(new BrentSolver(1e-12, 1e-15).solve(MOST_EVALUATIONS, surplus, -LN_SEARCH_RANGE, 0));
    }

    /** The stakes halve from 1 to about 1/(4√size), since the best one is of the order of 1/√size. */
    private double lnWealth(double[] values, double[] counts, double supposedMean) {
        double[] lnByStake = new double[(Long.SIZE - Long.numberOfLeadingZeros(size)) / 2 + 3];
        for (int halvings = 0; halvings < lnByStake.length; halvings++) {
            double stake = Math.scalb(1.0, -halvings);
            for (int index = 0; index < values.length; index++) {
                lnByStake[halvings] += counts[index] * StrictMath.log1p(stake * (values[index] / supposedMean - 1));
            }
        }
        double greatest = Arrays.stream(lnByStake).max().orElseThrow();
        double sum = 0;
        for (double ln : lnByStake) {
            sum += StrictMath.exp(ln - greatest);
        }
        return greatest + StrictMath.log(sum / lnByStake.length);
    }

    private IntStream usedPoints() {
        return IntStream.range(0, weights.length).filter(point -> weights[point] > 0);
    }

    private static int pointBelow(long wait) {
        int shift = Math.max(0, Long.SIZE - 1 - Long.numberOfLeadingZeros(wait) - GRID_BITS);
        return shift * PER_OCTAVE + (int) (wait >> shift);
    }

    private long gridValue(int point) {
        int shift = Math.max(0, point / PER_OCTAVE - 1);
        return Math.min(cap, (long) (point - shift * PER_OCTAVE) << shift);
    }
}
