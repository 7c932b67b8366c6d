package io.github.antproof.engine.exact;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.Colony;
import io.github.antproof.engine.SolutionKey;
import io.github.antproof.problem.Solution;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A state of the Markov chain that the exact engine follows: the trails and ŝ. Equal bits make equal states. */
final class ChainState {
    final double[] trails;
    final Solution best;
    private final SolutionKey key;
    private final int hash;

    ChainState(double[] trails, Solution best, SolutionKey key) {
        this.trails = trails;
        this.best = best;
        this.key = key;
        hash = 31 * Arrays.hashCode(trails) + key.hashCode();
    }

    /** The state in which a colony stands, given the one that it came from, if any. */
    static ChainState of(Setup setup, Colony colony, @Nullable ChainState sameBest) {
        if (sameBest != null) {
            return new ChainState(colony.trails().copy(), sameBest.best, sameBest.key);
        }
        Solution best = colony.bestSolution();
        return new ChainState(
                colony.trails().copy(), best, SolutionKey.of(setup.graph(), best.sequence(), best.cost()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ChainState state && Arrays.equals(trails, state.trails) && key.equals(state.key);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
