package io.github.antproof.claims.user;

import io.github.antproof.claims.Claim;
import io.github.antproof.claims.Finding;
import io.github.antproof.claims.Quantity;
import io.github.antproof.claims.Verdict;
import io.github.antproof.claims.evidence.Curve;
import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.claims.evidence.LimitSample;
import io.github.antproof.claims.stats.Interval;
import io.github.antproof.claims.stats.MeanCeiling;
import io.github.antproof.claims.stats.MeanWait;
import io.github.antproof.claims.stats.RunLengths;
import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.Settling;
import io.github.antproof.theory.formula.Relation;
import java.util.Optional;

/** The quantities that only a test on all the runs can refute. */
final class SampleTests {
    /** Settled trails are near their limits and not at them. */
    private static final double UNSETTLED = 1e-6;

    /** The cut-off for an upper limit of the mean, in multiples of the claim's bound. */
    private static final double CUT_OFF = 4;

    private SampleTests() {}

    static Finding limit(Limit limit, Evidence evidence, double level) {
        LimitSample sample = evidence.limit();
        if (sample.sampled().isEmpty()) {
            return Finding.inconclusive(Quantity.NONE, evidence.whyNoAftermath());
        }
        double least = limit.least() * (1 - UNSETTLED);
        double most = limit.most() * (1 + UNSETTLED);
        double error = limit.relation() == Relation.EQUAL ? level : 2 * level;
        Interval tested = sample.interval(error).orElseThrow();
        Finding finding = Finding.of(
                        Finding.violatedIf(tested.upper() < least || tested.lower() > most),
                        Quantity.NONE,
                        Quantity.of(sample.sampled().getAsDouble()),
                        sample.ants() + " ants, " + sample.method())
                .failableIf(sample.intervalOf(0, error).upper() < least
                        || sample.intervalOf(sample.ants(), error).lower() > most);
        Cell cell = evidence.cell();
        boolean sampledTooSoon = cell.globalBestFrom().isEmpty()
                && (double) (cell.tailStart() - cell.iterations() / 2)
                        < Settling.of(cell.setup()).iterations();
        if (sampledTooSoon) {
            return finding.undecidable(
                    "the trails had no time to near their limit before the ants were sampled; raise iterations");
        }
        if (evidence.setup().algorithm().has(Trait.SLOW_LIMITS)) {
            return finding.violated()
                    ? finding.undecidable("this algorithm nears its limit too slowly to tell")
                    : finding.unfailable();
        }
        Interval usual = sample.interval(evidence.error()).orElseThrow();
        double exact =
                sample.lnExact().stream().map(StrictMath::exp).findFirst().orElse(Double.NaN);
        boolean exactOutside = evidence.setup().algorithm().has(Trait.MEMORYLESS)
                && sample.sameForEveryOptimum()
                && (exact < least || exact > most);
        return !finding.violated()
                        && (usual.upper() < least
                                || usual.lower() > most
                                || exactOutside
                                || (least > 0 && usual.lower() == 0))
                ? finding.undecided("too few ants were sampled to meet or refute the bound")
                : finding;
    }

    /**
     * A mean that is too large is refuted for any distribution. One that is too small is refuted only where Theorem 1
     * bounds the wait of the runs that no sample has seen.
     */
    static Finding meanWait(Limit limit, Evidence evidence, double level) {
        RunLengths lengths = evidence.lengths();
        if (lengths.runs() == 0) {
            return Finding.inconclusive(Quantity.NONE, evidence.whyNoRuns(""));
        }
        double error = limit.relation() == Relation.EQUAL ? level / 2 : level;
        MeanWait waits = MeanWait.of(lengths);
        Quantity observed = waits.mean().isPresent() ? Quantity.of(waits.mean().getAsDouble()) : Quantity.NONE;
        double atLeast = waits.atLeast(error);
        MeanCeiling ceiling = new MeanCeiling(
                (long) Math.max(1, Math.min((double) lengths.horizon(), CUT_OFF * limit.least())),
                longestMeanWait(evidence),
                error);
        double atMost = limit.relation().limitsBelow() ? ceiling.of(lengths) : Double.POSITIVE_INFINITY;
        if (atLeast > limit.most() || atMost < limit.least()) {
            String note = atLeast > limit.most()
                    ? "the mean is at least " + Quantity.of(atLeast).brief()
                    : "the mean is at most " + Quantity.of(atMost).brief();
            return Finding.of(Verdict.VIOLATED, Quantity.NONE, observed, note);
        }
        Finding finding = Finding.of(Verdict.HOLDS, Quantity.NONE, observed, "over " + lengths.runs() + " runs")
                .failableIf(!evidence.nothingToFind()
                        && (MeanCeiling.mostShownBy(lengths, error) > limit.most()
                                || ceiling.leastFor(lengths.runs()) < limit.least()));
        Optional<Interval> usual = waits.interval(evidence.error());
        if (usual.isEmpty()) {
            return !limit.relation().limitsAbove() && waits.atLeast(evidence.error()) >= limit.least()
                    ? finding.noting("some are censored, which can only raise the mean")
                    : finding.undecided("with " + (lengths.runs() - lengths.foundBy(Long.MAX_VALUE)) + " of "
                            + lengths.runs() + " runs censored, the mean is unknown; raise iterations");
        }
        if (usual.get().upper() < limit.least()) {
            return finding.undecided(
                    "the sample's mean is well below the bound, but a rare, very long run could make up for that");
        }
        return usual.get().lower() > limit.most()
                ? finding.undecided("above the bound, but not refuted at this error rate; raise runs")
                : finding;
    }

    /** By the sharp form of Theorem 1, no more than this is left on average, whatever has happened so far. */
    private static double longestMeanWait(Evidence evidence) {
        boolean proven = !evidence.setup().algorithm().has(Trait.USERS_RULE)
                && Claim.all().stream()
                        .filter(claim -> claim.name().equals("theorem-1-sharp"))
                        .allMatch(claim -> claim.unmet(evidence).isEmpty());
        return proven ? StrictMath.exp(-evidence.curve().lnBound(1, Curve.Bound.SHARP)) : Double.POSITIVE_INFINITY;
    }
}
