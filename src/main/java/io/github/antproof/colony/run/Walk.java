package io.github.antproof.colony.run;

import io.github.antproof.colony.Ant;
import io.github.antproof.colony.model.Reward;
import io.github.antproof.colony.model.SolvedInstance;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.Solution;
import java.util.Arrays;

/** A reusable buffer for one ant's sequence, its cost and its trails. */
public final class Walk implements Ant {
    private static final int UNKNOWN = -1;

    final int[] sequence;
    private final int[] trails;
    private final SolvedInstance solved;
    private final ConstructionGraph graph;
    private final Reward reward;
    private int length;
    private int trailCount;
    private double cost = Double.POSITIVE_INFINITY;

    Walk(SolvedInstance solved, Reward reward) {
        this.solved = solved;
        graph = solved.graph();
        this.reward = reward;
        sequence = new int[graph.instance().maxLength()];
        trails = new int[sequence.length];
    }

    void finish(int finalLength, double finalCost) {
        length = finalLength;
        cost = solved.counted(finalCost);
        trailCount = UNKNOWN;
    }

    void finish(int finalLength) {
        finish(finalLength, graph.instance().cost(sequence, finalLength));
    }

    /** Keeps the dead-end sequence, since the choices on the way to it were faced all the same. */
    void drop(int finalLength) {
        length = finalLength;
        cost = Double.POSITIVE_INFINITY;
        trailCount = 0;
    }

    void set(Solution solution) {
        int[] components = solution.sequence();
        System.arraycopy(components, 0, sequence, 0, components.length);
        finish(components.length, solution.cost());
    }

    void set(Walk other) {
        System.arraycopy(other.sequence, 0, sequence, 0, other.length);
        finish(other.length, other.cost);
    }

    boolean isOn(ConstructionGraph other) {
        return graph == other;
    }

    public int length() {
        return length;
    }

    /** How many trails the solution has; call it before {@link #trail}. */
    public int trailCount() {
        if (trailCount == UNKNOWN) {
            trailCount = graph.trailsOf(sequence, length, trails);
        }
        return trailCount;
    }

    public int trail(int index) {
        return trails[index];
    }

    @Override
    public boolean dropped() {
        return cost == Double.POSITIVE_INFINITY;
    }

    @Override
    public double cost() {
        return cost;
    }

    @Override
    public double reward() {
        return dropped() ? 0 : reward.at(cost);
    }

    @Override
    public int[] sequence() {
        return Arrays.copyOf(sequence, length);
    }

    /** A walk again, so that a deposit need not check its sequence. */
    @Override
    public Walk copy() {
        Walk copy = new Walk(solved, reward);
        copy.set(this);
        if (dropped()) {
            copy.drop(length);
        }
        return copy;
    }
}
