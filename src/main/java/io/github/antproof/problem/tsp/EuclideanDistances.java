package io.github.antproof.problem.tsp;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.common.Fingerprint;
import io.github.antproof.problem.common.Grid;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * Unrounded Euclidean distances on a grid so fine that a tour has about 15 digits, with its ties intact.
 *
 * <p>With whole coordinates every distance is k√m for a square-free m. Such roots are linearly independent over the
 * rationals, so two tours are equally long exactly when, for each m, their k have the same sum. Rounding one base length
 * for each m, and multiplying it, keeps every such tie.
 */
final class EuclideanDistances implements Distances {
    /** Up to here every pair is studied beforehand, to choose the base lengths. */
    private static final int MOST_STUDIED = 256;

    /** A base length is multiplied only if its rounding error is at most this part of it. */
    private static final double TOLERANCE = 1e-9;

    private static final int SCALES_TRIED = 100_000;
    private static final int BASES_FITTED = 4;
    private static final int[] PRIMES =
            IntStream.range(2, 2000).filter(Primes::isPrime).toArray();
    private static final int PRIMES_IF_UNSTUDIED = 10;

    private final long[][] points;
    private final boolean studied;
    private final Map<Double, Multiples> multiplesOfRoot = new HashMap<>();
    private final double unitsPerStep;
    private final double unitsPerCost;

    /** The k that occur with one m. */
    private record Multiples(long divisor, long largest) {
        Multiples with(Multiples other) {
            return new Multiples(ArithmeticUtils.gcd(divisor, other.divisor), Math.max(largest, other.largest));
        }
    }

    EuclideanDistances(double[][] coordinates, Consumer<String> warnings) {
        int dimensions = coordinates[0].length;
        if (dimensions < 2 || dimensions > 3) {
            throw new BadInputException("a point must have 2 or 3 coordinates");
        }
        double[] all =
                Arrays.stream(coordinates).flatMapToDouble(Arrays::stream).toArray();
        double longestTour = coordinates.length * MetricDistances.extent(coordinates, dimensions);
        Grid grid = Grid.of("coordinates", all, Math.max(longestTour, Grid.largestMagnitude(all)));
        points = Arrays.stream(coordinates)
                .map(point -> Arrays.copyOf(grid.units(point), 3))
                .toArray(long[][]::new);
        studied = points.length <= MOST_STUDIED;
        for (int from = 0; studied && from < points.length; from++) {
            for (int to = 0; to < from; to++) {
                study(points[from], points[to]);
            }
        }
        double[] bases = multiplesOfRoot.entrySet().stream()
                .filter(root -> root.getKey() != 1
                        && root.getValue().largest() > root.getValue().divisor())
                .mapToDouble(root -> length(root.getValue().divisor(), root.getKey()))
                .sorted()
                .toArray();
        double finest = Math.max(1, Math.floor(0.99 * Grid.MOST_UNITS / Math.max(1, longestSteps())));
        unitsPerStep = scaleThatFits(Arrays.copyOf(bases, Math.min(bases.length, BASES_FITTED)), finest);
        unitsPerCost = unitsPerStep * grid.scale();
        if (Arrays.stream(bases).anyMatch(base -> error(base * unitsPerStep) > TOLERANCE)) {
            warnings.accept("the coordinates have so many digits that equally long tours through points on one"
                    + " slanted line may differ in their last digit; fewer decimals keep every tie");
        }
    }

    private double longestSteps() {
        double[][] steps = Arrays.stream(points)
                .map(point -> Arrays.stream(point).asDoubleStream().toArray())
                .toArray(double[][]::new);
        return points.length * MetricDistances.extent(steps, 3);
    }

    private void study(long[] one, long[] other) {
        long common = commonStep(one, other);
        if (common > 0) {
            double square = squaredLength(one, other, common);
            long factor = squareFactor(square);
            Multiples only = new Multiples(common * factor, common * factor);
            multiplesOfRoot.merge(square / (double) (factor * factor), only, Multiples::with);
        }
    }

    /** Among the finest scales, one at which the shortest base lengths are very nearly whole. */
    private static double scaleThatFits(double[] bases, double finest) {
        double best = finest;
        double leastError = Double.POSITIVE_INFINITY;
        for (int tried = 0; tried < SCALES_TRIED && tried < finest / 2 && leastError > 0x1p-50; tried++) {
            double largestError = 0;
            for (double base : bases) {
                largestError = Math.max(largestError, error(base * (finest - tried)));
            }
            if (largestError < leastError) {
                leastError = largestError;
                best = finest - tried;
            }
        }
        return best;
    }

    private static double error(double units) {
        return Math.abs(Math.rint(units) - units) / units;
    }

    @Override
    public double units(int from, int to) {
        long common = commonStep(points[from], points[to]);
        if (common == 0) {
            return 0;
        }
        double square = squaredLength(points[from], points[to], common);
        long factor = squareFactor(square);
        double root = square / (double) (factor * factor);
        Multiples known = studied ? multiplesOfRoot.get(root) : null;
        long divisor = known == null ? 1 : known.divisor();
        long times = common * factor / divisor;
        double base = length(divisor, root) * unitsPerStep;
        return error(base) <= TOLERANCE
                ? (double) times * Math.rint(base)
                : Math.rint(length(common * factor, root) * unitsPerStep);
    }

    private static double length(long multiple, double root) {
        return (double) multiple * Math.sqrt(root);
    }

    private static long commonStep(long[] one, long[] other) {
        return ArithmeticUtils.gcd(ArithmeticUtils.gcd(one[0] - other[0], one[1] - other[1]), one[2] - other[2]);
    }

    /** Summed from the shortest side up, so that even a rounded sum is the same for turned and mirrored edges. */
    private static double squaredLength(long[] one, long[] other, long common) {
        long x = Math.abs(one[0] - other[0]) / common;
        long y = Math.abs(one[1] - other[1]) / common;
        long z = Math.abs(one[2] - other[2]) / common;
        double least = (double) Math.min(x, Math.min(y, z));
        double most = (double) Math.max(x, Math.max(y, z));
        double middle = (double) (x + y + z) - least - most;
        return least * least + middle * middle + most * most;
    }

    /** The largest k with k² dividing the number: certain if its cube root is within the primes tried. */
    private long squareFactor(double number) {
        if (number >= 0x1p53) {
            return 1;
        }
        long rest = (long) number;
        long factor = 1;
        for (int index = 0; index < (studied ? PRIMES.length : PRIMES_IF_UNSTUDIED); index++) {
            long prime = PRIMES[index];
            if (prime * prime * prime > rest) {
                break;
            }
            for (int power = 1; rest % prime == 0; power++) {
                rest /= prime;
                factor *= power % 2 == 0 ? prime : 1;
            }
        }
        long root = (long) Math.sqrt((double) rest);
        return root * root == rest ? factor * root : factor;
    }

    @Override
    public int cities() {
        return points.length;
    }

    @Override
    public double unitsPerCost() {
        return unitsPerCost;
    }

    @Override
    public void describe(Fingerprint content) {
        content.add("euclidean").addReal(unitsPerCost);
        Arrays.stream(points).forEach(content::add);
    }
}
