package io.github.antproof.engine;

import io.github.antproof.problem.ConstructionGraph;
import java.util.BitSet;

/** A solution's identity: its trails and its cost. */
public record SolutionKey(BitSet trails, double cost) {
    public static SolutionKey of(ConstructionGraph graph, int[] sequence, double cost) {
        return new SolutionKey(graph.trailSet(sequence, sequence.length), cost);
    }
}
