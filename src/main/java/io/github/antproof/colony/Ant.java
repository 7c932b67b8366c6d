package io.github.antproof.colony;

/**
 * What one ant built. The colony reuses its ants, so a rule that wants one later keeps a {@link #copy}. A rule may also
 * implement this itself, with any sequence that an ant could have built.
 */
public interface Ant {
    /** Whether the ant met a dead end and has no solution. */
    boolean dropped();

    /** f(s); infinite if the ant was dropped. */
    double cost();

    /** g(s); 0 if the ant was dropped. */
    double reward();

    /** A copy of the components, in order. */
    int[] sequence();

    /** The same solution, which later iterations leave alone. */
    default Ant copy() {
        return new KeptAnt(this);
    }
}
