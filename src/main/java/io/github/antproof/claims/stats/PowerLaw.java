package io.github.antproof.claims.stats;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * median t* = factor · size^exponent, by least squares on logarithmic axes.
 *
 * <p>A median of 0 has no logarithm and a censored one no value. The fit takes only the sizes between the last of the
 * one kind and the first of the other: a cell beyond them has a median only because it is unlike its neighbours.
 *
 * <p>The exponent is a weighted sum of the medians' logarithms, so the errors of their own intervals add up in squares,
 * each side by itself. Where the points stray from the line by more than that allows, the interval is widened to the
 * regression's own, which measures their scatter.
 */
public final class PowerLaw {
    /** A weight below this is 0 but for rounding, and must not let in an infinite error. */
    private static final double NEGLIGIBLE = 1e-12;

    /** The runs of one cell of a sweep. */
    public record Point(int size, RunLengths lengths) {
        double lnSize() {
            return StrictMath.log(size);
        }

        double median() {
            return lengths.quantile(0.5).stream().asDoubleStream().findFirst().orElse(Double.POSITIVE_INFINITY);
        }

        /** The interval of the median's logarithm. */
        Interval lnInterval(double error) {
            RunLengths.Quantile median = lengths.quantile(0.5, error);
            return new Interval(
                    StrictMath.log((double) median.lower().orElse(lengths.horizon())),
                    median.upper().isPresent()
                            ? StrictMath.log((double) median.upper().getAsLong())
                            : Double.POSITIVE_INFINITY);
        }
    }

    private final List<Point> fitted;
    private final SimpleRegression line = new SimpleRegression();
    private final double centre;
    private final boolean straight;
    private final Interval interval;

    private PowerLaw(List<Point> all, List<Point> fitted, double error) {
        this.fitted = fitted;
        double sum = 0;
        for (Point point : fitted) {
            line.addData(point.lnSize(), StrictMath.log(point.median()));
            sum += point.lnSize();
        }
        centre = sum / fitted.size();
        double each = error / all.size();
        List<Interval> intervals = lnIntervals(each);
        straight = fitted.stream().noneMatch(point -> strays(point, intervals))
                && all.stream()
                        .filter(point -> Double.isInfinite(point.median()))
                        .noneMatch(point -> point.lnInterval(each).lower()
                                > weightedSum(other -> pull(other, point), intervals)
                                        .upper());
        interval = slopeInterval(error);
    }

    /** Empty if fewer than two sizes can be fitted. */
    public static Optional<PowerLaw> fit(List<Point> points, double error) {
        int lastZero = points.stream()
                .filter(point -> point.median() == 0)
                .mapToInt(Point::size)
                .max()
                .orElse(0);
        int firstCensored = points.stream()
                .filter(point -> Double.isInfinite(point.median()))
                .mapToInt(Point::size)
                .min()
                .orElse(Integer.MAX_VALUE);
        List<Point> between = points.stream()
                .filter(point -> point.size > lastZero && point.size < firstCensored)
                .toList();
        return between.stream().mapToInt(Point::size).distinct().count() < 2
                ? Optional.empty()
                : Optional.of(new PowerLaw(points, between, error));
    }

    public boolean includes(Point point) {
        return fitted.contains(point);
    }

    public double exponent() {
        return line.getSlope();
    }

    public double log10Factor() {
        return line.getIntercept() / StrictMath.log(10);
    }

    /** False if a median, or the lower limit of a censored one, is significantly off the line; empty for two points on it. */
    public Optional<Boolean> straight() {
        return straight && fitted.size() == 2 ? Optional.empty() : Optional.of(straight);
    }

    /** The interval of the exponent. */
    public Interval interval() {
        return interval;
    }

    private Interval slopeInterval(double error) {
        Interval sampling = weightedSum(this::slopeWeight, lnIntervals(error));
        if (straight || fitted.size() == 2) {
            return sampling;
        }
        double scatter = line.getSlopeStdErr()
                * new TDistribution(null, fitted.size() - 2.0).inverseCumulativeProbability(1 - error / 2);
        return new Interval(
                Math.min(sampling.lower(), exponent() - scatter), Math.max(sampling.upper(), exponent() + scatter));
    }

    private boolean strays(Point point, List<Interval> intervals) {
        Interval residual = weightedSum(other -> (other.equals(point) ? 1 : 0) - pull(other, point), intervals);
        return residual.lower() > NEGLIGIBLE || residual.upper() < -NEGLIGIBLE;
    }

    private double slopeWeight(Point point) {
        return (point.lnSize() - centre) / line.getXSumSquares();
    }

    /** The weight of a fitted point in the line's height at another. */
    private double pull(Point point, Point at) {
        return 1.0 / fitted.size() + slopeWeight(point) * (at.lnSize() - centre);
    }

    private List<Interval> lnIntervals(double each) {
        return fitted.stream().map(point -> point.lnInterval(each)).toList();
    }

    /** The interval of a weighted sum of the fitted medians' logarithms, from theirs. */
    private Interval weightedSum(ToDoubleFunction<Point> weights, List<Interval> intervals) {
        double sum = 0;
        double squaresBelow = 0;
        double squaresAbove = 0;
        for (int index = 0; index < fitted.size(); index++) {
            double weight = weights.applyAsDouble(fitted.get(index));
            if (Math.abs(weight) > NEGLIGIBLE) {
                double ln = StrictMath.log(fitted.get(index).median());
                double down = weight * (ln - intervals.get(index).lower());
                double up = weight * (intervals.get(index).upper() - ln);
                sum += weight * ln;
                squaresBelow += weight > 0 ? down * down : up * up;
                squaresAbove += weight > 0 ? up * up : down * down;
            }
        }
        return new Interval(sum - Math.sqrt(squaresBelow), sum + Math.sqrt(squaresAbove));
    }
}
