package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Curve;
import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.claims.stats.Binomial;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.Cell;
import java.util.List;
import java.util.stream.Stream;

/** Theorem 1: P*(t) ≥ 1 − (1 − p̂)^t, by a one-sided exact binomial test at every checkpoint. */
final class Theorem1Claim extends Claim {
    /** The bound's own rounding must not count against it. */
    private static final double ROUNDING = 1e-9;

    private final Curve.Bound version;

    Theorem1Claim(Form form) {
        super(
                form.name("theorem-1"),
                ">=",
                form == Form.PRINTED
                        ? "P*(t), the chance of an optimum by iteration t, is above a bound that tends to 1."
                        : "The same, counting the true branching, all ants and every route to an optimum.");
        version = form == Form.SHARP ? Curve.Bound.SHARP : Curve.Bound.PRINTED;
    }

    @Override
    public boolean statistical() {
        return true;
    }

    @Override
    public Cell.Depth depth() {
        return Cell.Depth.SEARCH;
    }

    @Override
    List<Hypothesis> hypotheses(Setup setup) {
        return Hypothesis.boundedTrails();
    }

    @Override
    Finding check(Evidence evidence, double level) {
        Curve curve = evidence.curve();
        Curve.Point last = curve.atHorizon();
        double lnBound = curve.lnBound(last.t(), version);
        Quantity bound = Quantity.ofLn(lnBound);
        Quantity observed = Quantity.of(last.value());
        List<Curve.Point> points = Stream.concat(curve.points().stream(), Stream.of(last))
                .distinct()
                .toList();
        for (Curve.Point point : points) {
            if (refuted(point, evidence, level / points.size())) {
                String note = "refuted at t = " + point.t() + ", where P* = "
                        + Quantity.of(point.value()).brief() + " and the bound is "
                        + Quantity.ofLn(curve.lnBound(point.t(), version)).brief();
                return new Finding(Verdict.VIOLATED, bound, observed, 0, point.t(), note);
            }
        }
        Finding finding = new Finding(
                Verdict.HOLDS,
                bound,
                observed,
                0,
                last.t(),
                "at the horizon; tested at " + points.size() + " checkpoints");
        if (lnBound == Double.NEGATIVE_INFINITY) {
            return finding.undecided("the bound is 0, which says nothing");
        }
        if (last.found().isPresent() && last.value() == 0) {
            return finding.undecided("no run found the optimum");
        }
        return points.stream().anyMatch(point -> doubtful(point, curve))
                ? finding.undecided("neither met nor refuted at some checkpoint")
                : finding;
    }

    private boolean refuted(Curve.Point point, Evidence evidence, double level) {
        Curve curve = evidence.curve();
        if (point.found().isEmpty()) {
            return below(point.band().upper(), point, curve);
        }
        double miss = curve.miss(point.t(), version) * (1 + ROUNDING);
        return Binomial.atMost(point.found().getAsLong(), evidence.lengths().runs(), miss) < level;
    }

    /** A sampled band that lies under the bound, or an exact one that straddles it. */
    private boolean doubtful(Curve.Point point, Curve curve) {
        return below(
                point.found().isPresent() ? point.band().upper() : point.band().lower(), point, curve);
    }

    private boolean below(double value, Curve.Point point, Curve curve) {
        return StrictMath.log(value) < curve.lnBound(point.t(), version) - 100 * ROUNDING;
    }
}
