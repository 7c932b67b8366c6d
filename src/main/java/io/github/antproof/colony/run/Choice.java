package io.github.antproof.colony.run;

import io.github.antproof.colony.model.Streams;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.Instance;

/** The options of one ant at one step, in buffers that are reused. */
public final class Choice {
    /** The feasible components, and the trail to each. */
    public final int[] components;

    public final int[] trails;
    final double[] shares;
    private final Instance instance;
    private final ConstructionGraph graph;

    public Choice(ConstructionGraph graph) {
        this.graph = graph;
        instance = graph.instance();
        components = new int[instance.components()];
        trails = new int[components.length];
        shares = new double[components.length];
    }

    /** Fills the buffers for a state that is no solution yet, and returns the number of options. */
    public int open(int[] sequence, int length) {
        int count = instance.extensions(sequence, length, components);
        link(length == 0 ? ConstructionGraph.NOWHERE : sequence[length - 1], count);
        return count;
    }

    /** Fills the buffers with components that the caller has listed itself. */
    void list(int from, int[] listed, int offset, int count) {
        System.arraycopy(listed, offset, components, 0, count);
        link(from, count);
    }

    /** Fills in the trails from a vertex to the first {@code count} components. */
    private void link(int from, int count) {
        for (int option = 0; option < count; option++) {
            trails[option] = graph.trail(from, components[option]);
        }
    }

    /** Puts an ant on its start vertex, if the problem has any, and returns the length of its sequence. */
    public int begin(int[] sequence, long stream) {
        if (graph.startCount() == 0) {
            return 0;
        }
        sequence[0] = graph.start(Streams.below(stream, 0, graph.startCount()));
        return 1;
    }

    /** The component that Equation 1 draws among some that a kernel lists itself. */
    int spinAmong(int from, int[] listed, int offset, int count, Weights weights, double uniform) {
        list(from, listed, offset, count);
        return components[spin(weights, count, uniform)];
    }

    /** The option that Equation 1 draws. */
    int spin(Weights weights, int count, double uniform) {
        return Weights.spin(shares, weights.gather(trails, 0, count, shares), uniform);
    }
}
