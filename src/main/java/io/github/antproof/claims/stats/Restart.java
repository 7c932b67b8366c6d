package io.github.antproof.claims.stats;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Starting afresh every {@code period} iterations, which takes E[min(t*, period)] / P*(period) iterations on average.
 * The period is chosen on the pilot runs and all else is measured on the others, since the best of many periods always
 * looks better than it is on the runs that chose it.
 *
 * @param mean empty if none of the other runs found an optimum within the period
 * @param gain how many times more iterations a success takes when runs go on to the horizon
 * @param helps whether the mean is significantly below that of t*
 */
public record Restart(long period, OptionalDouble mean, Interval interval, OptionalDouble gain, boolean helps) {
    /** Periods are judged by a chance of success this many standard errors below the one seen, so luck cannot win. */
    private static final double CAUTION = 2;

    /** Empty if no pilot run found an optimum, or there is no other run. */
    public static Optional<Restart> of(RunLengths lengths, double error) {
        if (lengths.foundInPilot().size() == 0 || lengths.runs() == lengths.pilotRuns()) {
            return Optional.empty();
        }
        Search search = new Search(lengths.pilotRuns());
        lengths.foundInPilot().forEach(search);
        MeanWait with = MeanWait.heldOut(lengths, search.best);
        MeanWait without = MeanWait.heldOut(lengths, lengths.horizon());
        OptionalDouble mean = with.perSuccess();
        OptionalDouble gain = mean.orElse(0) > 0
                ? OptionalDouble.of(without.perSuccess().orElseThrow() / mean.orElseThrow())
                : OptionalDouble.empty();
        Interval interval = with.perSuccessInterval(error);
        return Optional.of(
                new Restart(search.best, mean, interval, gain, interval.upper() < without.atLeast(error / 2)));
    }

    /** Tries each t* as the period: between two of them a longer period only costs more. */
    private static final class Search implements Tally.Visitor {
        private final long runs;
        private long found;
        private double spentByFound;
        private double leastWait = Double.POSITIVE_INFINITY;
        private long best;

        Search(long runs) {
            this.runs = runs;
        }

        @Override
        public void visit(long t, long count) {
            found += count;
            spentByFound += (double) t * count;
            long period = Math.max(1, t);
            double wait = (spentByFound + (double) period * (runs - found)) / runs / cautiousChance();
            if (wait < leastWait) {
                leastWait = wait;
                best = period;
            }
        }

        /** The lower end of Wilson's interval. */
        private double cautiousChance() {
            double square = CAUTION * CAUTION;
            double spread = Math.sqrt((double) found * (runs - found) / runs + square / 4);
            return (found + square / 2 - CAUTION * spread) / (runs + square);
        }
    }
}
