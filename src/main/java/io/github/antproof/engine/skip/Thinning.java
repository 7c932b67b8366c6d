package io.github.antproof.engine.skip;

import io.github.antproof.problem.Solution;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Jumps from one candidate ant to the next, until an iteration has some that beat ŝ. */
record Thinning(Candidates candidates, int ants) implements Jumps {
    private static final long MANY_ROUNDS = 1 << 21;

    @Override
    public Optional<Landing> draw(UniformRandomProvider random, long mostFailures, Runnable slow) {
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
                slow.run();
            }
        }
    }

    /** The first of the best ants that beat ŝ, in an iteration with at least one candidate. */
    private @Nullable Solution bestOfIteration(double lnMiss, UniformRandomProvider random) {
        double first = Math.floor(StrictMath.log1p(random.nextDouble() * StrictMath.expm1(ants * lnMiss)) / lnMiss);
        Solution best = null;
        for (double ant = Math.min(first, ants - 1); ant < ants; ant += 1 + Draws.failures(lnMiss, random)) {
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
