package io.github.antproof.engine.skip;

import io.github.antproof.problem.Solution;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Jumps from one candidate ant to the next, until an iteration has some that beat ŝ. */
record CandidateJumps(Candidates candidates, int ants) implements Jumps {
    static final String LOOSE = "the chances of the better solutions can only be bounded, and the bounds are loose";

    private static final long MANY_ROUNDS = 1 << 21;

    @Override
    public Optional<Landing> draw(UniformRandomProvider random, long mostFailures, Consumer<String> slow) {
        double lnMiss = StrictMath.log1p(-Math.min(1, candidates.chance()));
        long failures = 0;
        for (long round = 1; ; round++) {
            long idle = (long) Draws.failures(ants * lnMiss, random);
            if (idle > mostFailures - failures) {
                return Optional.empty();
            }
            failures += idle;
            Solution best = bestOfIteration(lnMiss, random);
            if (best != null) {
                return Optional.of(new Landing(failures, best));
            }
            failures++;
            if (round == MANY_ROUNDS) {
                slow.accept(LOOSE);
            }
        }
    }

    /** The first of the best ants that beat ŝ, in an iteration with at least one candidate. */
    private @Nullable Solution bestOfIteration(double lnMiss, UniformRandomProvider random) {
        Solution best = null;
        for (double ant = Draws.firstSuccess(ants, lnMiss, random);
                ant < ants;
                ant += 1 + Draws.failures(lnMiss, random)) {
            Solution built = candidates.draw(random).orElse(null);
            if (built != null && (best == null || built.cost() < best.cost())) {
                best = built;
            }
        }
        return best;
    }

    @Override
    public int size() {
        return candidates.size();
    }
}
