package io.github.antproof.engine.skip;

import io.github.antproof.problem.Solution;
import io.github.antproof.problem.bits.BitString;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/** The ants that keep ŝ's leading ones and raise its first zero. What follows is drawn as any ant draws it. */
final class LeadingOnesCandidates implements Candidates {
    private final BitString string;
    private final int[] best;
    private final BitFlip flip;
    private final int leading;

    LeadingOnesCandidates(BitString string, Solution best, BitFlip flip) {
        this.string = string;
        this.best = best.sequence();
        this.flip = flip;
        leading = (int) Arrays.stream(this.best)
                .takeWhile(component -> (component & 1) == 1)
                .count();
    }

    @Override
    public double chance() {
        return leading == best.length ? 0 : StrictMath.exp(leading * flip.lnKept() + flip.lnFlipped());
    }

    @Override
    public Optional<Solution> draw(UniformRandomProvider random) {
        int[] sequence = best.clone();
        for (double position = leading; position < best.length; position += 1 + Draws.failures(flip.lnKept(), random)) {
            sequence[(int) position] ^= 1;
        }
        return Optional.of(Solution.of(string, sequence));
    }

    @Override
    public int size() {
        return best.length;
    }
}
