package io.github.antproof.problem.tsp;

import io.github.antproof.problem.common.Permutations;

/** Local search on tours: 2-opt if symmetric, and else moving a stretch of any length without reversing it. */
final class TourMoves {
    private TourMoves() {}

    static void descend(Distances distances, boolean symmetric, int[] tour) {
        int cities = distances.cities();
        normalise(tour, cities, symmetric);
        boolean improved = true;
        while (improved) {
            improved = symmetric ? twoOptSweep(distances, tour) : insertionSweep(distances, tour);
        }
        normalise(tour, cities, symmetric);
    }

    /** The one way of writing a tour: from city 0, and if symmetric towards its lower neighbour. */
    static void normalise(int[] tour, int cities, boolean symmetric) {
        int home = 0;
        while (tour[home] != 0) {
            home++;
        }
        Permutations.rotate(tour, 0, home, cities);
        if (symmetric && tour[1] > tour[cities - 1]) {
            Permutations.reverse(tour, 1, cities);
        }
    }

    private static boolean twoOptSweep(Distances distances, int[] tour) {
        int cities = distances.cities();
        boolean improved = false;
        for (int first = 1; first < cities - 1; first++) {
            for (int last = first + 1; last < cities; last++) {
                int before = tour[first - 1];
                int after = tour[last + 1 == cities ? 0 : last + 1];
                if (distances.units(before, tour[last]) + distances.units(tour[first], after)
                        < distances.units(before, tour[first]) + distances.units(tour[last], after)) {
                    Permutations.reverse(tour, first, last + 1);
                    improved = true;
                }
            }
        }
        return improved;
    }

    /** Turns the tour once round, trying at each turn the moves that cut its first connection. */
    private static boolean insertionSweep(Distances distances, int[] tour) {
        int cities = distances.cities();
        boolean improved = false;
        for (int turn = 0; turn < cities; turn++) {
            improved |= exchangeStretches(distances, tour);
            Permutations.rotate(tour, 0, 1, cities);
        }
        return improved;
    }

    /**
     * Exchanges [1, middle) and [middle, end) if that shortens the tour. A gainful move gains at its first cut when
     * read from one of its three cuts, so the others need not be followed.
     */
    private static boolean exchangeStretches(Distances distances, int[] tour) {
        int cities = distances.cities();
        for (int middle = 2; middle < cities; middle++) {
            double firstGain = distances.units(tour[0], tour[1]) - distances.units(tour[0], tour[middle]);
            for (int end = middle + 1; firstGain > 0 && end <= cities; end++) {
                int after = tour[end == cities ? 0 : end];
                double gain = firstGain
                        + distances.units(tour[middle - 1], tour[middle])
                        - distances.units(tour[middle - 1], after)
                        + distances.units(tour[end - 1], after)
                        - distances.units(tour[end - 1], tour[1]);
                if (gain > 0) {
                    Permutations.rotate(tour, 1, middle, end);
                    return true;
                }
            }
        }
        return false;
    }
}
