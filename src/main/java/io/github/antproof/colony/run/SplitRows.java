package io.github.antproof.colony.run;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.TrailsOn;

/**
 * The weights from each city, split into the two heaviest and the light rest. Only the weights that changed are visited.
 * The total of the rest is then corrected and not summed again, so it may be off by {@link #ERROR} until the row is
 * {@linkplain #split split} anew.
 */
final class SplitRows {
    /**
     * Relative to the total. A correction rounds by less than 2⁻⁵² of its terms, and a sum of n by less than n·2⁻⁵³ of
     * itself; while the turnover stays below 2²⁰ totals, all that comes to less than half of this.
     */
    static final double ERROR = 0x1p-30;

    private static final double MOST_TURNOVER = 0x1p20;

    /** The weights by pair, with 0 for the two heaviest of each row. */
    final double[] light;

    final double[] lightTotal;
    /** Two entries for each row: the heaviest first, and among equals the lower city. */
    final int[] heavyCity;

    final double[] heavyWeight;
    private final Weights weights;
    private final ConstructionGraph graph;
    private final int[] trails;
    private final int cities;
    private final boolean symmetric;
    /** No light weight of the row is above this. */
    private final double[] lightCeiling;
    /** The sum of all the terms that went into the row's total. */
    private final double[] turnover;

    private final boolean[] corrected;

    SplitRows(Setup setup, Weights weights) {
        this.weights = weights;
        graph = setup.graph();
        trails = setup.solved().tourTables().trail;
        cities = setup.instance().components();
        symmetric = setup.instance().trailsOn() == TrailsOn.SYMMETRIC_CONNECTIONS;
        light = new double[cities * cities];
        lightTotal = new double[cities];
        heavyCity = new int[2 * cities];
        heavyWeight = new double[2 * cities];
        lightCeiling = new double[cities];
        turnover = new double[cities];
        corrected = new boolean[cities];
    }

    /** Follows the trails. */
    void refresh() {
        weights.refresh();
        if (weights.changes() == weights.weight.length) {
            for (int from = 0; from < cities; from++) {
                split(from);
            }
            return;
        }
        for (int change = 0; change < weights.changes(); change++) {
            int trail = weights.changed(change);
            correct(graph.tail(trail), graph.head(trail), weights.weight[trail]);
            if (symmetric) {
                correct(graph.head(trail), graph.tail(trail), weights.weight[trail]);
            }
        }
        for (int from = 0; from < cities; from++) {
            if (corrected[from]) {
                restoreOrder(from);
            }
        }
    }

    /** Whether the total of the rest may differ from its sum in order. */
    boolean corrected(int from) {
        return corrected[from];
    }

    private void correct(int from, int to, double weight) {
        corrected[from] = true;
        if (to == heavyCity[2 * from]) {
            heavyWeight[2 * from] = weight;
        } else if (to == heavyCity[2 * from + 1]) {
            heavyWeight[2 * from + 1] = weight;
        } else {
            turnover[from] += lightTotal[from] + weight;
            lightTotal[from] += weight - light[from * cities + to];
            light[from * cities + to] = weight;
            lightCeiling[from] = weight > lightCeiling[from] ? weight : lightCeiling[from];
        }
    }

    private void restoreOrder(int from) {
        int first = heavyCity[2 * from];
        int second = heavyCity[2 * from + 1];
        double firstWeight = heavyWeight[2 * from];
        double secondWeight = heavyWeight[2 * from + 1];
        if (firstWeight <= lightCeiling[from]
                || secondWeight <= lightCeiling[from]
                || turnover[from] > MOST_TURNOVER * lightTotal[from]) {
            split(from);
        } else if (secondWeight > firstWeight || (secondWeight == firstWeight && second < first)) {
            setHeavy(2 * from, second, secondWeight);
            setHeavy(2 * from + 1, first, firstWeight);
        }
    }

    /** The order of this sum is part of the definition of a run. */
    void split(int from) {
        int row = from * cities;
        double[] weight = weights.weight;
        int first = from;
        int second = from;
        double firstWeight = 0;
        double secondWeight = 0;
        double rest = 0;
        double ceiling = 0;
        for (int to = 0; to < cities; to++) {
            double own = to == from ? 0 : weight[trails[row + to]];
            light[row + to] = own;
            if (own <= ceiling) {
                rest += own;
            } else if (own <= secondWeight) {
                rest += own;
                ceiling = own;
            } else {
                rest += secondWeight;
                ceiling = secondWeight;
                second = own > firstWeight ? first : to;
                secondWeight = own > firstWeight ? firstWeight : own;
                first = own > firstWeight ? to : first;
                firstWeight = own > firstWeight ? own : firstWeight;
            }
        }
        light[row + first] = 0;
        light[row + second] = 0;
        lightTotal[from] = rest;
        lightCeiling[from] = ceiling;
        turnover[from] = cities * rest;
        corrected[from] = false;
        setHeavy(2 * from, first, firstWeight);
        setHeavy(2 * from + 1, second, secondWeight);
    }

    private void setHeavy(int entry, int city, double weight) {
        heavyCity[entry] = city;
        heavyWeight[entry] = weight;
    }
}
