package io.github.antproof.claims.stats;

import io.github.antproof.problem.numbers.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalLong;
import org.apache.commons.math3.distribution.BinomialDistribution;

/** t* over the runs of a cell. A censored run ranks above every other, and never gets a value. */
public final class RunLengths {
    /** A quantile with its interval; each is empty where it lies beyond the horizon. */
    public record Quantile(OptionalLong value, OptionalLong lower, OptionalLong upper) {}

    /** So many runs are enough to choose a restart period on. */
    private static final long LARGEST_PILOT = 100_000;

    private final Tally found = new Tally();
    private final Tally foundInPilot = new Tally();
    private final long horizon;
    private long runs;

    public RunLengths(long horizon) {
        this.horizon = horizon;
    }

    /** Adds a run's t*, which is empty if it is censored. */
    public void add(OptionalLong tStar) {
        runs++;
        tStar.ifPresent(found::add);
        if (runs % 2 == 1 && runs < 2 * LARGEST_PILOT) {
            tStar.ifPresent(foundInPilot::add);
        }
    }

    public long runs() {
        return runs;
    }

    public long horizon() {
        return horizon;
    }

    public long foundBy(long t) {
        return found.upTo(t);
    }

    /** The smallest t that this share of the runs needed at most. */
    public OptionalLong quantile(double share) {
        long rank = Numbers.decimal(share)
                .multiply(BigDecimal.valueOf(runs))
                .setScale(0, RoundingMode.CEILING)
                .longValue();
        return at(Math.max(1, rank));
    }

    /** The interval is between two order statistics, and assumes nothing of the distribution. */
    public Quantile quantile(double share, double error) {
        BinomialDistribution below = new BinomialDistribution(null, Math.toIntExact(runs), share);
        int lowRank = below.inverseCumulativeProbability(error / 2);
        return new Quantile(
                quantile(share),
                lowRank == 0 ? OptionalLong.of(0) : at(lowRank),
                at(below.inverseCumulativeProbability(1 - error / 2) + 1L));
    }

    /** The greatest t* among the runs that have one. */
    public OptionalLong longest() {
        return found.size() == 0 ? OptionalLong.empty() : at(found.size());
    }

    public long censored() {
        return runs - found.size();
    }

    Tally found() {
        return found;
    }

    /** The pilot is the odd-numbered runs, up to a limit. What is chosen on it can be tried fairly on the others. */
    long pilotRuns() {
        return Math.min((runs + 1) / 2, LARGEST_PILOT);
    }

    Tally foundInPilot() {
        return foundInPilot;
    }

    OptionalLong at(long rank) {
        return found.at(rank);
    }
}
