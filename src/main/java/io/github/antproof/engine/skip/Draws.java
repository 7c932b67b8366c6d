package io.github.antproof.engine.skip;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;

/** The distributions that jumps are made of. */
final class Draws {
    private static final double ULP_OF_DRAW = 0x1p-53;

    private Draws() {}

    /**
     * The geometric number of failures before a success. Short waits at a chance of 1e-30 come from uniform numbers
     * near 0, so these get 106 bits, and the inversion works from that end.
     */
    static double failures(double lnFailure, UniformRandomProvider random) {
        double uniform = random.nextDouble() + random.nextDouble() * ULP_OF_DRAW;
        return lnFailure == 0
                ? Double.POSITIVE_INFINITY
                : Math.floor(StrictMath.log1p(-Math.min(uniform, 1 - ULP_OF_DRAW)) / lnFailure);
    }

    /** Which of so many tries, from 0, is the first to succeed, given that one does. */
    static int firstSuccess(int tries, double lnFailure, UniformRandomProvider random) {
        double lnSurvival = StrictMath.log1p(random.nextDouble() * StrictMath.expm1(tries * lnFailure));
        return Math.min(tries - 1, (int) (lnSurvival / lnFailure));
    }

    /** An index, in proportion to what it adds to the running sums. */
    static int index(double[] runningSums, UniformRandomProvider random) {
        double target = random.nextDouble() * total(runningSums);
        int low = 0;
        int high = runningSums.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (runningSums[middle] > target) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    static double[] runningSums(int count, IntToDoubleFunction term) {
        double[] sums = new double[count];
        double sum = 0;
        for (int index = 0; index < count; index++) {
            sum += term.applyAsDouble(index);
            sums[index] = sum;
        }
        return sums;
    }

    static double total(double[] runningSums) {
        return runningSums.length == 0 ? 0 : runningSums[runningSums.length - 1];
    }
}
