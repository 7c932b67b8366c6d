package io.github.antproof.claims.stats;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * The Mann–Whitney test of two cells' run lengths, cut at the shorter horizon, beyond which all runs tie. With that
 * common cut it is Gehan's test for censored data. The p-value is the normal one, corrected for ties and continuity.
 *
 * @param chanceFaster P(first < second) + P(first = second)/2
 * @param lnP the logarithm of the two-sided p-value
 */
public record RankTest(long horizon, double chanceFaster, double lnP) {
    /** Past this the tail is taken from its asymptotic series, before erfc underflows. */
    private static final double FAR_TAIL = 25;

    public static RankTest of(RunLengths first, RunLengths second) {
        long horizon = Math.min(first.horizon(), second.horizon());
        double wins = 0;
        double ties = 0;
        long firstDone = 0;
        long secondDone = 0;
        while (firstDone < first.runs() || secondDone < second.runs()) {
            long t = Math.min(
                    first.at(firstDone + 1).orElse(Long.MAX_VALUE),
                    second.at(secondDone + 1).orElse(Long.MAX_VALUE));
            long firstHere = (t > horizon ? first.runs() : first.foundBy(t)) - firstDone;
            long secondHere = (t > horizon ? second.runs() : second.foundBy(t)) - secondDone;
            firstDone += firstHere;
            secondDone += secondHere;
            wins += firstHere * (second.runs() - secondDone + secondHere / 2.0);
            double tied = (double) (firstHere + secondHere);
            ties += (tied - 1) * tied * (tied + 1);
        }
        double pairs = (double) first.runs() * second.runs();
        double all = (double) (first.runs() + second.runs());
        double variance = pairs / 12 * ((all - 1) * all * (all + 1) - ties) / (all * (all - 1));
        double excess = Math.abs(wins - pairs / 2) - 0.5;
        return new RankTest(
                horizon, wins / pairs, variance <= 0 || excess <= 0 ? 0 : lnErfc(excess / Math.sqrt(2 * variance)));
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
