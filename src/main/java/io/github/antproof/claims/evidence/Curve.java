package io.github.antproof.claims.evidence;

import io.github.antproof.claims.stats.Binomial;
import io.github.antproof.claims.stats.Interval;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.exact.ExactCurve;
import io.github.antproof.engine.probes.WorstCase;
import io.github.antproof.theory.Logs;
import io.github.antproof.theory.Theorem1;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;

/** P*(t) of one cell at its checkpoints, sampled or exact, beside Theorem 1's two bounds. */
public final class Curve {
    /** One checkpoint. The count of runs that had found an optimum is empty for the exact engine. */
    public record Point(long t, double value, Interval band, OptionalLong found, Optional<ExactCurve.Point> exact) {}

    private final List<Point> points = new ArrayList<>();
    private final Point atHorizon;
    private final int ants;
    private final double lnPrinted;
    private final double lnSharp;

    Curve(Evidence evidence, List<Long> checkpoints, Optional<ExactCurve> exact) {
        Setup setup = evidence.setup();
        ants = setup.ants();
        lnPrinted = WorstCase.lnPrinted(setup);
        lnSharp = WorstCase.lnSharp(setup);
        Map<Long, ExactCurve.Point> computed = new HashMap<>();
        exact.ifPresent(curve -> curve.points().forEach(point -> computed.put(point.t(), point)));
        // Bonferroni's share, so that the band holds at all checkpoints at once.
        double error = evidence.error() / Math.max(1, checkpoints.size());
        Map<Long, Interval> bands = new HashMap<>();
        Function<Long, Point> pointAt = t -> {
            Optional<ExactCurve.Point> truth = Optional.ofNullable(computed.get(t));
            long runs = evidence.lengths().runs();
            if (runs == 0) {
                ExactCurve.Point point = truth.orElseThrow();
                return new Point(
                        t, point.value(), new Interval(point.lower(), point.upper()), OptionalLong.empty(), truth);
            }
            long found = evidence.lengths().foundBy(t);
            Interval band = bands.computeIfAbsent(found, successes -> Binomial.interval(successes, runs, error));
            return new Point(t, (double) found / runs, band, OptionalLong.of(found), truth);
        };
        checkpoints.stream().map(pointAt).forEach(points::add);
        atHorizon = pointAt.apply(evidence.cell().iterations());
    }

    public List<Point> points() {
        return Collections.unmodifiableList(points);
    }

    public Point atHorizon() {
        return atHorizon;
    }

    /** ln P̂*(t) of Theorem 1, as printed or sharp. */
    public double lnBound(long t, boolean sharp) {
        return sharp ? Theorem1.lnBound(lnSharp, (double) t * ants) : Theorem1.lnBound(lnPrinted, (double) t);
    }

    /** 1 − P̂*(t), which keeps its digits where the bound rounds to 1. */
    public double miss(long t, boolean sharp) {
        double trials = (double) t * (sharp ? ants : 1);
        return t == 0 ? 1 : StrictMath.exp(trials * Logs.complement(sharp ? lnSharp : lnPrinted));
    }
}
