package io.github.antproof.problem.path;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.BoundedSearch;
import io.github.antproof.problem.Optimum;
import io.github.antproof.problem.SequenceVisitor;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.TrailsOn;
import io.github.antproof.problem.common.CachingInstance;
import io.github.antproof.problem.common.Fingerprint;
import io.github.antproof.problem.common.Grid;
import io.github.antproof.problem.common.SolutionText;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;

/** The shortest path from one of some sources to a target. A component is a vertex, and no path holds one twice. */
public final class ShortestPath extends CachingInstance {
    private static final int MOST_ARCS_SOLVED_QUICKLY = 300_000;
    private static final int MOST_NEGATIVE_SOLVED_QUICKLY = 40;

    /** The search recurses once for each vertex of a path. */
    private static final int MOST_SEARCHED = 2500;

    private final Digraph graph;
    private final double unitsPerCost;
    private final int[] sources;
    private final int target;
    private final double zeroInUnits;

    private ShortestPath(Digraph graph, double unitsPerCost, int[] sources, int target) {
        this.graph = graph;
        this.unitsPerCost = unitsPerCost;
        this.sources = sources;
        this.target = target;
        zeroInUnits = Grid.nearZero(
                Arrays.stream(graph.lengths).flatMapToLong(Arrays::stream).toArray(), unitsPerCost);
    }

    /**
     * Arc i leads from {@code tails[i]} to {@code heads[i]}, with vertices numbered from 0. Loops are dropped, and of
     * parallel arcs the shortest is kept. Some source must reach the target.
     */
    public static ShortestPath of(
            int vertices,
            int[] tails,
            int[] heads,
            double[] lengths,
            int[] sources,
            int target,
            Consumer<String> warnings) {
        int[] starts = SolutionText.distinct(Arrays.stream(sources).sorted().toArray(), "source");
        if (Arrays.binarySearch(starts, target) >= 0) {
            throw new BadInputException("vertex " + (target + 1) + " is both a source and the target");
        }
        double[] longestOut = new double[vertices];
        for (int arc = 0; arc < tails.length; arc++) {
            longestOut[tails[arc]] = Math.max(longestOut[tails[arc]], Math.abs(lengths[arc]));
        }
        Grid grid = Grid.of("arc lengths", lengths, Grid.sumOfMagnitudes(longestOut))
                .warnIfRounded("arc lengths", warnings);
        Digraph graph = Digraph.of(vertices, tails, heads, grid.units(lengths));
        if (!graph.reachable(starts, new BitSet()).get(target)) {
            throw new BadInputException("no path leads from " + (starts.length == 1 ? "source " : "sources ")
                    + SolutionText.fromOne(starts, starts.length) + " to target " + (target + 1));
        }
        if (graph.arcs() < tails.length) {
            warnings.accept("left out " + (tails.length - graph.arcs()) + " of " + tails.length
                    + " arcs: loops, and all but the shortest between the same two vertices");
        }
        return new ShortestPath(graph, grid.scale(), starts, target);
    }

    @Override
    public String kind() {
        return "path";
    }

    @Override
    public int size() {
        return graph.vertices();
    }

    @Override
    public int components() {
        return graph.vertices();
    }

    @Override
    public int maxLength() {
        return graph.vertices();
    }

    @Override
    public TrailsOn trailsOn() {
        return TrailsOn.CONNECTIONS;
    }

    @Override
    public int[] starts() {
        return sources.clone();
    }

    @Override
    public Optional<int[][]> arcs() {
        return Optional.of(Arrays.stream(graph.heads).map(int[]::clone).toArray(int[][]::new));
    }

    @Override
    public int extensions(int[] sequence, int length, int[] out) {
        if (isSolution(sequence, length)) {
            return 0;
        }
        int count = 0;
        for (int head : length == 0 ? sources : graph.heads[sequence[length - 1]]) {
            int step = length - 1;
            while (step >= 0 && sequence[step] != head) {
                step--;
            }
            if (step < 0) {
                out[count++] = head;
            }
        }
        return count;
    }

    @Override
    public boolean isSolution(int[] sequence, int length) {
        return length > 0 && sequence[length - 1] == target;
    }

    @Override
    public boolean canComplete(int[] sequence, int length) {
        BitSet visited = new BitSet();
        Arrays.stream(sequence, 0, length).forEach(visited::set);
        return length == 0
                || graph.reachable(new int[] {sequence[length - 1]}, visited).get(target);
    }

    @Override
    public double cost(int[] sequence, int length) {
        return (double) graph.length(sequence, length) / unitsPerCost;
    }

    /** 1/d, where a length of zero or less counts as half the smallest positive one. */
    @Override
    public double heuristic(int from, int to) {
        return unitsPerCost / Math.max((double) graph.length(from, to), zeroInUnits);
    }

    @Override
    public int improve(int[] sequence, int length) {
        return PathShortcuts.descend(graph, sequence, length);
    }

    @Override
    public boolean enumerate(long limit, SequenceVisitor visitor) {
        return SimplePaths.enumerate(graph, sources, target, limit, visitor);
    }

    @Override
    public Optional<BoundedSearch> boundedSearch() {
        return size() > MOST_SEARCHED
                ? Optional.empty()
                : Optional.of(
                        new CheapPaths(this, graph, unitsPerCost, () -> PathSearch.distances(this, graph, target)));
    }

    @Override
    public Solution parse(String text) {
        int[] path = SolutionText.distinct(SolutionText.indices(text, "vertex", size()), "vertex");
        if (!isSolution(path, path.length) || Arrays.binarySearch(sources, path[0]) < 0) {
            throw new BadInputException("a path begins at a source (" + SolutionText.fromOne(sources, sources.length)
                    + ") and ends at the target (" + (target + 1) + ")");
        }
        for (int step = 1; step < path.length; step++) {
            if (!graph.has(path[step - 1], path[step])) {
                throw new BadInputException("no arc leads from " + (path[step - 1] + 1) + " to " + (path[step] + 1));
            }
        }
        return Solution.of(this, path);
    }

    @Override
    public String format(int[] sequence, int length) {
        return SolutionText.fromOne(sequence, length);
    }

    @Override
    protected Optional<Optimum> solve() {
        return PathSearch.solve(this, graph, target);
    }

    @Override
    protected Optional<Solution> findWorst() {
        return PathSearch.solve(this, graph.negated(), target)
                .map(longest -> longest.solutions().get(0));
    }

    @Override
    protected boolean solvesQuickly() {
        return PathSearch.hasNegativeArc(graph)
                ? graph.arcs() <= MOST_NEGATIVE_SOLVED_QUICKLY && optimum().isPresent()
                : graph.arcs() <= MOST_ARCS_SOLVED_QUICKLY;
    }

    @Override
    protected void describe(Fingerprint content) {
        content.addReal(unitsPerCost)
                .add(target)
                .add(Arrays.stream(sources).asLongStream().toArray());
        for (int tail = 0; tail < size(); tail++) {
            content.add(Arrays.stream(graph.heads[tail]).asLongStream().toArray())
                    .add(graph.lengths[tail]);
        }
    }
}
