package io.github.antproof.colony.model;

import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.TrailsOn;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The trails that leave each vertex, and so may compete in one choice. Trails on components form a single fan. */
public final class OutgoingTrails {
    private final int[][] trails;

    OutgoingTrails(ConstructionGraph graph) {
        Instance instance = graph.instance();
        if (instance.trailsOn() == TrailsOn.COMPONENTS) {
            trails = new int[][] {IntStream.range(0, graph.trails()).toArray()};
            return;
        }
        Optional<int[][]> arcs = instance.arcs();
        trails = new int[instance.components()][];
        Arrays.setAll(
                trails,
                from -> arcs.map(rows -> Arrays.stream(rows[from]))
                        .orElseGet(() -> IntStream.range(0, trails.length).filter(to -> to != from))
                        .map(to -> graph.trail(from, to))
                        .toArray());
    }

    public int count() {
        return trails.length;
    }

    /** The fan of an ant that stands on this vertex. */
    public int at(int vertex) {
        return trails.length == 1 ? 0 : vertex;
    }

    /** Not a copy. */
    public int[] trails(int fan) {
        return trails[fan];
    }
}
