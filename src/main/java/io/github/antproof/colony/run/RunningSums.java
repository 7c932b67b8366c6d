package io.github.antproof.colony.run;

/** The search of {@link Weights#spin} among sums that are already made, with no branch that depends on the draw. */
final class RunningSums {
    private RunningSums() {}

    /** The first index from {@code from} whose sum exceeds the target, as the one before {@code to} must. */
    static int firstAbove(double[] sums, int from, int to, double target) {
        int at = from;
        for (int span = to - from; span > 1; span -= span >>> 1) {
            int half = span >>> 1;
            at += half & (int) atMost(sums[at + half - 1], target);
        }
        return at;
    }

    /** All ones if so, and else 0. Numbers that are not negative order as their bits do. */
    static long atMost(double value, double limit) {
        return (Double.doubleToRawLongBits(value) - Double.doubleToRawLongBits(limit) - 1) >> 63;
    }
}
