package io.github.antproof.colony.run;

/** ANT_SOLUTION_CONSTRUCTION for all the ants of one iteration. */
interface Kernel {
    /** Called when the trails have been set anew, and not by the update rule. */
    default void reset() {}

    /** Called after the update rule, with the ŝ that it saw. */
    default void updated(Walk bestSoFar) {}

    /**
     * Fills in every ant. Ant k draws from {@code Streams.at(iterationKey, k)}: its start from place 0, and the
     * component at index i of its sequence from place i.
     */
    void construct(long iterationKey, Walk[] ants);
}
