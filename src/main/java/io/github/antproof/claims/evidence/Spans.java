package io.github.antproof.claims.evidence;

import io.github.antproof.claims.Finding;
import io.github.antproof.claims.Quantity;
import io.github.antproof.claims.stats.Tally;
import io.github.antproof.engine.RunRecord;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** One kind of duration after t*, over all the runs of a cell. */
public final class Spans {
    private final Tally finished = new Tally();
    /** Unfinished ones too, at the length that they are known to reach. */
    private final Tally atLeast = new Tally();

    private final Extreme longest = new Extreme();
    private final Extreme endless = new Extreme();
    private boolean longestOver;

    /**
     * @param lastFailure the last iteration in which the duration was not yet over
     * @param settled whether the trails had stopped changing when the run ended
     */
    void add(long run, RunRecord.Span span, long lastFailure, boolean settled) {
        atLeast.add(span.value());
        if (span.over()) {
            finished.add(span.value());
        } else if (settled) {
            endless.offer((double) span.value(), run, lastFailure);
        }
        if (longest.offer((double) span.value(), run, lastFailure)) {
            longestOver = span.over();
        }
    }

    public long measured() {
        return atLeast.size();
    }

    public long unfinished() {
        return measured() - finished.size();
    }

    /** Empty if it depends on how long the unfinished ones go on. */
    public OptionalDouble median() {
        OptionalDouble low = median(atLeast);
        return low.equals(median(finished)) ? low : OptionalDouble.empty();
    }

    private OptionalDouble median(Tally tally) {
        OptionalLong upper = tally.at(measured() / 2 + 1);
        return upper.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of((tally.at((measured() + 1) / 2).orElseThrow() + upper.getAsLong()) / 2.0);
    }

    public OptionalDouble maximum() {
        return longest.seen() && unfinished() == 0 ? OptionalDouble.of(longest.value()) : OptionalDouble.empty();
    }

    /** Tests "it lasts no longer than {@code bound}". */
    public Finding against(double bound, Evidence evidence) {
        Quantity promised = Quantity.of(bound);
        if (!longest.seen()) {
            return Finding.inconclusive(promised, evidence.whyNoAftermath());
        }
        boolean violated = longest.value() > bound;
        Finding finding = Finding.at(longest, violated, promised, Quantity.of(longest.value()), note());
        return violated || evidence.followedPast(bound)
                ? finding
                : finding.undecided("no run was followed past the bound");
    }

    /** Tests "it ends". Only trails that have stopped changing can refute that. */
    public Finding finite(Evidence evidence) {
        if (!longest.seen()) {
            return Finding.inconclusive(Quantity.NONE, evidence.whyNoAftermath());
        }
        if (endless.seen()) {
            return Finding.at(endless, true, Quantity.NONE, Quantity.NONE, "not over when the trails had settled");
        }
        Finding finding = Finding.at(
                longest, false, Quantity.NONE, Quantity.of(longest.value()), "no bound; it ended in every run");
        return unfinished() == 0 ? finding : finding.undecided(unfinished() + " runs ended before it was over");
    }

    private String note() {
        return "longest of " + measured() + " runs" + (longestOver ? "" : ", and not over when that run ended");
    }
}
