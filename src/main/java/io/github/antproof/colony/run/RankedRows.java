package io.github.antproof.colony.run;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * For each of many cities, all cities by weight: a head of the two heaviest in either order, then the others
 * falling, and the city itself last. The two in the head overtake each other with nearly every move, and so cost nothing.
 */
final class RankedRows {
    /** Says that the heaviest are tied, or too light to rank by. */
    static final int UNDECIDED = -1;

    private static final int HEAD = 2;

    private final int cities;
    private final int[] city;
    private final double[] weight;
    /** Where in {@link #city} the pair (from, to) stands. */
    private final int[] place;

    private boolean sorted;

    RankedRows(int cities) {
        this.cities = cities;
        city = new int[cities * cities];
        weight = new double[city.length];
        place = new int[city.length];
    }

    void sort(double[] trailWeight, int[] trail) {
        for (int from = 0; from < cities; from++) {
            int row = from * cities;
            int self = from;
            IntToDoubleFunction weightTo = to -> to == self ? -1 : trailWeight[trail[row + to]];
            if (sorted) {
                // The last run's order is nearly right.
                for (int to = 0; to < cities; to++) {
                    move(from, to, weightTo.applyAsDouble(to));
                }
                continue;
            }
            int[] order = IntStream.range(0, cities)
                    .boxed()
                    .sorted(Comparator.comparingDouble(to -> -weightTo.applyAsDouble(to)))
                    .mapToInt(Integer::intValue)
                    .toArray();
            for (int rank = 0; rank < cities; rank++) {
                put(row, row + rank, order[rank], weightTo.applyAsDouble(order[rank]));
            }
        }
        sorted = true;
    }

    /** Gives one entry a new weight. */
    void move(int from, int to, double newWeight) {
        int row = from * cities;
        // Without a branch, and without the table of places, which is seldom in the cache.
        int at = row + (-(city[row] ^ to) >>> 31);
        if (city[at] == to && newWeight >= weight[row + HEAD]) {
            weight[at] = newWeight;
        } else {
            slide(row, place[row + to], to, newWeight);
        }
    }

    private void slide(int row, int from, int to, double newWeight) {
        int tail = row + HEAD;
        int at = from;
        if (at < tail) {
            at = pull(row, at, tail);
        }
        while (at > tail && weight[at - 1] < newWeight) {
            at = pull(row, at, at - 1);
        }
        while (at < row + cities - 1 && weight[at + 1] > newWeight) {
            at = pull(row, at, at + 1);
        }
        int lighter = weight[row] < weight[row + 1] ? row : row + 1;
        if (weight[lighter] < newWeight) {
            at = pull(row, at, lighter);
        }
        put(row, at, to, newWeight);
    }

    /** Fills a gap from another place, which is the new gap. */
    private int pull(int row, int gap, int other) {
        put(row, gap, city[other], weight[other]);
        return other;
    }

    private void put(int row, int at, int to, double newWeight) {
        city[at] = to;
        weight[at] = newWeight;
        place[row + to] = at;
    }

    /** The heaviest unvisited city, or {@link #UNDECIDED}. */
    int best(int from, byte[] unvisited) {
        int row = from * cities;
        // As bits, to choose without a branch: it is a toss-up which of the two the ant came from.
        long first = Double.doubleToRawLongBits(weight[row]) & -unvisited[city[row]];
        long second = Double.doubleToRawLongBits(weight[row + 1]) & -unvisited[city[row + 1]];
        int at = row + (int) ((first - second) >>> 63);
        if (first != second) {
            return weight[at] > weight[row + HEAD] && weight[at] >= Weights.SAFE_TOTAL ? city[at] : UNDECIDED;
        }
        return (unvisited[city[row]] | unvisited[city[row + 1]]) == 0 ? bestInTail(row + HEAD, unvisited) : UNDECIDED;
    }

    private int bestInTail(int tail, byte[] unvisited) {
        int at = tail;
        while (unvisited[city[at]] == 0) {
            at++;
        }
        int tied = 0;
        for (int other = at; weight[other] == weight[at]; other++) {
            tied += unvisited[city[other]];
        }
        return tied == 1 && weight[at] >= Weights.SAFE_TOTAL ? city[at] : UNDECIDED;
    }

    /** No more than the least share that any of the {@code count} unvisited cities has of their total weight. */
    double leastShare(int from, int count, byte[] unvisited) {
        int row = from * cities;
        double least = weight[row + cities - 2];
        double head = weight[row] * unvisited[city[row]] + weight[row + 1] * unvisited[city[row + 1]];
        return least < Weights.SAFE_TOTAL ? 0 : least / (head + count * weight[row + HEAD]);
    }
}
