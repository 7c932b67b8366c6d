package io.github.antproof.engine.skip;

import io.github.antproof.problem.Solution;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * One ant on settled trails, in two stages. First it is a candidate or not, and only a candidate can beat ŝ. Then a
 * candidate is drawn. Over both stages each better solution has just the chance that Equation 1 gives it. Immutable.
 */
interface Candidates {
    /** That an ant is a candidate. */
    double chance();

    /** A candidate's solution; empty if it does not beat ŝ after all. */
    Optional<Solution> draw(UniformRandomProvider random);

    /** How many numbers it holds. */
    int size();
}
