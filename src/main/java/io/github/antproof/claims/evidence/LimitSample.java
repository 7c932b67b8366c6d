package io.github.antproof.claims.evidence;

import io.github.antproof.claims.stats.Binomial;
import io.github.antproof.claims.stats.BoundedMean;
import io.github.antproof.claims.stats.Interval;
import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.probes.IdealLimits;
import io.github.antproof.engine.probes.LimitProbe;
import io.github.antproof.theory.Corollary1;
import io.github.antproof.theory.Logs;
import java.util.Optional;
import java.util.OptionalDouble;

/** The ants that a cell's runs sampled in the limit, and how many of them built s*. */
public final class LimitSample {
    private final Cell cell;
    private long allRuns;
    private long runs;
    private long hits;
    private long ants;
    private double sumOfShares;
    private boolean anyUnsampled;
    private boolean anyUnguided;
    private boolean anyUncomputed;
    private double lnSumOfExact = Double.NEGATIVE_INFINITY;
    private double leastExact = Double.POSITIVE_INFINITY;
    private double greatestExact = Double.NEGATIVE_INFINITY;

    LimitSample(Cell cell) {
        this.cell = cell;
    }

    void add(RunRecord record) {
        allRuns++;
        Optional<LimitProbe.Hits> reading = record.reading(LimitProbe.Hits.class);
        if (reading.isEmpty()) {
            return;
        }
        LimitProbe.Hits limit = reading.get();
        anyUnguided |= limit.unguided();
        if (dependsOnAnts()) {
            sumOfShares += limit.hits()
                    / ((double) (cell.iterations() - cell.tailStart())
                            * cell.setup().ants());
        } else if (limit.ants() > 0) {
            sumOfShares += (double) limit.hits() / limit.ants();
        } else {
            anyUnsampled = true;
        }
        // A late t* leaves the trails no time to follow it before the sample begins.
        if (limit.ants() > 0 && (!dependsOnAnts() || record.tStar().orElseThrow() <= cell.iterations() / 2)) {
            runs++;
            hits += limit.hits();
            ants += limit.ants();
            anyUncomputed |= limit.lnExact().isEmpty();
            limit.lnExact().ifPresent(this::addExact);
        }
    }

    private void addExact(double ln) {
        lnSumOfExact = Logs.add(lnSumOfExact, ln);
        leastExact = Math.min(leastExact, ln);
        greatestExact = Math.max(greatestExact, ln);
    }

    private boolean dependsOnAnts() {
        return cell.globalBestFrom().isEmpty();
    }

    /** On trails that no ant affects, the ants are independent trials once s* is given. */
    private boolean binomial() {
        return !dependsOnAnts() && cell.setup().algorithm().has(Trait.MEMORYLESS);
    }

    public String method() {
        return dependsOnAnts() ? "last fifth of the run" : "settled trails";
    }

    public long ants() {
        return ants;
    }

    public boolean anyUnguided() {
        return anyUnguided;
    }

    public OptionalDouble sampled() {
        return ants == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) hits / ants);
    }

    public Optional<Interval> interval(double error) {
        return ants == 0 ? Optional.empty() : Optional.of(intervalOf(hits, error));
    }

    /** The interval, had so many of the ants built s*. */
    public Interval intervalOf(long built, double error) {
        // A run's ants share its s*, so they are independent only if every optimum has the same limit.
        return binomial() && sameForEveryOptimum()
                ? Binomial.interval(built, ants, error)
                : BoundedMean.interval((double) built / ants, runs, error);
    }

    public boolean sameForEveryOptimum() {
        return new IdealLimits(cell).sameForEveryOptimum();
    }

    /** The p-value of "the limit is at least {@code bound}, whichever optimum is found". */
    public double chanceOfSoFew(double bound) {
        return chanceOfAtMost(hits, bound);
    }

    /** That p-value, had no ant built s*. */
    public double chanceOfNone(double bound) {
        return chanceOfAtMost(0, bound);
    }

    private double chanceOfAtMost(long built, double bound) {
        return binomial()
                ? Binomial.atMost(built, ants, 1 - bound)
                : BoundedMean.atMost((double) built / ants, runs, bound);
    }

    /** ln of the computed limit, averaged over the optima that the sampled runs found. */
    public OptionalDouble lnExact() {
        if (runs == 0) {
            return new IdealLimits(cell).lnWithoutRuns().map(OptionalDouble::of).orElseGet(OptionalDouble::empty);
        }
        if (anyUncomputed) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                leastExact == greatestExact ? leastExact : lnSumOfExact - StrictMath.log((double) runs));
    }

    /** The share over all runs, censored ones too. */
    public OptionalDouble overall() {
        return allRuns == 0 || anyUnsampled || cell.depth() == Cell.Depth.SEARCH
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.min(1, sumOfShares / allRuns));
    }

    public Optional<Interval> overallInterval(double error) {
        return overall().stream()
                .mapToObj(mean -> BoundedMean.interval(mean, allRuns, error))
                .findFirst();
    }

    /** ln of Corollary 1's bound. */
    public double lnBound() {
        Setup setup = cell.setup();
        return Corollary1.lnBound(
                setup.instance().components(), setup.instance().maxLength(), setup.alpha() * setup.lnRatio());
    }
}
