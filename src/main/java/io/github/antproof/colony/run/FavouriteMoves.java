package io.github.antproof.colony.run;

import io.github.antproof.colony.model.Streams;

/**
 * The moves that an ant on settled trails makes nearly always, as a chain. Each has a city, and a limit below which the
 * leading bits of a draw choose that city for certain, if it is unvisited. A row has three: to either of its two heaviest
 * cities for an ant that came from the other, and to the heaviest for any ant.
 */
final class FavouriteMoves {
    private static final int PER_ROW = 3;
    private static final int FOR_ANY_ANT = 2;
    /** Short of 2³¹ by far more than {@link SplitRows#ERROR} and rounding come to. */
    private static final double WHOLE = (1L << Streams.LEADING_BITS) * (1 - 0x1p-20);

    final int[] city;
    final int[] limit;
    /** The favourite of an ant that has just made this move. */
    final int[] next;

    private final SplitRows rows;
    private final int cities;

    FavouriteMoves(SplitRows rows, int cities) {
        this.rows = rows;
        this.cities = cities;
        city = new int[PER_ROW * cities];
        limit = new int[city.length];
        next = new int[city.length];
    }

    /** Follows the rows. */
    void refresh() {
        for (int from = 0; from < cities; from++) {
            int move = PER_ROW * from;
            int first = rows.heavyCity[2 * from];
            int second = rows.heavyCity[2 * from + 1];
            double firstWeight = rows.heavyWeight[2 * from];
            double secondWeight = rows.heavyWeight[2 * from + 1];
            double light = rows.lightTotal[from];
            int afterFirst = after(from, first);
            set(move, first, limit(firstWeight, light), afterFirst);
            set(move + 1, second, limit(secondWeight, light), after(from, second));
            set(move + FOR_ANY_ANT, first, limit(firstWeight, secondWeight + light), afterFirst);
        }
    }

    /** The favourite of an ant that has gone from one city to another. */
    int after(int from, int to) {
        // Without a branch, which would be a toss-up: each is 1 if the ant did not come from that city.
        int notFirst = -(from ^ rows.heavyCity[2 * to]) >>> 31;
        int notSecond = -(from ^ rows.heavyCity[2 * to + 1]) >>> 31;
        return PER_ROW * to + notSecond + (notFirst & notSecond);
    }

    private void set(int move, int to, int drawLimit, int following) {
        city[move] = to;
        limit[move] = drawLimit;
        next[move] = following;
    }

    private static int limit(double weight, double rivals) {
        return weight < Weights.SAFE_TOTAL ? 0 : (int) (weight / (weight + rivals) * WHOLE);
    }
}
