package io.github.antproof.colony.run;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.Streams;
import io.github.antproof.colony.model.TourTables;
import java.util.stream.IntStream;

/**
 * The tuned kernel for tours of more than 16 cities. It draws exactly from Equation 1, mostly without a scan.
 *
 * <p>Each row is split into its two heaviest cities and the rest. A draw is made over the unvisited of those two and the
 * whole of the rest, visited or not. Landing on one of the two, as on settled trails nearly every draw does, ends the
 * step. Otherwise the unvisited part of the rest is summed as far as the draw. One that lies beyond it all has hit a
 * visited city, and is rejected for a new one over the unvisited cities alone.
 */
final class LargeTourKernel implements Kernel {
    private final TourTables tables;
    private final Weights weights;
    private final Choice choice;
    private final int cities;
    private final SplitRows rows;
    private final double[] sums;
    private final FavouriteMoves favourites;
    private final int[] inOrder;
    /** Where in the ant's array each city stands. The array holds the visited cities, and then the others. */
    private final int[] place;

    private final int[] draws;

    LargeTourKernel(Setup setup, Weights weights) {
        this.weights = weights;
        tables = setup.solved().tourTables();
        cities = tables.cities;
        choice = new Choice(setup.graph());
        rows = new SplitRows(setup, weights);
        favourites = new FavouriteMoves(rows, cities);
        sums = new double[cities];
        inOrder = IntStream.range(0, cities).toArray();
        place = new int[cities];
        draws = new int[cities];
    }

    @Override
    public void construct(long iterationKey, Walk[] ants) {
        rows.refresh();
        if (weights.changes() > 0) {
            favourites.refresh();
        }
        for (int ant = 0; ant < ants.length; ant++) {
            walk(ants[ant].sequence, Streams.at(iterationKey, ant));
            ants[ant].finish(cities, tables.cost(ants[ant].sequence));
        }
    }

    private void walk(int[] tour, long stream) {
        System.arraycopy(inOrder, 0, tour, 0, cities);
        System.arraycopy(inOrder, 0, place, 0, cities);
        Streams.fillLeadingBits(stream, draws);
        visit(tour, place, 0, Streams.below(stream, 0, cities));
        int step = 1;
        while (step < cities - 1) {
            visit(tour, place, step, next(tour, step, stream));
            step = followFavourites(tour, step + 1);
        }
    }

    /** Returns the first step that is no favourite. */
    private int followFavourites(int[] tour, int from) {
        int[] city = favourites.city;
        int[] limit = favourites.limit;
        int[] next = favourites.next;
        int move = favourites.after(tour[from - 2], tour[from - 1]);
        int step = from;
        for (; step < cities - 1 && draws[step] < limit[move] && place[city[move]] >= step; step++) {
            visit(tour, place, step, city[move]);
            move = next[move];
        }
        return step;
    }

    private static void visit(int[] tour, int[] place, int step, int city) {
        int displaced = tour[step];
        int vacated = place[city];
        tour[vacated] = displaced;
        place[displaced] = vacated;
        tour[step] = city;
        place[city] = step;
    }

    private int next(int[] tour, int step, long stream) {
        int from = tour[step - 1];
        double first = ifUnvisited(2 * from, step);
        double heavy = first + ifUnvisited(2 * from + 1, step);
        double uniform = Streams.uniform(stream, step);
        double target = uniform * (heavy + rows.lightTotal[from]);
        if (target < heavy * (1 - SplitRows.ERROR) && !near(target, first) && heavy >= Weights.SAFE_TOTAL) {
            return heavyAt(from, first, target);
        }
        double[] light = rows.light;
        int row = from * cities;
        double total = heavy;
        sums[step - 1] = heavy;
        double surelyShort = target * (1 - SplitRows.ERROR);
        double surelyPast = Math.max(target * (1 + SplitRows.ERROR), Weights.SAFE_TOTAL);
        for (int at = step; at < cities; at++) {
            double before = total;
            total += light[row + tour[at]];
            sums[at] = total;
            if (total > surelyPast && before < surelyShort) {
                return tour[at];
            }
        }
        if (total < Weights.SAFE_TOTAL) {
            return choice.spinAmong(from, tour, step, cities - step, weights, uniform);
        }
        if (rows.corrected(from) && onBoundary(target, first, step)) {
            rows.split(from);
            target = uniform * (heavy + rows.lightTotal[from]);
        }
        if (target >= total) {
            target = Streams.uniform(stream, cities + step) * total;
        }
        return target < heavy ? heavyAt(from, first, target) : tour[RunningSums.firstAbove(sums, step, cities, target)];
    }

    /** Whether the error of a corrected total could move the target past any of the sums. */
    private boolean onBoundary(double target, double first, int step) {
        double below = target * (1 - SplitRows.ERROR);
        return near(target, first)
                || (below < sums[cities - 1]
                        && near(target, sums[RunningSums.firstAbove(sums, step - 1, cities, below)]));
    }

    private static boolean near(double target, double boundary) {
        return Math.abs(target - boundary) <= SplitRows.ERROR * target;
    }

    /** Without a branch: on a symmetric tour it is a toss-up which of the two the ant came from. */
    private double ifUnvisited(int heavy, int step) {
        int unvisited = (step - 1 - place[rows.heavyCity[heavy]]) >> 31;
        return Double.longBitsToDouble(Double.doubleToRawLongBits(rows.heavyWeight[heavy]) & unvisited);
    }

    private int heavyAt(int from, double first, double target) {
        return rows.heavyCity[2 * from + (int) (RunningSums.atMost(first, target) & 1)];
    }
}
