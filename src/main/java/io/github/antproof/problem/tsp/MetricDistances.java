package io.github.antproof.problem.tsp;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.common.Fingerprint;
import io.github.antproof.problem.common.Grid;
import java.util.Arrays;

/** Distances that a TSPLIB function gives on demand, so that memory grows with the cities and not their pairs. */
final class MetricDistances implements Distances {
    /** Above any distance on the globe, and any rounding. */
    private static final double SLACK = 21_000;

    private final double[][] points;
    private final Metric metric;

    MetricDistances(double[][] points, Metric metric) {
        this.points = Arrays.stream(points).map(double[]::clone).toArray(double[][]::new);
        this.metric = metric;
        if (!(points.length * (extent(points, metric.dimensions()) + SLACK) < Grid.MOST_UNITS)) {
            throw new BadInputException(
                    "the coordinates are too far apart to add up exactly: a tour must stay below 2.2e15");
        }
    }

    /** The sum of the bounding box's sides, which no distance exceeds. */
    static double extent(double[][] points, int dimensions) {
        double extent = 0;
        for (int axis = 0; axis < dimensions; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (double[] point : points) {
                if (point.length != dimensions) {
                    throw new BadInputException("every point must have " + dimensions + " coordinates");
                }
                least = Math.min(least, point[axis]);
                most = Math.max(most, point[axis]);
            }
            extent += most - least;
        }
        return extent;
    }

    @Override
    public int cities() {
        return points.length;
    }

    @Override
    public double units(int from, int to) {
        return from == to ? 0 : metric.between(points[Math.min(from, to)], points[Math.max(from, to)]);
    }

    @Override
    public double unitsPerCost() {
        return 1;
    }

    @Override
    public void describe(Fingerprint content) {
        content.add(metric.name());
        Arrays.stream(points).flatMapToDouble(Arrays::stream).forEach(content::addReal);
    }
}
