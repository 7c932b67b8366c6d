package io.github.antproof.claims.evidence;

import io.github.antproof.claims.stats.RunLengths;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.exact.ExactCurve;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** All that the runs of one cell show, gathered one record at a time and in run order. */
public final class Evidence {
    /** A run whose trails are worth drawing. */
    public record Showcase(long run, RunRecord record) {}

    public final Extreme peak = new Extreme();
    public final Extreme breach = new Extreme();
    /** Of −ln p, so that the largest is the least likely choice. */
    public final Extreme choice = new Extreme();

    public final Extreme lateChoice = new Extreme();
    public final Extreme onGap = new Extreme();
    public final Extreme offGap = new Extreme();
    public final Extreme greedyFailure = new Extreme();
    public double brokenCeiling;
    public double onTrail;
    public double offTrail;
    public long greedyTried;
    public long greedyFailed;

    private final Cell cell;
    private final List<Long> checkpoints;
    private final double confidence;
    private final Optional<ExactCurve> exact;
    private final RunLengths lengths;
    private final Spans transition = new Spans();
    private final Spans floorTime = new Spans();
    private final Spans heuristicTransition = new Spans();
    private final LimitSample limit;
    private @Nullable Curve curve;
    /** Of each best less the optimum, so that runs that all found it give it to the last digit. */
    private double sumOfGaps;

    private long longestFollowed = RunRecord.NONE;
    private boolean anyStartAboveReward;
    private @Nullable Showcase showcase;

    /** @param exact at the checkpoints and the horizon, if it was computed */
    public Evidence(Cell cell, List<Long> checkpoints, double confidence, Optional<ExactCurve> exact) {
        this.cell = cell;
        this.checkpoints = checkpoints;
        this.confidence = confidence;
        this.exact = exact;
        lengths = new RunLengths(cell.iterations());
        limit = new LimitSample(cell);
    }

    public void add(long run, RunRecord record) {
        lengths.add(record.tStar());
        limit.add(record);
        sumOfGaps += setup().instance().objective(record.best()) - optimum();
        RunRecord.Peak top = record.peak();
        anyStartAboveReward |= top.startAboveReward();
        if (top.t() > 0) {
            peak.offer(top.trail(), run, top.t());
        }
        if (top.brokenCeiling() > 0 && breach.offer(top.trail(), run, top.t())) {
            brokenCeiling = top.brokenCeiling();
        }
        RunRecord.Choices choices = record.choices();
        if (choices.t() > 0) {
            choice.offer(-choices.ln(), run, choices.t());
        }
        if (choices.lateT() > 0) {
            lateChoice.offer(-choices.lateLn(), run, choices.lateT());
        }
        if (record.followed()) {
            addAftermath(run, record);
        }
    }

    private void addAftermath(long run, RunRecord record) {
        RunRecord.Aftermath after = record.aftermath();
        long base = cell.offsetBase(record.tStar());
        boolean settled = after.longEnough() && cell.globalBestFrom().isPresent();
        cell.transition(record)
                .ifPresent(span -> transition.add(run, span, base + Math.max(0, after.lastNotAbove()), settled));
        cell.floorTime(record)
                .ifPresent(span -> floorTime.add(run, span, base + Math.max(0, after.lastOffFloor()), settled));
        if (setup().beta() > 0 && cell.resolvesOrder()) {
            heuristicTransition.add(run, record.heuristicTransition(), base + Math.max(0, after.lastMisled()), settled);
        }
        longestFollowed = settled ? Long.MAX_VALUE : Math.max(longestFollowed, after.followed());
        if (after.longEnough()) {
            if (onGap.offer(Math.abs(after.onTrail() - setup().tauMax()), run, base + after.followed())) {
                onTrail = after.onTrail();
            }
            if (offGap.offer(Math.abs(after.offTrail() - setup().tauMin()), run, base + after.followed())) {
                offTrail = after.offTrail();
            }
        }
        greedyTried += after.greedyTried() && cell.resolvesOrder() ? 1 : 0;
        if (after.greedyFailure() != RunRecord.NONE) {
            greedyFailed++;
            greedyFailure.offer(0, run, base + after.greedyFailure());
        }
        if (showcase == null || (showcase.record.tStar() <= 1 && record.tStar() > 1)) {
            showcase = new Showcase(run, record);
        }
    }

    public Cell cell() {
        return cell;
    }

    public Setup setup() {
        return cell.setup();
    }

    /** 1 − confidence. */
    public double error() {
        return 1 - confidence;
    }

    public RunLengths lengths() {
        return lengths;
    }

    /** Call it once all runs are in. */
    public Curve curve() {
        if (curve == null) {
            curve = new Curve(this, checkpoints, exact);
        }
        return curve;
    }

    public Spans transition() {
        return transition;
    }

    public Spans floorTime() {
        return floorTime;
    }

    public Spans heuristicTransition() {
        return heuristicTransition;
    }

    public LimitSample limit() {
        return limit;
    }

    private double optimum() {
        return setup().instance().objective(setup().solved().optimum().cost());
    }

    public OptionalDouble meanBest() {
        return lengths.runs() == 0 ? OptionalDouble.empty() : OptionalDouble.of(optimum() + sumOfGaps / lengths.runs());
    }

    public Optional<Showcase> showcase() {
        return Optional.ofNullable(showcase);
    }

    public boolean anyStartAboveReward() {
        return anyStartAboveReward;
    }

    /** Whether some run was followed past this offset, or until its trails had settled for good. */
    boolean followedPast(double offset) {
        return longestFollowed == Long.MAX_VALUE || (double) longestFollowed > offset;
    }

    /** Why there is nothing to show for a claim that any run should have measured. */
    public String whyNoRuns(String otherwise) {
        return lengths.runs() == 0 ? "the exact engine makes no runs" : otherwise;
    }

    public String whyNoAftermath() {
        return whyNoRuns(
                lengths.foundBy(Long.MAX_VALUE) == 0
                        ? "no run found the optimum"
                        : cell.resolvesOrder()
                                ? "no run was followed long enough after it found the optimum"
                                : "tau_0 is so large that rounding swallows the deposits");
    }
}
