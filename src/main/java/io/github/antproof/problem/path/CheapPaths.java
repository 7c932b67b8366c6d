package io.github.antproof.problem.path;

import io.github.antproof.problem.BoundedSearch;
import io.github.antproof.problem.common.Once;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;

/** Lists simple paths, and leaves one as soon as its length and the distance to the target add up to too much. */
final class CheapPaths implements BoundedSearch {
    private final ShortestPath instance;
    private final Digraph graph;
    private final double unitsPerCost;
    private final Once<long[]> toTarget;
    private final int[] path;
    private final boolean[] visited;

    /** @param distances from each vertex to the target; empty where a negative cycle leaves them no bound */
    CheapPaths(ShortestPath instance, Digraph graph, double unitsPerCost, Supplier<Optional<long[]>> distances) {
        this.instance = instance;
        this.graph = graph;
        this.unitsPerCost = unitsPerCost;
        toTarget = new Once<>(() -> distances.get().orElseGet(this::everyNegativeArc));
        path = new int[graph.vertices()];
        visited = new boolean[path.length];
    }

    /** A simple path leaves each vertex once at most. */
    private long[] everyNegativeArc() {
        long[] bounds = new long[path.length];
        Arrays.fill(
                bounds,
                Arrays.stream(graph.lengths)
                        .mapToLong(row -> Arrays.stream(row).reduce(0, Math::min))
                        .sum());
        return bounds;
    }

    @Override
    public void search(Sieve sieve) {
        for (int source : instance.starts()) {
            enter(sieve, source, 0, 0);
        }
    }

    private void enter(Sieve sieve, int vertex, int length, long units) {
        long rest = toTarget.get()[vertex];
        if (visited[vertex] || rest == PathSearch.UNREACHED || sieve.rulesOut((double) (units + rest) / unitsPerCost)) {
            return;
        }
        path[length] = vertex;
        if (instance.isSolution(path, length + 1)) {
            sieve.offer(path, length + 1, (double) units / unitsPerCost);
            return;
        }
        visited[vertex] = true;
        for (int slot = 0; slot < graph.heads[vertex].length; slot++) {
            enter(sieve, graph.heads[vertex][slot], length + 1, units + graph.lengths[vertex][slot]);
        }
        visited[vertex] = false;
    }
}
