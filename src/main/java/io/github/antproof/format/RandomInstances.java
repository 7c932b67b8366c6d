package io.github.antproof.format;

import io.github.antproof.problem.knapsack.Knapsack;
import io.github.antproof.problem.qap.QuadraticAssignment;
import io.github.antproof.problem.tsp.Metric;
import io.github.antproof.problem.tsp.TravellingSalesman;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/** Seeded instances. Published results name them by their seed, so the order and range of the draws must never change. */
final class RandomInstances {
    private RandomInstances() {}

    static ProblemReading tsp(int cities, long seed) {
        UniformRandomProvider random = new SplitMix64(seed);
        double[][] points = new double[cities][];
        for (int city = 0; city < cities; city++) {
            points[city] = new double[] {draw(random, 0, 999), draw(random, 0, 999)};
        }
        return new ProblemReading(
                TravellingSalesman.ofPoints(points, Metric.EUC_2D), Optional.empty(), Cities.at(points));
    }

    static ProblemReading atsp(int cities, long seed) {
        UniformRandomProvider random = new SplitMix64(seed);
        double[][] distances = new double[cities][cities];
        for (int from = 0; from < cities; from++) {
            for (int to = 0; to < cities; to++) {
                distances[from][to] = from == to ? 0 : draw(random, 1, 1000);
            }
        }
        return ProblemReading.of(TravellingSalesman.of(distances).directed());
    }

    static ProblemReading qap(int size, long seed) {
        UniformRandomProvider random = new SplitMix64(seed);
        return ProblemReading.of(QuadraticAssignment.of(symmetric(random, size), symmetric(random, size)));
    }

    private static double[][] symmetric(UniformRandomProvider random, int size) {
        double[][] matrix = new double[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < row; column++) {
                matrix[row][column] = draw(random, 1, 99);
                matrix[column][row] = matrix[row][column];
            }
        }
        return matrix;
    }

    static ProblemReading knapsack(int items, long seed) {
        UniformRandomProvider random = new SplitMix64(seed);
        double[] profits = new double[items];
        double[] weights = new double[items];
        double total = 0;
        double heaviest = 0;
        for (int item = 0; item < items; item++) {
            profits[item] = draw(random, 1, 100);
            weights[item] = draw(random, 1, 100);
            total += weights[item];
            heaviest = Math.max(heaviest, weights[item]);
        }
        return ProblemReading.of(
                Knapsack.of(profits, weights, Math.max(heaviest, Math.floor(total / 2)), warning -> {}));
    }

    /** Only the generator's raw output is fixed across library versions. The remainder's bias is below 1e-16. */
    private static int draw(UniformRandomProvider random, int least, int most) {
        return least + (int) Long.remainderUnsigned(random.nextLong(), most - least + 1L);
    }
}
