package io.github.antproof.colony.run;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.Streams;
import io.github.antproof.colony.model.TourTables;

/**
 * The tuned kernel for tours of more than 16 cities. It draws exactly from Equation 1, mostly without a scan.
 *
 * <p>Each row is split into its two heaviest cities and the rest. A draw is made over the unvisited of those two and the
 * whole of the rest, visited or not. Landing on one of the two, as on settled trails nearly every draw does, ends the
 * step. Otherwise the unvisited part of the rest is summed; a draw that lies beyond it has hit a visited city, and is
 * rejected for a new one over the unvisited cities alone.
 */
final class LargeTourKernel implements Kernel {
    private final TourTables tables;
    private final Weights weights;
    private final Choice choice;
    private final int cities;
    /** The weights by pair, with 0 for the two heaviest of each row. */
    private final double[] light;

    private final double[] lightTotal;
    /** Two entries for each row. */
    private final int[] heavyCity;

    private final double[] heavyWeight;
    private final double[] sums;
    private final long[] streams;
    /** For each ant, where in its array each city stands. The array holds the visited cities, and then the others. */
    private final int[][] places;

    LargeTourKernel(Setup setup, Weights weights) {
        this.weights = weights;
        tables = setup.solved().tourTables();
        cities = tables.cities;
        choice = new Choice(setup.graph());
        light = new double[cities * cities];
        lightTotal = new double[cities];
        heavyCity = new int[2 * cities];
        heavyWeight = new double[2 * cities];
        sums = new double[cities];
        streams = new long[setup.ants()];
        places = new int[setup.ants()][cities];
    }

    @Override
    public void construct(long iterationKey, Walk[] ants) {
        weights.refresh();
        for (int from = 0; from < cities; from++) {
            split(from);
        }
        for (int ant = 0; ant < ants.length; ant++) {
            streams[ant] = Streams.at(iterationKey, ant);
            for (int city = 0; city < cities; city++) {
                ants[ant].sequence[city] = city;
                places[ant][city] = city;
            }
            visit(ants[ant].sequence, places[ant], 0, Streams.below(streams[ant], 0, cities));
        }
        for (int step = 1; step < cities - 1; step++) {
            for (int ant = 0; ant < ants.length; ant++) {
                int[] tour = ants[ant].sequence;
                visit(tour, places[ant], step, next(tour, places[ant], step, streams[ant]));
            }
        }
        for (Walk ant : ants) {
            ant.finish(cities, tables.cost(ant.sequence));
        }
    }

    private void split(int from) {
        int row = from * cities;
        double[] weight = weights.weight;
        int first = from;
        int second = from;
        double firstWeight = 0;
        double secondWeight = 0;
        double rest = 0;
        for (int to = 0; to < cities; to++) {
            double own = to == from ? 0 : weight[tables.trail[row + to]];
            light[row + to] = own;
            if (own <= secondWeight) {
                rest += own;
                continue;
            }
            rest += secondWeight;
            second = own > firstWeight ? first : to;
            secondWeight = own > firstWeight ? firstWeight : own;
            first = own > firstWeight ? to : first;
            firstWeight = own > firstWeight ? own : firstWeight;
        }
        light[row + first] = 0;
        light[row + second] = 0;
        lightTotal[from] = rest;
        heavyCity[2 * from] = first;
        heavyCity[2 * from + 1] = second;
        heavyWeight[2 * from] = firstWeight;
        heavyWeight[2 * from + 1] = secondWeight;
    }

    private static void visit(int[] tour, int[] place, int step, int city) {
        int displaced = tour[step];
        tour[place[city]] = displaced;
        place[displaced] = place[city];
        tour[step] = city;
        place[city] = step;
    }

    private int next(int[] tour, int[] place, int step, long stream) {
        int from = tour[step - 1];
        double first = ifUnvisited(2 * from, place, step);
        double heavy = first + ifUnvisited(2 * from + 1, place, step);
        double target = Streams.uniform(stream, step) * (heavy + lightTotal[from]);
        if (target < heavy && heavy >= Weights.SAFE_TOTAL) {
            return heavyAt(from, first, target);
        }
        int row = from * cities;
        double total = heavy;
        for (int at = step; at < cities; at++) {
            total += light[row + tour[at]];
            sums[at] = total;
        }
        if (total < Weights.SAFE_TOTAL) {
            return choice.spinAmong(from, tour, step, cities - step, weights, Streams.uniform(stream, step));
        }
        if (target >= total) {
            target = Streams.uniform(stream, cities + step) * total;
        }
        return target < heavy ? heavyAt(from, first, target) : tour[firstAbove(target, step)];
    }

    /** Without a branch: on a symmetric tour it is a toss-up which of the two the ant came from. */
    private double ifUnvisited(int heavy, int[] place, int step) {
        int unvisited = (step - 1 - place[heavyCity[heavy]]) >> 31;
        return Double.longBitsToDouble(Double.doubleToRawLongBits(heavyWeight[heavy]) & unvisited);
    }

    private int heavyAt(int from, double first, double target) {
        return heavyCity[2 * from + (int) (atMost(first, target) & 1)];
    }

    private int firstAbove(double target, int step) {
        int at = step;
        for (int span = cities - step; span > 1; span -= span >>> 1) {
            int half = span >>> 1;
            at += half & (int) atMost(sums[at + half - 1], target);
        }
        return at;
    }

    /** All ones if so, and else 0. Numbers that are not negative order as their bits do. */
    private static long atMost(double value, double limit) {
        return (Double.doubleToRawLongBits(value) - Double.doubleToRawLongBits(limit) - 1) >> 63;
    }
}
