package io.github.antproof.problem.tsp;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.BoundedSearch;
import io.github.antproof.problem.Optimum;
import io.github.antproof.problem.SequenceVisitor;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.TourInstance;
import io.github.antproof.problem.TrailsOn;
import io.github.antproof.problem.common.CachingInstance;
import io.github.antproof.problem.common.Fingerprint;
import io.github.antproof.problem.common.Once;
import io.github.antproof.problem.common.Permutations;
import io.github.antproof.problem.common.SolutionText;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;

/** The TSP and ATSP. A component is a city, and a solution a closed tour, whatever its start. */
public final class TravellingSalesman extends CachingInstance implements TourInstance {
    private static final int FEWEST_CITIES = 3;
    private static final int MOST_SOLVED_QUICKLY = 21;

    /** Past this, distances between points are computed on demand. Fingerprints depend on it. */
    private static final int MOST_TABULATED = 1024;

    private final Distances distances;
    private final int cities;
    private final boolean symmetric;
    private final Once<Double> zeroInUnits = new Once<>(this::halfOfSmallestPositive);

    private TravellingSalesman(Distances distances, boolean symmetric) {
        this.distances = distances;
        this.cities = distances.cities();
        this.symmetric = symmetric;
    }

    /**
     * Symmetric if the matrix is. The diagonal is ignored, and digits that a tour's sum could not hold are rounded off.
     */
    public static TravellingSalesman of(double[][] distances) {
        return of(distances, warning -> {});
    }

    /** As {@link #of(double[][])}, with a warning if distances are rounded. */
    public static TravellingSalesman of(double[][] distances, Consumer<String> warnings) {
        requireEnough(distances.length);
        DistanceMatrix matrix = DistanceMatrix.of(distances, warnings);
        return new TravellingSalesman(matrix, matrix.isSymmetric());
    }

    /** Points with one of TSPLIB's whole-numbered distances. */
    public static TravellingSalesman ofPoints(double[][] points, Metric metric) {
        requireEnough(points.length);
        return computed(new MetricDistances(points, metric));
    }

    /** Points in the plane or in space, with unrounded Euclidean distances. */
    public static TravellingSalesman ofEuclidean(double[][] points, Consumer<String> warnings) {
        requireEnough(points.length);
        return computed(new EuclideanDistances(points, warnings));
    }

    private static TravellingSalesman computed(Distances distances) {
        return new TravellingSalesman(
                distances.cities() <= MOST_TABULATED ? DistanceMatrix.tabulate(distances) : distances, true);
    }

    private static void requireEnough(int cities) {
        if (cities < FEWEST_CITIES) {
            throw new BadInputException("a tour needs at least " + FEWEST_CITIES + " cities, not " + cities);
        }
    }

    /** The same distances as an ATSP: a trail for each direction, and a tour that differs from its reverse. */
    public TravellingSalesman directed() {
        return new TravellingSalesman(distances, false);
    }

    @Override
    public String kind() {
        return symmetric ? "tsp" : "atsp";
    }

    @Override
    public int size() {
        return cities;
    }

    @Override
    public int components() {
        return cities;
    }

    @Override
    public int maxLength() {
        return cities;
    }

    @Override
    public TrailsOn trailsOn() {
        return symmetric ? TrailsOn.SYMMETRIC_CONNECTIONS : TrailsOn.CONNECTIONS;
    }

    @Override
    public boolean closed() {
        return true;
    }

    @Override
    public Optional<int[]> branching() {
        return Optional.of(Permutations.countdown(cities - 1));
    }

    @Override
    public int extensions(int[] sequence, int length, int[] out) {
        Arrays.fill(out, 0, cities, 0);
        for (int step = 0; step < length; step++) {
            out[sequence[step]] = 1;
        }
        // The list of free cities overwrites only marks that have been read.
        int count = 0;
        for (int city = 0; city < cities; city++) {
            if (out[city] == 0) {
                out[count++] = city;
            }
        }
        return count;
    }

    @Override
    public boolean isSolution(int[] sequence, int length) {
        return length == cities;
    }

    @Override
    public double cost(int[] sequence, int length) {
        double units = distances.units(sequence[length - 1], sequence[0]);
        for (int step = 1; step < length; step++) {
            units += distances.units(sequence[step - 1], sequence[step]);
        }
        return units / distances.unitsPerCost();
    }

    @Override
    public double units(int from, int to) {
        return distances.units(from, to);
    }

    @Override
    public double unitsPerCost() {
        return distances.unitsPerCost();
    }

    /** 1/d, where a distance of zero or less counts as half the smallest positive one. */
    @Override
    public double heuristic(int from, int to) {
        double units = distances.units(from, to);
        return distances.unitsPerCost() / (units > 0 ? units : zeroInUnits.get());
    }

    private double halfOfSmallestPositive() {
        double smallest = Double.POSITIVE_INFINITY;
        for (int from = 0; from < cities; from++) {
            for (int to = symmetric ? from : 0; to < cities; to++) {
                double units = distances.units(from, to);
                smallest = units > 0 ? Math.min(smallest, units) : smallest;
            }
        }
        return Double.isFinite(smallest) ? smallest / 2 : distances.unitsPerCost();
    }

    @Override
    public int improve(int[] sequence, int length) {
        TourMoves.descend(distances, symmetric, sequence);
        return length;
    }

    @Override
    public boolean enumerate(long limit, SequenceVisitor visitor) {
        if (!Permutations.atMost(cities - 1, symmetric ? 2 : 1, limit)) {
            return false;
        }
        int[] tour = Permutations.identity(cities);
        do {
            if (!symmetric || tour[1] < tour[cities - 1]) {
                visitor.visit(tour, cities);
            }
        } while (Permutations.advance(tour, 1));
        return true;
    }

    @Override
    public Optional<BoundedSearch> boundedSearch() {
        return cities > HeldKarp.MOST_CITIES ? Optional.empty() : Optional.of(new CheapTours(this));
    }

    @Override
    public Solution parse(String text) {
        int[] tour = SolutionText.indices(text, "city", cities);
        boolean returnsHome = tour.length == cities + 1 && tour[0] == tour[cities];
        return Solution.of(
                this, SolutionText.permutation(returnsHome ? Arrays.copyOf(tour, cities) : tour, "city", cities));
    }

    @Override
    public String format(int[] sequence, int length) {
        return SolutionText.fromOne(sequence, length);
    }

    @Override
    protected Optional<Optimum> solve() {
        return HeldKarp.solve(this, 1);
    }

    @Override
    protected Optional<Solution> findWorst() {
        return HeldKarp.solve(this, -1).map(longest -> longest.solutions().get(0));
    }

    @Override
    protected boolean solvesQuickly() {
        return cities <= MOST_SOLVED_QUICKLY;
    }

    @Override
    protected void describe(Fingerprint content) {
        distances.describe(content);
    }
}
