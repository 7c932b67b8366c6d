package io.github.antproof.engine;

/** Sees a run being made, and changes nothing in it. The methods are in the order of an iteration. */
public interface RunWatcher {
    /** INITIALIZE is done. One watcher sees many runs in turn. */
    default void start(Run run) {}

    /** The colony holds τ(t), and no ant of iteration t has moved. */
    default void beforeAnts(Run run) {}

    /**
     * The skip engine went from the start of iteration {@code from} to that of the present one, on settled trails. If
     * that is within the horizon, its first ant is about to improve on ŝ, and no other ant walks.
     */
    default void jumped(Run run, long from) {}

    /** The ants have walked on trails that count as the limit, and no local search has touched their solutions. */
    default void sampled(Run run) {}

    /** An ant of this iteration is better than ŝ was, and is ŝ now. */
    default void improved(Run run) {}

    /** The ants have walked, and ŝ is up to date. After t* the ants may stay at home, and this is then not called. */
    default void afterAnts(Run run) {}

    /** The colony holds τ(t* + t′), for t′ = 0, 1, … in turn. Called only in cells that watch the trails. */
    default void afterOptimum(Run run, long offset) {}
}
