package io.github.antproof.colony.model;

import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.TourInstance;

/** A tour problem as flat n × n arrays, so that a kernel needs no call to find a trail or a length. */
public final class TourTables {
    public final int cities;
    /** The trail from city i to city j, at i·n + j; any trail on the diagonal. */
    public final int[] trail;

    private final double[] units;
    private final double unitsPerCost;

    TourTables(ConstructionGraph graph) {
        TourInstance tour = (TourInstance) graph.instance();
        cities = tour.components();
        unitsPerCost = tour.unitsPerCost();
        trail = new int[cities * cities];
        units = new double[trail.length];
        for (int from = 0; from < cities; from++) {
            for (int to = 0; to < cities; to++) {
                trail[from * cities + to] = from == to ? 0 : graph.trail(from, to);
                units[from * cities + to] = tour.units(from, to);
            }
        }
    }

    public double units(int from, int to) {
        return units[from * cities + to];
    }

    public double cost(int[] tour) {
        double total = 0;
        int from = tour[cities - 1];
        for (int to : tour) {
            total += units[from * cities + to];
            from = to;
        }
        return costOf(total);
    }

    public double costOf(double totalUnits) {
        return totalUnits / unitsPerCost;
    }
}
