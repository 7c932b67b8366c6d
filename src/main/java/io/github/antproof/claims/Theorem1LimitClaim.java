package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Curve;
import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.claims.stats.RunLengths;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.Cell;
import io.github.antproof.problem.numbers.Numbers;
import java.util.List;

/**
 * Theorem 1's conclusion, P*(t) → 1. Only a proof that a run is stuck for ever could refute it, and no run gives one:
 * every feasible choice keeps a positive chance, however small. So it never fails, and must earn its {@code holds}.
 */
final class Theorem1LimitClaim extends Claim {
    private static final long FEWEST_SEARCHES = 100;
    private static final double EXACTLY_NEAR = 0.999;

    /** A curve is flat while it rises by no more than this, nor by a tenth of its distance from 0 or 1. */
    private static final double FLAT = 0.02;

    Theorem1LimitClaim() {
        super(
                "theorem-1-limit",
                Origin.PAPER,
                new Wording("=", "Given enough time, every run finds an optimum: P*(t) tends to 1.", "p_star = 1"));
    }

    @Override
    public Cell.Depth depth() {
        return Cell.Depth.SEARCH;
    }

    @Override
    List<Hypothesis> hypotheses(Setup setup) {
        return List.of(Hypothesis.FLOOR);
    }

    @Override
    protected Finding check(Evidence evidence, double level) {
        RunLengths lengths = evidence.lengths();
        Curve.Point last = evidence.curve().atHorizon();
        Finding reached = Finding.of(Verdict.HOLDS, Quantity.of(1), Quantity.of(last.value()), "")
                .atIteration(last.t())
                .unfailable();
        if (evidence.nothingToFind()) {
            return reached.undecidable("the first solution is optimal, so there was nothing to search for");
        }
        long searched = lengths.runs() - lengths.foundBy(0);
        boolean allFound = lengths.runs() > 0 && lengths.foundBy(last.t()) == lengths.runs();
        if (allFound && searched >= FEWEST_SEARCHES) {
            long slowest = lengths.quantile(1).orElseThrow();
            return reached.atIteration(slowest)
                    .noting("all " + searched + " runs that had to search found an optimum, by t = " + slowest);
        }
        if (last.exact().filter(exact -> exact.lower() > EXACTLY_NEAR).isPresent()) {
            return reached.noting("the exact curve is above 0.999");
        }
        if (allFound) {
            return reached.undecidable("every run found an optimum, but only " + searched + " had to search, of the "
                    + FEWEST_SEARCHES + " that it takes");
        }
        return reached.undecidable(shortfall(evidence, last)
                + (evidence.setup().tauMin() > 0
                        ? "; the horizon is too short to show the limit"
                        : "; without a floor it may never reach 1"));
    }

    private static String shortfall(Evidence evidence, Curve.Point last) {
        if (last.found().isPresent() && last.value() == 0) {
            return "no run found the optimum";
        }
        String share = belowOne(last.value());
        double flatFrom = last.value() - Math.min(FLAT, Math.min(last.value(), 1 - last.value()) / 10);
        long t = 1;
        for (int decade = 0; t <= last.t() / 10; decade++, t *= 10) {
            if (atLeast(evidence, t) >= flatFrom) {
                return share + " since t = " + (decade < 2 ? Long.toString(t) : "10^" + decade);
            }
        }
        return share + " at t = " + last.t();
    }

    /** P*(t) as sampled, or on the exact curve at the last checkpoint before. */
    private static double atLeast(Evidence evidence, long t) {
        RunLengths lengths = evidence.lengths();
        return lengths.runs() > 0
                ? (double) lengths.foundBy(t) / lengths.runs()
                : evidence.curve().points().stream()
                        .filter(point -> point.t() <= t)
                        .mapToDouble(Curve.Point::value)
                        .max()
                        .orElse(0);
    }

    /** Two digits, or as many as it takes not to round to 1. */
    private static String belowOne(double share) {
        int digits = 2;
        while (digits < 15 && Double.parseDouble(Numbers.rounded(Numbers.text(share), digits)) == 1) {
            digits++;
        }
        return Numbers.rounded(Numbers.text(share), digits);
    }
}
