package io.github.antproof.claims.stats;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;
import java.util.OptionalDouble;

/** The iterations that some runs spend, when each is stopped at t* or at a cut-off, whichever comes first. */
public final class MeanWait {
    /**
     * No sample bounds a mean from above, since a rare enough run may wait any time. The upper limit assumes that runs
     * longer than the longest one seen are on average at most this many times as long.
     */
    private static final double UNSEEN_TAIL = 4;

    private final long runs;
    private final long cutOff;
    private final BettingBound bound;
    private BigInteger spent = BigInteger.ZERO;
    private long found;
    private long longest;

    private MeanWait(long runs, long cutOff) {
        this.runs = runs;
        this.cutOff = cutOff;
        bound = new BettingBound(cutOff);
    }

    /** Of all runs, cut off at the horizon. */
    public static MeanWait of(RunLengths lengths) {
        MeanWait waits = new MeanWait(lengths.runs(), lengths.horizon());
        lengths.found().forEach(waits::addFound);
        return waits.withCensored();
    }

    /** Of the runs outside the pilot. */
    static MeanWait heldOut(RunLengths lengths, long cutOff) {
        MeanWait waits = new MeanWait(lengths.runs() - lengths.pilotRuns(), cutOff);
        Tally pilot = lengths.foundInPilot();
        lengths.found().forEach((t, count) -> waits.addFound(t, count - (pilot.upTo(t) - pilot.upTo(t - 1))));
        return waits.withCensored();
    }

    private void addFound(long t, long count) {
        if (t <= cutOff && count > 0) {
            found += count;
            longest = t;
            spend(t, count);
        }
    }

    private MeanWait withCensored() {
        spend(cutOff, runs - found);
        return this;
    }

    private void spend(long iterations, long count) {
        spent = spent.add(BigInteger.valueOf(iterations).multiply(BigInteger.valueOf(count)));
        bound.add(iterations, count);
    }

    /** The mean of t*; empty if a run is censored. */
    public OptionalDouble mean() {
        return found == runs ? perSuccess() : OptionalDouble.empty();
    }

    /** The interval of {@link #mean}. Only its upper end rests on an assumption. */
    public Optional<Interval> interval(double error) {
        return mean().isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Interval(atLeast(error / 2), bound.upper(UNSEEN_TAIL * Math.max(1, longest), error / 2)));
    }

    /** A lower limit of the mean of t* for any distribution. Of a censored run it uses only that t* is past the cut-off. */
    public double atLeast(double error) {
        return bound.lower(error);
    }

    /**
     * All iterations over the runs that found an optimum, which estimates the mean wait of a colony that starts afresh
     * at the cut-off; empty if none did.
     */
    public OptionalDouble perSuccess() {
        return found == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(Double.parseDouble(new BigDecimal(spent)
                        .divide(BigDecimal.valueOf(found), MathContext.DECIMAL128)
                        .toString()));
    }

    /** The interval of {@link #perSuccess} for any distribution: half of the error goes to each part of the ratio. */
    Interval perSuccessInterval(double error) {
        Interval chance = Binomial.interval(found, runs, error / 2);
        return new Interval(
                bound.lower(error / 4) / chance.upper(), bound.upper((double) cutOff, error / 4) / chance.lower());
    }
}
