package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Curve;
import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.claims.stats.Binomial;
import io.github.antproof.claims.stats.Interval;
import io.github.antproof.theory.formula.Relation;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Tests P*(t) against a bound at every checkpoint and the horizon, by exact binomial tests or on the exact curve. */
public final class CurveTest {
    /** The bound's own rounding must not count against it. */
    private static final double ROUNDING = 1e-9;

    private static final double FEWEST_EXPECTED = 10;
    private static final double EXACT_ROUNDING = 100 * ROUNDING;

    /**
     * A bound's value at one t, in the forms that keep its digits near 0 and near 1.
     *
     * @param ln the logarithm of the least that it may be
     * @param most the most that it may be
     * @param miss 1 minus the least
     */
    public record Level(Supplier<Quantity> shown, double ln, double most, double miss) {}

    private final Evidence evidence;
    private final Relation relation;
    private final Map<Curve.Point, Level> levels = new LinkedHashMap<>();

    public CurveTest(Evidence evidence, Relation relation, LongFunction<Level> bound) {
        this.evidence = evidence;
        this.relation = relation;
        Stream.concat(
                        evidence.curve().points().stream(),
                        Stream.of(evidence.curve().atHorizon()))
                .forEach(point -> levels.computeIfAbsent(point, same -> bound.apply(point.t())));
    }

    /** How far the curve keeps to the right side, as a logarithm, at its worst checkpoint among those with room to tell. */
    public OptionalDouble slack() {
        long runs = evidence.lengths().runs();
        double noise = runs == 0 ? 0 : FEWEST_EXPECTED / (double) runs;
        OptionalDouble least = levels.entrySet().stream()
                .filter(entry -> entry.getValue().most > 0
                        && (entry.getValue().miss > noise || entry.getKey().value() < 1)
                        && (relation.limitsAbove()
                                || entry.getValue().most > noise
                                || entry.getKey().value() > noise))
                .mapToDouble(entry -> {
                    double excess = StrictMath.log(Math.max(
                                    entry.getKey().value(), Math.min(noise, entry.getValue().most) / FEWEST_EXPECTED))
                            - entry.getValue().ln;
                    return relation == Relation.AT_LEAST
                            ? excess
                            : relation == Relation.AT_MOST ? -excess : -Math.abs(excess);
                })
                .min();
        Level last = Objects.requireNonNull(levels.get(evidence.curve().atHorizon()));
        // A curve that is at 1 wherever the bound is large enough to see.
        return least.isEmpty() && relation == Relation.AT_LEAST && last.most > noise
                ? OptionalDouble.of(-last.ln)
                : least;
    }

    public Finding finding(double level) {
        double error = level / levels.size() / (relation == Relation.EQUAL ? 2 : 1);
        Curve.Point last = evidence.curve().atHorizon();
        Level atHorizon = Objects.requireNonNull(levels.get(last));
        Quantity observed = Quantity.of(last.value());
        for (Map.Entry<Curve.Point, Level> entry : levels.entrySet()) {
            Curve.Point point = entry.getKey();
            if (refutes(point, entry.getValue(), error)) {
                Quantity value = Quantity.of(point.value());
                Quantity bound = entry.getValue().shown.get();
                String note = "refuted at t = " + point.t() + ", where P* = " + value.brief() + " and the bound is "
                        + bound.brief();
                return Finding.of(Verdict.VIOLATED, bound, value, note).atIteration(point.t());
            }
        }
        Finding finding = Finding.of(
                        Verdict.HOLDS,
                        atHorizon.shown.get(),
                        observed,
                        "at the horizon; tested at " + levels.size() + " checkpoints")
                .atIteration(last.t())
                .failableIf(
                        levels.entrySet().stream().anyMatch(entry -> refutable(entry.getKey(), entry.getValue(), error))
                                && !evidence.nothingToFind());
        if (!relation.limitsAbove()
                && levels.values().stream().allMatch(bound -> bound.ln == Double.NEGATIVE_INFINITY)) {
            return finding.undecidable("the bound is 0, which says nothing");
        }
        if (relation.limitsBelow() && last.found().isPresent() && last.value() == 0) {
            return finding.undecided("no run found the optimum");
        }
        return levels.entrySet().stream().anyMatch(entry -> doubtful(entry.getKey(), entry.getValue()))
                ? finding.undecided("neither met nor refuted at some checkpoint")
                : finding;
    }

    private boolean refutes(Curve.Point point, Level bound, double error) {
        return point.found().isPresent()
                ? tooFew(point.found().getAsLong(), bound, error)
                        || tooMany(point.found().getAsLong(), bound, error)
                : outside(point.band().upper(), point.band().lower(), bound);
    }

    /** Whether the worst outcome would have: no run or every run finding an optimum, or an exact interval at either end. */
    private boolean refutable(Curve.Point point, Level bound, double error) {
        double width =
                Math.max(Double.MIN_NORMAL, point.band().upper() - point.band().lower());
        return point.found().isPresent()
                ? tooFew(0, bound, error) || tooMany(evidence.lengths().runs(), bound, error)
                : outside(width, 1 - width, bound);
    }

    /** A sampled band that lies on the wrong side, or an exact one that straddles the bound. */
    private boolean doubtful(Curve.Point point, Level bound) {
        Interval band = point.band();
        return point.found().isPresent()
                ? outside(band.upper(), band.lower(), bound)
                : outside(band.lower(), band.upper(), bound);
    }

    private boolean tooFew(long found, Level bound, double error) {
        return relation.limitsBelow()
                && (bound.ln > EXACT_ROUNDING
                        || Binomial.atMost(found, evidence.lengths().runs(), bound.miss * (1 + ROUNDING)) < error);
    }

    private boolean tooMany(long found, Level bound, double error) {
        long runs = evidence.lengths().runs();
        return relation.limitsAbove()
                && (bound.most < 0 || Binomial.atMost(runs - found, runs, bound.most * (1 + ROUNDING)) < error);
    }

    /** Whether the first value is under a lower bound, or the second over an upper one. */
    private boolean outside(double under, double over, Level bound) {
        return (relation.limitsBelow() && StrictMath.log(under) < bound.ln - EXACT_ROUNDING)
                || (relation.limitsAbove() && over > bound.most * (1 + EXACT_ROUNDING));
    }
}
