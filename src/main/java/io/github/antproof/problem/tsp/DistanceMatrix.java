package io.github.antproof.problem.tsp;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.common.Fingerprint;
import io.github.antproof.problem.common.Grid;
import java.util.function.Consumer;

/** Distances that are looked up. */
final class DistanceMatrix implements Distances {
    private final int cities;
    private final double[] units;
    private final double unitsPerCost;

    private DistanceMatrix(int cities, double[] units, double unitsPerCost) {
        this.cities = cities;
        this.units = units;
        this.unitsPerCost = unitsPerCost;
    }

    /** Ignores the diagonal. */
    static DistanceMatrix of(double[][] distances, Consumer<String> warnings) {
        int cities = distances.length;
        double[] flat = new double[Math.multiplyExact(cities, cities)];
        for (int from = 0; from < cities; from++) {
            if (distances[from].length != cities) {
                throw new BadInputException("the distance matrix is not square");
            }
            System.arraycopy(distances[from], 0, flat, from * cities, cities);
            flat[from * cities + from] = 0;
        }
        Grid grid =
                Grid.of("distances", flat, cities * Grid.largestMagnitude(flat)).warnIfRounded("distances", warnings);
        for (int cell = 0; cell < flat.length; cell++) {
            flat[cell] = (double) grid.units(flat[cell]);
        }
        return new DistanceMatrix(cities, flat, grid.scale());
    }

    static DistanceMatrix tabulate(Distances symmetric) {
        int cities = symmetric.cities();
        double[] flat = new double[cities * cities];
        for (int from = 0; from < cities; from++) {
            for (int to = 0; to < from; to++) {
                flat[from * cities + to] = symmetric.units(from, to);
                flat[to * cities + from] = flat[from * cities + to];
            }
        }
        return new DistanceMatrix(cities, flat, symmetric.unitsPerCost());
    }

    boolean isSymmetric() {
        for (int from = 0; from < cities; from++) {
            for (int to = 0; to < from; to++) {
                if (units(from, to) != units(to, from)) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public int cities() {
        return cities;
    }

    @Override
    public double units(int from, int to) {
        return units[from * cities + to];
    }

    @Override
    public double unitsPerCost() {
        return unitsPerCost;
    }

    @Override
    public void describe(Fingerprint content) {
        content.addReal(unitsPerCost);
        for (double distance : units) {
            content.add((long) distance);
        }
    }
}
