package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.claims.evidence.Spans;
import io.github.antproof.claims.evidence.Witness;
import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.EngineKind;
import io.github.antproof.engine.Settling;

/** The two things that the paper says of a duration after t*. */
public final class SpanTests {
    private SpanTests() {}

    /** Tests "it lasts no longer than {@code bound}". */
    public static Finding within(double bound, Spans spans, Evidence evidence) {
        Quantity promised = Quantity.of(bound);
        if (spans.longest().isEmpty()) {
            return Finding.inconclusive(promised, evidence.whyNoAftermath());
        }
        Witness longest = spans.longest().get();
        if (longest.value() <= bound && spans.endless().isPresent()) {
            return ends(spans, evidence).showing(promised);
        }
        Verdict verdict = Finding.violatedIf(longest.value() > bound);
        String note = "longest of " + spans.measured() + " runs"
                + (spans.longestOver() ? "" : ", and not over when that run ended");
        Finding finding = Finding.at(longest, verdict, promised, Quantity.of(longest.value()), note)
                .failableIf(evidence.anyTrailOffOptimum() && bound < longestFollowed(evidence.cell()));
        return verdict == Verdict.VIOLATED || evidence.followedPast(bound)
                ? finding
                : finding.undecidable("no run was followed past the bound");
    }

    /** Tests "it ends". Only trails that have stopped changing can refute that. */
    static Finding ends(Spans spans, Evidence evidence) {
        if (spans.longest().isEmpty()) {
            return Finding.inconclusive(Quantity.NONE, evidence.whyNoAftermath());
        }
        if (spans.endless().isPresent()) {
            return Finding.at(
                    spans.endless().get(),
                    Verdict.VIOLATED,
                    Quantity.NONE,
                    Quantity.NONE,
                    "not over when the trails had settled");
        }
        Witness longest = spans.longest().get();
        Finding finding = Finding.at(
                        longest,
                        Verdict.HOLDS,
                        Quantity.NONE,
                        Quantity.of(longest.value()),
                        "no bound; it ended in every run")
                .failableIf(evidence.cell().globalBestFrom().isPresent() && evidence.anyTrailOffOptimum());
        return spans.unfinished() == 0
                ? finding
                : finding.undecided(spans.unfinished() + " runs ended before it was over");
    }

    /** No run of the cell is followed for longer. Only a user's rule could then still settle with the duration not over. */
    public static double longestFollowed(Cell cell) {
        if (cell.setup().algorithm().has(Trait.USERS_RULE)) {
            return Double.POSITIVE_INFINITY;
        }
        Settling settling = Settling.of(cell.setup());
        return Math.max(
                cell.engine() == EngineKind.SKIP ? 0 : (double) cell.iterations(),
                settling.withinReach() ? (double) settling.patience() : 0);
    }
}
