package io.github.antproof.engine.probes;

import io.github.antproof.colony.model.Streams;
import io.github.antproof.colony.run.Choice;
import io.github.antproof.colony.run.TrailStore;
import io.github.antproof.engine.SolutionTrails;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.Instance;

/** The ant that always takes the largest trail, and the first among equals. */
public final class GreedyAnt {
    private final Instance instance;
    private final Choice choice;
    private final int[] sequence;

    public GreedyAnt(ConstructionGraph graph) {
        instance = graph.instance();
        choice = new Choice(graph);
        sequence = new int[instance.maxLength()];
    }

    /** Whether it builds the marked solution. All through a run it has the same start, drawn from the run's key. */
    public boolean builds(SolutionTrails marked, TrailStore trails, long runKey) {
        int length = choice.begin(sequence, Streams.at(runKey, -2));
        for (; !instance.isSolution(sequence, length); length++) {
            int count = choice.open(sequence, length);
            if (count == 0) {
                return false;
            }
            int best = 0;
            for (int option = 1; option < count; option++) {
                best = trails.get(choice.trails[option]) > trails.get(choice.trails[best]) ? option : best;
            }
            sequence[length] = choice.components[best];
        }
        return marked.matches(sequence, length, instance.cost(sequence, length));
    }
}
