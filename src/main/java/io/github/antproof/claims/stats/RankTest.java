package io.github.antproof.claims.stats;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * The Mann–Whitney test of two samples. The p-value is the normal one, corrected for ties and continuity.
 *
 * @param chanceSmaller P(first < second) + P(first = second)/2
 * @param lnP the logarithm of the two-sided p-value
 */
public record RankTest(double chanceSmaller, double lnP) {
    /** Past this the tail is taken from its asymptotic series, before erfc underflows. */
    private static final double FAR_TAIL = 25;

    /** Run lengths are cut at the shorter horizon, beyond which all runs tie: Gehan's test for censored data. */
    public static RankTest of(RunLengths first, RunLengths second) {
        long horizon = Math.min(first.horizon(), second.horizon());
        Sums sums = new Sums(first.runs(), second.runs());
        while (sums.unfinished()) {
            long t = Math.min(
                    first.at(sums.firstDone + 1).orElse(Long.MAX_VALUE),
                    second.at(sums.secondDone + 1).orElse(Long.MAX_VALUE));
            sums.advanceTo(
                    t > horizon ? first.runs() : first.foundBy(t), t > horizon ? second.runs() : second.foundBy(t));
        }
        return sums.test();
    }

    public static RankTest of(Histogram first, Histogram second) {
        Sums sums = new Sums(first.size(), second.size());
        while (sums.unfinished()) {
            double value = Math.min(first.at(sums.firstDone + 1), second.at(sums.secondDone + 1));
            sums.advanceTo(first.upTo(value), second.upTo(value));
        }
        return sums.test();
    }

    /** Goes up through both samples, one group of tied values at a time. */
    private static final class Sums {
        private final long firstSize;
        private final long secondSize;
        private long firstDone;
        private long secondDone;
        private double wins;
        private double ties;

        Sums(long firstSize, long secondSize) {
            this.firstSize = firstSize;
            this.secondSize = secondSize;
        }

        boolean unfinished() {
            return firstDone < firstSize || secondDone < secondSize;
        }

        void advanceTo(long firstRank, long secondRank) {
            long firstHere = firstRank - firstDone;
            long secondHere = secondRank - secondDone;
            firstDone = firstRank;
            secondDone = secondRank;
            wins += firstHere * (secondSize - secondDone + secondHere / 2.0);
            double tied = (double) (firstHere + secondHere);
            ties += (tied - 1) * tied * (tied + 1);
        }

        RankTest test() {
            double pairs = (double) firstSize * secondSize;
            double all = (double) (firstSize + secondSize);
            double variance = pairs / 12 * ((all - 1) * all * (all + 1) - ties) / (all * (all - 1));
            double excess = Math.abs(wins - pairs / 2) - 0.5;
            return new RankTest(
                    wins / pairs, variance <= 0 || excess <= 0 ? 0 : lnErfc(excess / Math.sqrt(2 * variance)));
        }
    }

    private static double lnErfc(double x) {
        return x < FAR_TAIL
                ? StrictMath.log(Erf.erfc(x))
                : -x * x - StrictMath.log(x * Math.sqrt(Math.PI)) + StrictMath.log1p(-0.5 / (x * x));
    }

    /** Holm's step-down correction, on logarithms. */
    public static double[] holm(double[] lnP) {
        List<Integer> order = IntStream.range(0, lnP.length)
                .boxed()
                .sorted(Comparator.comparingDouble(test -> lnP[test]))
                .toList();
        double[] adjusted = new double[lnP.length];
        double running = Double.NEGATIVE_INFINITY;
        for (int rank = 0; rank < lnP.length; rank++) {
            running = Math.max(running, lnP[order.get(rank)] + StrictMath.log(lnP.length - rank));
            adjusted[order.get(rank)] = Math.min(0, running);
        }
        return adjusted;
    }
}
