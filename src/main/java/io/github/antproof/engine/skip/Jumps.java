package io.github.antproof.engine.skip;

import io.github.antproof.problem.Solution;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;

/** On the trails that have settled on one ŝ: how long the next improvement takes, and which it is. Immutable. */
interface Jumps {
    /** After so many iterations without an improvement, the first of the next iteration's best ants holds this. */
    record Landing(long failures, Solution solution) {}

    /**
     * Empty if more than {@code mostFailures} come first. Raising that limit changes no landing within it.
     *
     * @param slow told why, if the draw takes very long
     */
    Optional<Landing> draw(UniformRandomProvider random, long mostFailures, Consumer<String> slow);

    /** How many numbers it holds. */
    int size();
}
