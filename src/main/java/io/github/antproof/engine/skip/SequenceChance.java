package io.github.antproof.engine.skip;

import io.github.antproof.problem.ConstructionGraph;

/** The chance of one sequence: Equation 1 at each of its steps. */
final class SequenceChance implements SolutionChance {
    private final ConstructionGraph graph;
    private final double[] weights;
    private final int[] options;

    SequenceChance(ConstructionGraph graph, double[] weights) {
        this.graph = graph;
        this.weights = weights;
        options = new int[graph.instance().components()];
    }

    @Override
    public double of(int[] sequence, int length) {
        double chance = 1.0 / Math.max(1, graph.startCount());
        for (int step = Math.min(1, graph.startCount()); step < length; step++) {
            int from = step == 0 ? ConstructionGraph.NOWHERE : sequence[step - 1];
            double total = 0;
            for (int option = graph.instance().extensions(sequence, step, options) - 1; option >= 0; option--) {
                total += weights[graph.trail(from, options[option])];
            }
            chance *= weights[graph.trail(from, sequence[step])] / total;
        }
        return chance;
    }
}
