package io.github.antproof.problem.tsp;

import io.github.antproof.problem.BoundedSearch;
import io.github.antproof.problem.TourInstance;
import io.github.antproof.problem.TrailsOn;
import io.github.antproof.problem.common.Once;

/** Lists tours from city 0, and leaves a path as soon as even its shortest completion is too long. */
final class CheapTours implements BoundedSearch {
    private final TourInstance instance;
    private final int cities;
    private final boolean symmetric;
    private final Once<Completions> completions;

    CheapTours(TourInstance instance) {
        this.instance = instance;
        cities = instance.size();
        symmetric = instance.trailsOn() == TrailsOn.SYMMETRIC_CONNECTIONS;
        completions = new Once<>(() -> new Completions(instance));
    }

    @Override
    public long bytes() {
        return Completions.bytes(cities);
    }

    @Override
    public void search(Sieve sieve) {
        extend(sieve, completions.get(), new int[cities], (1 << (cities - 1)) - 1, 0);
    }

    /** Bit i of {@code open} is set while city i + 1 is unvisited. */
    private void extend(Sieve sieve, Completions shortest, int[] tour, int open, double units) {
        int length = cities - Integer.bitCount(open);
        int last = tour[length - 1];
        if (open == 0) {
            sieve.offer(tour, cities, (units + instance.units(last, 0)) / instance.unitsPerCost());
            return;
        }
        // Of the two directions of a symmetric tour, take the one that reaches city 1 before city 2.
        int allowed = symmetric && (open & 1) == 1 ? open & ~2 : open;
        for (int rest = allowed; rest != 0; rest &= rest - 1) {
            int stop = Integer.numberOfTrailingZeros(rest);
            int left = open & ~(1 << stop);
            double reached = units + instance.units(last, stop + 1);
            if (!sieve.rulesOut((reached + shortest.atLeast(stop, left)) / instance.unitsPerCost())) {
                tour[length] = stop + 1;
                extend(sieve, shortest, tour, left, reached);
            }
        }
    }
}
