package io.github.antproof.colony.model;

import io.github.antproof.format.ProblemReading;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Optimum;
import io.github.antproof.problem.Solution;
import org.jspecify.annotations.Nullable;

/** An instance with all that its cells share: the graph, η, and the optimum that runs are measured against. */
public final class SolvedInstance {
    /** A cost that was typed may miss the computed one in its last digits. */
    public static final double TYPING_ERROR = 1e-13;

    private final ProblemReading reading;
    private final ConstructionGraph graph;
    private final Heuristic heuristic;
    private final Optimum optimum;
    private final double rounding;
    private final double slack;
    private @Nullable Solution greedy;
    private @Nullable OutgoingTrails outgoing;
    private @Nullable TourTables tourTables;

    public SolvedInstance(Instance instance, Optimum optimum) {
        this(ProblemReading.of(instance), optimum, 0);
    }

    /** With a positive {@code rounding}, every cost that is so near to the optimum counts as the optimum. */
    public SolvedInstance(ProblemReading reading, Optimum optimum, double rounding) {
        this.reading = reading;
        this.optimum = optimum;
        this.rounding = rounding;
        graph = ConstructionGraph.of(reading.instance());
        heuristic = Heuristic.of(graph);
        boolean typed = optimum.solutions().isEmpty() && (rounding > 0 || optimum.cost() != Math.rint(optimum.cost()));
        slack = rounding + (typed ? TYPING_ERROR * Math.abs(optimum.cost()) : 0);
    }

    /** What the problem's file was taken for, and the names and places of its cities. */
    public ProblemReading reading() {
        return reading;
    }

    /** Half a unit of the last digit of an optimum that was stated rounded; else 0. */
    public double rounding() {
        return rounding;
    }

    /**
     * The cost that a colony works with. One that rounds to the stated optimum is that optimum, or else its deposit
     * would miss τmax and a later optimum could replace it, and the claims would seem violated.
     */
    public double counted(double cost) {
        return rounding > 0 && isOptimal(cost) && !beatsOptimum(cost) ? optimum.cost() : cost;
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
