package io.github.antproof.engine.skip;

import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.TrailsOn;
import io.github.antproof.problem.common.Permutations;
import java.util.Arrays;

/**
 * The chance of a tour, over every start and, if it is symmetric, both directions. An ant on its way round the tour
 * with k cities to go chooses among just the next k, so one running sum at each city serves all the starts.
 */
final class TourChance implements SolutionChance {
    private final int cities;
    private final boolean symmetric;
    private final double[][] weights;

    /** The tour twice over, so that no index wraps round. */
    private final int[] laps;

    /** By the place in {@link #laps} where an ant would be back at its start: 1 over the chance of some of its steps. */
    private final double[] odds;

    TourChance(ConstructionGraph graph, double[] trailWeights) {
        cities = graph.instance().size();
        symmetric = graph.instance().trailsOn() == TrailsOn.SYMMETRIC_CONNECTIONS;
        weights = new double[cities][cities];
        for (int from = 0; from < cities; from++) {
            for (int to = 0; to < cities; to++) {
                weights[from][to] = from == to ? 0 : trailWeights[graph.trail(from, to)];
            }
        }
        laps = new int[2 * cities];
        odds = new double[2 * cities];
    }

    @Override
    public double of(int[] sequence, int length) {
        System.arraycopy(sequence, 0, laps, 0, cities);
        double chance = inOneDirection();
        if (symmetric) {
            Permutations.reverse(laps, 0, cities);
            chance += inOneDirection();
        }
        return chance / cities;
    }

    private double inOneDirection() {
        System.arraycopy(laps, 0, laps, cities, cities);
        Arrays.fill(odds, 1);
        for (int place = 0; place < cities; place++) {
            double[] row = weights[laps[place]];
            double total = row[laps[place + 1]];
            double perTaken = 1 / total;
            for (int last = place + 2; last < place + cities; last++) {
                total += row[laps[last]];
                odds[last + 1] *= total * perTaken;
            }
        }
        double sum = 0;
        for (int start = 0; start < cities; start++) {
            sum += 1 / (odds[start] * odds[start + cities]);
        }
        return sum;
    }
}
