package io.github.antproof.problem.path;

import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Optimum;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.common.Grid;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Finds and counts the shortest simple paths. Without a negative cycle they are the simple paths along tight arcs, those
 * that lose nothing against the distance to the target. With one the problem is NP-hard, and all paths are listed.
 */
final class PathSearch {
    static final long UNREACHED = Long.MAX_VALUE;
    private static final long MOST_RELAXATIONS = 50_000_000;
    private static final long MOST_LISTED = 5_000_000;

    private final Instance instance;
    private final Digraph graph;
    private final int[] sources;
    private final int target;
    private final List<Solution> kept = new ArrayList<>();
    private long shortest = Long.MAX_VALUE;
    private long ties;

    private record Label(int vertex, long distance, int arcs) {}

    private PathSearch(Instance instance, Digraph whole, int target) {
        this.instance = instance;
        this.target = target;
        sources = instance.starts();
        BitSet beyond = new BitSet();
        beyond.set(target);
        BitSet before = whole.reachable(sources, beyond);
        graph = whole.only((tail, head, length) -> before.get(tail));
    }

    /** The graph is the instance's own, or its negation for the longest paths. */
    static Optional<Optimum> solve(Instance instance, Digraph graph, int target) {
        PathSearch search = new PathSearch(instance, graph, target);
        return search.distancesToTarget().map(search::alongTightArcs).or(search::byListing);
    }

    /** From each vertex that an ant can reach to the target; empty if a cycle is negative. */
    static Optional<long[]> distances(Instance instance, Digraph graph, int target) {
        return new PathSearch(instance, graph, target).distancesToTarget();
    }

    static boolean hasNegativeArc(Digraph graph) {
        return Arrays.stream(graph.lengths).flatMapToLong(Arrays::stream).anyMatch(length -> length < 0);
    }

    /** Dijkstra's method, or Bellman and Ford's if an arc is negative; empty if a cycle is, or it takes too long. */
    private Optional<long[]> distancesToTarget() {
        Digraph reversed = graph.reversed();
        long[] distances = new long[graph.vertices()];
        Arrays.fill(distances, UNREACHED);
        distances[target] = 0;
        Queue<Label> open = hasNegativeArc(graph)
                ? new ArrayDeque<>()
                : new PriorityQueue<>(Comparator.comparingLong(Label::distance));
        open.add(new Label(target, 0, 0));
        long relaxations = 0;
        while (!open.isEmpty()) {
            Label label = open.remove();
            if (label.arcs() >= distances.length
                    || label.distance() < -2 * (long) Grid.MOST_UNITS
                    || relaxations > MOST_RELAXATIONS) {
                return Optional.empty();
            }
            int[] tails = reversed.heads[label.vertex()];
            for (int slot = 0; slot < tails.length && label.distance() == distances[label.vertex()]; slot++) {
                long distance = label.distance() + reversed.lengths[label.vertex()][slot];
                relaxations++;
                if (distance < distances[tails[slot]]) {
                    distances[tails[slot]] = distance;
                    open.add(new Label(tails[slot], distance, label.arcs() + 1));
                }
            }
        }
        return Optional.of(distances);
    }

    private Optimum alongTightArcs(long[] distances) {
        long least = Arrays.stream(sources)
                .mapToLong(source -> distances[source])
                .min()
                .orElseThrow();
        int[] nearest = Arrays.stream(sources)
                .filter(source -> distances[source] == least)
                .toArray();
        Digraph tight = graph.only(
                (tail, head, length) -> distances[head] != UNREACHED && distances[tail] == distances[head] + length);
        boolean all = SimplePaths.enumerate(tight, nearest, target, Optimum.KEPT, this::offer);
        return optimum(all ? Optional.of(BigInteger.valueOf(ties)) : PathCount.of(tight, nearest, target));
    }

    private Optional<Optimum> byListing() {
        return SimplePaths.enumerate(graph, sources, target, MOST_LISTED, this::offer)
                ? Optional.of(optimum(Optional.of(BigInteger.valueOf(ties))))
                : Optional.empty();
    }

    private void offer(int[] path, int vertices) {
        long length = graph.length(path, vertices);
        if (length < shortest) {
            shortest = length;
            ties = 0;
            kept.clear();
        }
        if (length == shortest && ties++ < Optimum.KEPT) {
            kept.add(Solution.of(instance, path, vertices));
        }
    }

    private Optimum optimum(Optional<BigInteger> count) {
        return new Optimum(kept.get(0).cost(), count, List.copyOf(kept));
    }
}
