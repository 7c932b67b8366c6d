package io.github.antproof.colony.run;

import io.github.antproof.colony.model.TourTables;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * For each city, all cities by a ceiling on their weight: a head of the two highest in either order, then the
 * others falling, and the city itself last. A weight may fall unannounced, as it does with nearly every move of ACS. Its
 * ceiling follows only when a choice hangs on it.
 *
 * <p>The arrays go rank by rank, so that the heads of all rows lie together and stay in the cache.
 */
final class RankedRows {
    /** Says that the heaviest are tied, or too light to rank by. */
    static final int UNDECIDED = -1;

    private static final int HEAD = 2;
    /** A head, a tail, and the city itself. */
    static final int FEWEST_CITIES = HEAD + 2;
    /** Far more than rounding can take a weight past the one that it falls towards. */
    private static final double SURELY_BELOW = 1 - 1e-9;

    private final int cities;
    private final int[] trails;
    private final double[] weight;
    /** At rank·cities + from. */
    private final int[] city;

    private final int[] trail;
    private final double[] ceiling;
    /** Where in {@link #city} the pair (from, to) stands. */
    private final int[] place;
    /** The least weight that each row has been told of. None falls below it, since a run starts with every trail at τ0. */
    private final double[] lightest;

    private final int tail;
    private boolean sorted;

    RankedRows(TourTables tables, double[] weight) {
        cities = tables.cities;
        trails = tables.trail;
        this.weight = weight;
        city = new int[cities * cities];
        trail = new int[city.length];
        ceiling = new double[city.length];
        place = new int[city.length];
        lightest = new double[cities];
        tail = HEAD * cities;
    }

    void sort() {
        for (int from = 0; from < cities; from++) {
            if (!sorted) {
                sortAnew(from);
            }
            // The last run's order is nearly right.
            lightest[from] = Double.MAX_VALUE;
            for (int to = 0; to < cities; to++) {
                if (to != from) {
                    move(from, to, weightOf(from, to));
                }
            }
        }
        sorted = true;
    }

    private void sortAnew(int from) {
        int[] order = IntStream.range(0, cities)
                .boxed()
                .sorted(Comparator.comparingDouble(to -> -weightOf(from, to)))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int rank = 0; rank < cities; rank++) {
            put(from, rank * cities + from, order[rank], weightOf(from, order[rank]));
        }
    }

    private double weightOf(int from, int to) {
        return to == from ? -1 : weight[trails[from * cities + to]];
    }

    /** Takes note of a weight, which it must if that has risen. */
    void move(int from, int to, double newWeight) {
        if (newWeight < lightest[from]) {
            lightest[from] = newWeight;
        }
        // Without a branch, and without the table of places, which is seldom in the cache.
        int at = from + (cities & (-(city[from] ^ to) >> 31));
        if (city[at] == to && newWeight >= ceiling[tail + from]) {
            ceiling[at] = newWeight;
        } else {
            slide(from, to, newWeight);
        }
    }

    private void slide(int from, int to, double newWeight) {
        int third = tail + from;
        int at = place[from * cities + to];
        if (at < tail) {
            at = pull(from, at, third);
        }
        while (at > third && ceiling[at - cities] < newWeight) {
            at = pull(from, at, at - cities);
        }
        while (ceiling[at + cities] > newWeight) {
            at = pull(from, at, at + cities);
        }
        int lighter = ceiling[from] < ceiling[cities + from] ? from : cities + from;
        if (ceiling[lighter] < newWeight) {
            at = pull(from, at, lighter);
        }
        put(from, at, to, newWeight);
    }

    /** Fills a gap from another place, which is the new gap. */
    private int pull(int from, int gap, int other) {
        put(from, gap, city[other], ceiling[other]);
        return other;
    }

    private void put(int from, int at, int to, double newCeiling) {
        city[at] = to;
        trail[at] = trails[from * cities + to];
        ceiling[at] = newCeiling;
        place[from * cities + to] = at;
    }

    /** The heaviest unvisited city, or {@link #UNDECIDED}. */
    int best(int from, long[] unvisited) {
        int one = city[from];
        int other = city[cities + from];
        // As bits, to choose without a branch: it is a toss-up which of the two the ant came from.
        long first = Double.doubleToRawLongBits(weight[trail[from]]) & -bit(unvisited, one);
        long lead = first - (Double.doubleToRawLongBits(weight[trail[cities + from]]) & -bit(unvisited, other));
        long behind = lead >> 63;
        double top = Double.longBitsToDouble(first - (lead & behind));
        return top > ceiling[tail + from] && lead != 0 && top >= Weights.SAFE_TOTAL
                ? one ^ ((one ^ other) & (int) behind)
                : search(from, unvisited);
    }

    /** Lowers the highest ceiling to its weight, until it is still the highest then. */
    private int search(int from, long[] unvisited) {
        int at = highest(from, unvisited);
        while (weight[trail[at]] != ceiling[at]) {
            move(from, city[at], weight[trail[at]]);
            at = highest(from, unvisited);
        }
        int tied = 0;
        for (int other = at < tail ? from : at; other < tail || ceiling[other] == ceiling[at]; other += cities) {
            tied += ceiling[other] == ceiling[at] ? bit(unvisited, city[other]) : 0;
        }
        return tied == 1 && ceiling[at] >= Weights.SAFE_TOTAL ? city[at] : UNDECIDED;
    }

    private int highest(int from, long[] unvisited) {
        int at = from;
        while (bit(unvisited, city[at]) == 0) {
            at += cities;
        }
        int second = cities + from;
        return at == from && bit(unvisited, city[second]) != 0 && ceiling[second] > ceiling[at] ? second : at;
    }

    /** No more than the least share that any of the {@code count} unvisited cities has of their total weight. */
    double leastShare(int from, int count, long[] unvisited) {
        double least = SURELY_BELOW * lightest[from];
        double head = weight[trail[from]] * bit(unvisited, city[from])
                + weight[trail[cities + from]] * bit(unvisited, city[cities + from]);
        return least < Weights.SAFE_TOTAL ? 0 : least / (head + count * ceiling[tail + from]);
    }

    private static int bit(long[] set, int city) {
        return (int) (set[city >> 6] >>> city) & 1;
    }
}
