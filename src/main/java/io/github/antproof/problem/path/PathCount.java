package io.github.antproof.problem.path;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Counts the simple paths to a target. A path never returns to a strongly connected component that it has left, so only
 * the vertices visited within the current one matter. That is exponential in a component's size, and so has a budget.
 */
final class PathCount {
    private static final int MOST_STATES = 1_000_000;
    private static final int LARGEST_COMPONENT = 500;

    private final Digraph graph;
    private final int[] componentOf;
    private final int[] placeInComponent;
    private final BigInteger[] onEntering;
    private final Map<State, BigInteger> known = new HashMap<>();
    private int statesLeft = MOST_STATES;

    private record State(int vertex, BigInteger visited) {}

    private PathCount(Digraph graph) {
        this.graph = graph;
        componentOf = new int[graph.vertices()];
        Arrays.fill(componentOf, -1);
        placeInComponent = new int[graph.vertices()];
        onEntering = new BigInteger[graph.vertices()];
    }

    /** The target has no arcs out. Empty when the cycles are too tangled. */
    static Optional<BigInteger> of(Digraph whole, int[] sources, int target) {
        BitSet used = whole.reachable(sources, new BitSet());
        PathCount count = new PathCount(whole.only((tail, head, length) -> used.get(tail)));
        // Kosaraju's order: each component comes after all that it leads to.
        int[] finished = finishingOrder(count.graph.reversed(), target);
        int[] members = new int[whole.vertices()];
        BitSet leadsToTarget = new BitSet();
        Arrays.stream(finished).forEach(leadsToTarget::set);
        Arrays.fill(count.onEntering, BigInteger.ZERO);
        count.onEntering[target] = BigInteger.ONE;
        count.componentOf[target] = target;
        for (int index = finished.length - 1; index >= 0; index--) {
            if (count.componentOf[finished[index]] < 0
                    && !count.countComponent(finished[index], leadsToTarget, members)) {
                return Optional.empty();
            }
        }
        return Arrays.stream(sources)
                .mapToObj(source -> count.onEntering[source])
                .reduce(BigInteger::add);
    }

    private static int[] finishingOrder(Digraph graph, int root) {
        int[] finished = new int[graph.vertices()];
        int[] stack = new int[finished.length];
        int[] nextArc = new int[finished.length];
        boolean[] seen = new boolean[finished.length];
        int done = 0;
        int depth = 1;
        stack[0] = root;
        seen[root] = true;
        while (depth > 0) {
            int vertex = stack[depth - 1];
            if (nextArc[vertex] == graph.heads[vertex].length) {
                finished[done++] = stack[--depth];
            } else {
                int head = graph.heads[vertex][nextArc[vertex]++];
                if (!seen[head]) {
                    seen[head] = true;
                    stack[depth++] = head;
                }
            }
        }
        return Arrays.copyOf(finished, done);
    }

    private boolean countComponent(int root, BitSet leadsToTarget, int[] members) {
        int size = 1;
        members[0] = root;
        componentOf[root] = root;
        for (int next = 0; next < size; next++) {
            placeInComponent[members[next]] = next;
            for (int head : graph.heads[members[next]]) {
                if (componentOf[head] < 0 && leadsToTarget.get(head)) {
                    componentOf[head] = root;
                    members[size++] = head;
                }
            }
        }
        if (size > LARGEST_COMPONENT) {
            return false;
        }
        for (int index = 0; index < size; index++) {
            onEntering[members[index]] = paths(members[index], BigInteger.ZERO);
        }
        return statesLeft >= 0;
    }

    /** The paths on from a vertex, given the places of its component that were visited before it. */
    private BigInteger paths(int vertex, BigInteger before) {
        State state = new State(vertex, before);
        BigInteger paths = known.get(state);
        if (paths != null) {
            return paths;
        }
        paths = BigInteger.ZERO;
        BigInteger visited = before.setBit(placeInComponent[vertex]);
        for (int head : graph.heads[vertex]) {
            if (componentOf[head] != componentOf[vertex]) {
                paths = paths.add(onEntering[head]);
            } else if (statesLeft >= 0 && !visited.testBit(placeInComponent[head])) {
                paths = paths.add(paths(head, visited));
            }
        }
        if (before.signum() > 0) {
            statesLeft--;
            known.put(state, paths);
        }
        return paths;
    }
}
