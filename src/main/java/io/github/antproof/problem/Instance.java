package io.github.antproof.problem;

import java.util.Optional;

/**
 * A {@link Problem} with all that an experiment needs to know besides: its exact optimum, its solution space and how
 * people write its solutions. Immutable, and safe for several threads. Its {@link #extensions}, {@link #isSolution} and
 * {@link #cost} allocate nothing.
 */
public interface Instance extends Problem {
    /** The family: tsp, atsp, onemax, leadingones, needle, trap, qap, knapsack, path or user. */
    String kind();

    /** Cities, bits, facilities, items, vertices or components. */
    int size();

    /** A SHA-256 of the content alone: the same however the instance was named, formatted or encoded. */
    String fingerprint();

    /**
     * The exact optimum, computed once; empty past the size that the exact method is stated for.
     *
     * @throws BadInputException if the heap is too small for the exact method, or there is no feasible solution
     */
    Optional<Optimum> optimum();

    /** Whether {@link #optimum} is present and takes about a second at most. Depends on the instance alone. */
    boolean quickToSolve();

    /** A feasible solution of the greatest cost, computed once; empty when too large. */
    Optional<Solution> worst();

    /**
     * Visits each distinct solution once, in a fixed order.
     *
     * @return false, quickly and perhaps after some visits, if there are more than {@code limit} or too many to search
     */
    boolean enumerate(long limit, SequenceVisitor visitor);

    /** A new search for the solutions below a cost; empty if the instance is too large for one, or has none. */
    default Optional<BoundedSearch> boundedSearch() {
        return Optional.empty();
    }

    /**
     * Reads a solution as files write it, such as {@code "1 3 4 2"}.
     *
     * @throws BadInputException naming the cause, if it is no feasible solution
     */
    Solution parse(String text);

    /** The inverse of {@link #parse}. */
    String format(int[] sequence, int length);

    /** What users call a component, counting from 1 as files do. */
    default String label(int component) {
        return Integer.toString(component + 1);
    }

    /** The value that users see for a cost: the profit of a knapsack, and otherwise the cost itself. */
    default double objective(double cost) {
        return cost;
    }

    /** The inverse of {@link #objective}. */
    default double costOf(double objective) {
        return objective;
    }

    /** For each component the sorted components that it is connected to; empty for the complete graph. */
    default Optional<int[][]> arcs() {
        return Optional.empty();
    }

    /** False if no solution begins with this state. May be slow, and may err towards true. */
    default boolean canComplete(int[] sequence, int length) {
        return true;
    }

    /** Whether extensions and cost depend on the set of a state's components alone, and not on their order. */
    default boolean orderFree() {
        return false;
    }

    /** The number of options at each choice, where it is the same for every ant; else empty. */
    default Optional<int[]> branching() {
        return Optional.empty();
    }

    /** d of the corrected footnote 7: how many of the trails that compete in one choice a solution can hold. */
    default int rivalsReinforced() {
        return switch (trailsOn()) {
            case CONNECTIONS -> 1;
            case SYMMETRIC_CONNECTIONS -> 2;
            case COMPONENTS -> maxLength();
        };
    }
}
