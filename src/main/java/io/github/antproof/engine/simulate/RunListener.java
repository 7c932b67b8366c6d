package io.github.antproof.engine.simulate;

import io.github.antproof.colony.run.Colony;

/** Watches a run as it is made again. A listener must not change the colony. */
public interface RunListener {
    /** The colony holds τ(t), and no ant of iteration t has moved. */
    void beforeAnts(Colony colony);

    /** The ants have walked and ŝ is up to date. The audit's records are those of this iteration alone. */
    default void afterAnts(Colony colony) {}

    /** The skip engine jumped from the start of iteration {@code from} to that of {@code to}. */
    default void jumped(long from, long to) {}
}
