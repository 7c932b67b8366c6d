package io.github.antproof.problem;

/**
 * Finds the solutions below a cost without looking at the rest. A tour, or the set of an {@linkplain Instance#orderFree
 * order-free} problem, is offered once; of any other problem every sequence that an ant can build is. The order is the
 * same whatever is ruled out. For one thread at a time.
 */
public interface BoundedSearch {
    /** Takes the solutions, and may get stricter as it does. */
    interface Sieve {
        /** Whether no solution that costs this much or more is wanted. */
        boolean rulesOut(double leastCost);

        /** A solution, which may be too dear. The array is reused after the call. */
        void offer(int[] sequence, int length, double cost);
    }

    void search(Sieve sieve);

    /** The size of the tables that it keeps from its first search on, where they are large. */
    default long bytes() {
        return 0;
    }
}
