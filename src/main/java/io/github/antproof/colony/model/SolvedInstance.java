package io.github.antproof.colony.model;

import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Optimum;
import io.github.antproof.problem.Solution;
import org.jspecify.annotations.Nullable;

/** An instance with all that its cells share: the graph, η, and the optimum that runs are measured against. */
public final class SolvedInstance {
    /** A cost that was typed may miss the computed one in its last digits. */
    private static final double TYPED_COST_SLACK = 1e-13;

    private final ConstructionGraph graph;
    private final Heuristic heuristic;
    private final Optimum optimum;
    private final double slack;
    private @Nullable Solution greedy;
    private @Nullable OutgoingTrails outgoing;
    private @Nullable TourTables tourTables;

    public SolvedInstance(Instance instance, Optimum optimum) {
        this.optimum = optimum;
        graph = ConstructionGraph.of(instance);
        heuristic = Heuristic.of(graph);
        boolean typedFraction = optimum.solutions().isEmpty() && optimum.cost() != Math.rint(optimum.cost());
        slack = typedFraction ? TYPED_COST_SLACK * Math.abs(optimum.cost()) : 0;
    }

    public Instance instance() {
        return graph.instance();
    }

    public ConstructionGraph graph() {
        return graph;
    }

    public Heuristic heuristic() {
        return heuristic;
    }

    public Optimum optimum() {
        return optimum;
    }

    /** The greatest cost that counts as optimal. */
    public double worstOptimalCost() {
        return optimum.cost() + slack;
    }

    public boolean isOptimal(double cost) {
        return cost <= worstOptimalCost();
    }

    /** Whether a cost shows that the stated optimum is none. */
    public boolean beatsOptimum(double cost) {
        return cost < optimum.cost() - slack;
    }

    public synchronized OutgoingTrails outgoing() {
        if (outgoing == null) {
            outgoing = new OutgoingTrails(graph);
        }
        return outgoing;
    }

    public synchronized TourTables tourTables() {
        if (tourTables == null) {
            tourTables = new TourTables(graph);
        }
        return tourTables;
    }

    /** The nearest-neighbour solution, by which most algorithms size their first trails. */
    public synchronized Solution greedy() {
        if (greedy == null) {
            greedy = FirstSolutions.greedy(graph, heuristic);
        }
        return greedy;
    }
}
