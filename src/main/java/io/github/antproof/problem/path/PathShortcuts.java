package io.github.antproof.problem.path;

import java.util.HashMap;
import java.util.Map;

/** Local search on a path: a stretch gives way to one arc, or to two arcs through a vertex that is off the path. */
final class PathShortcuts {
    private static final int DIRECT = -1;

    private final Digraph graph;
    private final int[] path;
    private int length;

    private PathShortcuts(Digraph graph, int[] path, int length) {
        this.graph = graph;
        this.path = path;
        this.length = length;
    }

    static int descend(Digraph graph, int[] path, int length) {
        PathShortcuts search = new PathShortcuts(graph, path, length);
        boolean improved = true;
        while (improved) {
            improved = search.takeFirstShortcut();
        }
        return search.length;
    }

    private boolean takeFirstShortcut() {
        Map<Integer, Integer> placeOf = new HashMap<>();
        long[] travelled = new long[length];
        for (int place = 0; place < length; place++) {
            placeOf.put(path[place], place);
            travelled[place] = place == 0 ? 0 : travelled[place - 1] + graph.length(path[place - 1], path[place]);
        }
        for (int from = 0; from < length - 1; from++) {
            for (int next : graph.heads[path[from]]) {
                long arrival = travelled[from] + graph.length(path[from], next);
                int place = placeOf.getOrDefault(next, -1);
                if (place > from && arrival < travelled[place]) {
                    splice(from, DIRECT, place);
                    return true;
                }
                for (int slot = 0; place < 0 && slot < graph.heads[next].length; slot++) {
                    int rejoin = placeOf.getOrDefault(graph.heads[next][slot], -1);
                    if (rejoin > from && arrival + graph.lengths[next][slot] < travelled[rejoin]) {
                        splice(from, next, rejoin);
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private void splice(int from, int via, int rejoin) {
        int resume = via == DIRECT ? from + 1 : from + 2;
        System.arraycopy(path, rejoin, path, resume, length - rejoin);
        if (via != DIRECT) {
            path[from + 1] = via;
        }
        length += resume - rejoin;
    }
}
