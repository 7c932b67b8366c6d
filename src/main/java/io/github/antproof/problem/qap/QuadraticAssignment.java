package io.github.antproof.problem.qap;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.BoundedSearch;
import io.github.antproof.problem.Optimum;
import io.github.antproof.problem.SequenceVisitor;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.TrailsOn;
import io.github.antproof.problem.common.CachingInstance;
import io.github.antproof.problem.common.Fingerprint;
import io.github.antproof.problem.common.Grid;
import io.github.antproof.problem.common.Permutations;
import io.github.antproof.problem.common.SolutionText;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The QAP: minimise Σ A[i][j]·B[p(i)][p(j)]. Component i·N + l puts facility i on location l, in order. */
public final class QuadraticAssignment extends CachingInstance {
    private static final int MOST_SOLVED = 12;
    private static final int MOST_SOLVED_QUICKLY = 10;

    private final int size;
    private final long[][] flows;
    private final long[][] distances;
    private final double unitsPerCost;

    private QuadraticAssignment(long[][] flows, long[][] distances, double unitsPerCost) {
        this.size = flows.length;
        this.flows = flows;
        this.distances = distances;
        this.unitsPerCost = unitsPerCost;
    }

    /** Either matrix may be asymmetric, and have a diagonal, decimals or negative entries. */
    public static QuadraticAssignment of(double[][] a, double[][] b) {
        double[] allOfA = entries(a, a.length);
        double[] allOfB = entries(b, a.length);
        Grid gridA = Grid.of("matrix entries", allOfA, Grid.largestMagnitude(allOfA));
        Grid gridB = Grid.of("matrix entries", allOfB, Grid.largestMagnitude(allOfB));
        double scale = gridA.scale() * gridB.scale();
        double largestCost = Math.min(
                Grid.sumOfMagnitudes(allOfA) * Grid.largestMagnitude(allOfB),
                Grid.sumOfMagnitudes(allOfB) * Grid.largestMagnitude(allOfA));
        if (!gridA.exact()
                || !gridB.exact()
                || gridA.decimals() + gridB.decimals() > Grid.MOST_DECIMALS
                || largestCost * scale >= Grid.MOST_UNITS) {
            throw new BadInputException(
                    "the matrices have too many digits for exact costs: a cost may have 15, its decimals included");
        }
        return new QuadraticAssignment(
                Arrays.stream(a).map(gridA::units).toArray(long[][]::new),
                Arrays.stream(b).map(gridB::units).toArray(long[][]::new),
                scale);
    }

    private static double[] entries(double[][] matrix, int size) {
        if (size == 0 || matrix.length != size || Arrays.stream(matrix).anyMatch(row -> row.length != size)) {
            throw new BadInputException("a QAP needs two square matrices of one size");
        }
        return Arrays.stream(matrix).flatMapToDouble(Arrays::stream).toArray();
    }

    /** A copy of A, by facility, in whole units. */
    public long[][] flowUnits() {
        return copy(flows);
    }

    /** A copy of B, by location, in whole units. */
    public long[][] distanceUnits() {
        return copy(distances);
    }

    private static long[][] copy(long[][] matrix) {
        return Arrays.stream(matrix).map(long[]::clone).toArray(long[][]::new);
    }

    /** A cost is exactly the sum of the products of units, which stays below 2^51 in magnitude, divided by this. */
    public double unitsPerCost() {
        return unitsPerCost;
    }

    @Override
    public String kind() {
        return "qap";
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int components() {
        return size * size;
    }

    @Override
    public int maxLength() {
        return size;
    }

    @Override
    public TrailsOn trailsOn() {
        return TrailsOn.COMPONENTS;
    }

    @Override
    public Optional<int[]> branching() {
        return Optional.of(Permutations.countdown(size));
    }

    @Override
    public int rivalsReinforced() {
        return 1;
    }

    @Override
    public int extensions(int[] sequence, int length, int[] out) {
        Arrays.fill(out, 0, size, 0);
        for (int facility = 0; facility < length; facility++) {
            out[sequence[facility] - facility * size] = 1;
        }
        // The list of free locations overwrites only marks that have been read.
        int count = 0;
        for (int location = 0; location < size; location++) {
            if (out[location] == 0) {
                out[count++] = length * size + location;
            }
        }
        return count;
    }

    @Override
    public boolean isSolution(int[] sequence, int length) {
        return length == size;
    }

    @Override
    public double cost(int[] sequence, int length) {
        long units = 0;
        for (int facility = 0; facility < size; facility++) {
            long[] flow = flows[facility];
            long[] distance = distances[sequence[facility] - facility * size];
            for (int other = 0; other < size; other++) {
                units += flow[other] * distance[sequence[other] - other * size];
            }
        }
        return (double) units / unitsPerCost;
    }

    /** Swaps the locations of two facilities until no swap gains. */
    @Override
    public int improve(int[] sequence, int length) {
        int[] locations = IntStream.range(0, size)
                .map(facility -> sequence[facility] % size)
                .toArray();
        AssignmentSwaps.descend(flows, distances, locations);
        writeComponents(locations, sequence);
        return length;
    }

    @Override
    public boolean enumerate(long limit, SequenceVisitor visitor) {
        if (!Permutations.atMost(size, 1, limit)) {
            return false;
        }
        int[] locations = Permutations.identity(size);
        int[] sequence = new int[size];
        do {
            writeComponents(locations, sequence);
            visitor.visit(sequence, size);
        } while (Permutations.advance(locations, 0));
        return true;
    }

    @Override
    public Optional<BoundedSearch> boundedSearch() {
        return size > MOST_SOLVED
                ? Optional.empty()
                : Optional.of(new CheapAssignments(flows, distances, unitsPerCost));
    }

    @Override
    public Solution parse(String text) {
        return solution(SolutionText.permutation(SolutionText.indices(text, "location", size), "location", size));
    }

    @Override
    public String format(int[] sequence, int length) {
        return SolutionText.join(length, facility -> sequence[facility] % size + 1);
    }

    @Override
    public String label(int component) {
        return (component / size + 1) + "=" + (component % size + 1);
    }

    private void writeComponents(int[] locations, int[] sequence) {
        for (int facility = 0; facility < size; facility++) {
            sequence[facility] = facility * size + locations[facility];
        }
    }

    private Solution solution(int[] locations) {
        int[] sequence = new int[size];
        writeComponents(locations, sequence);
        return Solution.of(this, sequence);
    }

    @Override
    protected Optional<Optimum> solve() {
        return cheapest(flows);
    }

    @Override
    protected Optional<Solution> findWorst() {
        long[][] negated = Arrays.stream(flows)
                .map(row -> Arrays.stream(row).map(flow -> -flow).toArray())
                .toArray(long[][]::new);
        return cheapest(negated).map(dearest -> dearest.solutions().get(0));
    }

    private Optional<Optimum> cheapest(long[][] signedFlows) {
        if (size > MOST_SOLVED) {
            return Optional.empty();
        }
        AssignmentSearch.Result result = AssignmentSearch.solve(signedFlows, distances);
        List<Solution> solutions =
                result.assignments().stream().map(this::solution).toList();
        return Optional.of(
                new Optimum(solutions.get(0).cost(), Optional.of(BigInteger.valueOf(result.count())), solutions));
    }

    @Override
    protected boolean solvesQuickly() {
        return size <= MOST_SOLVED_QUICKLY;
    }

    @Override
    protected void describe(Fingerprint content) {
        content.addReal(unitsPerCost);
        Arrays.stream(flows).forEach(content::add);
        Arrays.stream(distances).forEach(content::add);
    }
}
