package io.github.antproof.claims.stats;

import java.util.OptionalLong;

/**
 * An upper limit of the mean wait, from E[t*] ≤ E[min(t*, c)] + P(t* > c)·w. Each term gets half of the error.
 *
 * @param cutOff c, chosen before the runs are seen, and at most the horizon
 * @param tail w, a proven bound on the mean wait that is left at any time
 */
public record MeanCeiling(long cutOff, double tail, double error) {
    public double of(RunLengths lengths) {
        long found = lengths.foundBy(cutOff);
        double sum = (double) (lengths.runs() - found) * (double) cutOff;
        for (long rank = 1; rank <= found; rank++) {
            sum += (double) lengths.at(rank).orElseThrow();
        }
        return ceiling(sum / (double) lengths.runs() / (double) cutOff, lengths.runs() - found, lengths.runs());
    }

    /** The lowest limit that so many runs could give. */
    public double leastFor(long runs) {
        return ceiling(0, 0, runs);
    }

    private double ceiling(double share, long longer, long runs) {
        return (double) cutOff * BoundedMean.interval(share, runs, error).upper()
                + tail * Binomial.interval(longer, runs, error).upper();
    }

    /** The highest lower limit that these runs could give, which is that of their all being censored. */
    public static double mostShownBy(RunLengths lengths, double error) {
        RunLengths censored = new RunLengths(lengths.horizon());
        for (long run = 0; run < lengths.runs(); run++) {
            censored.add(OptionalLong.empty());
        }
        return MeanWait.of(censored).atLeast(error);
    }
}
