package io.github.antproof.claims.evidence;

import io.github.antproof.claims.stats.Binomial;
import io.github.antproof.claims.stats.Interval;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.exact.ExactCurve;
import io.github.antproof.engine.probes.WorstCase;
import io.github.antproof.problem.numbers.Numbers;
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

    /** The two forms of Theorem 1's bound. */
    public enum Bound {
        PRINTED,
        SHARP
    }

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

    /** ln P̂*(t) of Theorem 1. */
    public double lnBound(long t, Bound bound) {
        return Theorem1.lnBound(lnPerTrial(bound), (double) t * trialsPerIteration(bound));
    }

    /** 1 − P̂*(t), which keeps its digits where the bound rounds to 1. */
    public double miss(long t, Bound bound) {
        return t == 0 ? 1 : StrictMath.exp((double) t * trialsPerIteration(bound) * Logs.complement(lnPerTrial(bound)));
    }

    /** log10 of the t from which the bound promises P*(t) ≥ 1 − ε; infinite if it never does. */
    public double log10IterationsFor(double epsilon, Bound bound) {
        double ln = Theorem1.lnIterationsFor(lnPerTrial(bound), epsilon) - StrictMath.log(trialsPerIteration(bound));
        return Numbers.log10OfLn(Math.max(0, ln));
    }

    private double lnPerTrial(Bound bound) {
        return bound == Bound.SHARP ? lnSharp : lnPrinted;
    }

    private int trialsPerIteration(Bound bound) {
        return bound == Bound.SHARP ? ants : 1;
    }
}
