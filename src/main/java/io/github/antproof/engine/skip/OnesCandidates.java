package io.github.antproof.engine.skip;

import io.github.antproof.problem.Solution;
import io.github.antproof.problem.bits.BitString;
import io.github.antproof.problem.common.Permutations;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The ants that beat ŝ on a bit string whose cost depends on its number of ones. On settled trails each bit differs from
 * ŝ's with the same chance, so the zeros raised and the ones lowered are two binomial numbers.
 */
final class OnesCandidates implements Candidates {
    private final BitString string;
    private final int[] best;
    private final int[] zeros;
    private final int[] ones;
    private final double[] raised;
    private final double[] lowered;

    /** By the number of zeros raised. */
    private final double[] runningSums;

    private final double below;

    OnesCandidates(BitString string, Solution best, BitFlip flip) {
        this.string = string;
        this.best = best.sequence();
        below = best.cost();
        zeros = positionsOf(0);
        ones = positionsOf(1);
        raised = flip.amongSoMany(zeros.length);
        lowered = flip.amongSoMany(ones.length);
        runningSums =
                Draws.runningSums(raised.length, up -> raised[up] == 0 ? 0 : raised[up] * Draws.total(improving(up)));
    }

    private int[] positionsOf(int bit) {
        return IntStream.range(0, best.length)
                .filter(position -> (best[position] & 1) == bit)
                .toArray();
    }

    /** Running sums, by the number of ones lowered, of the chance to beat ŝ once so many zeros are raised. */
    private double[] improving(int up) {
        return Draws.runningSums(
                lowered.length, down -> string.costOfOnes(ones.length + up - down) < below ? lowered[down] : 0);
    }

    @Override
    public double chance() {
        return Draws.total(runningSums);
    }

    @Override
    public Optional<Solution> draw(UniformRandomProvider random) {
        int[] sequence = best.clone();
        int up = Draws.index(runningSums, random);
        flipSome(sequence, zeros.clone(), up, random);
        flipSome(sequence, ones.clone(), Draws.index(improving(up), random), random);
        return Optional.of(Solution.of(string, sequence));
    }

    private static void flipSome(int[] sequence, int[] positions, int count, UniformRandomProvider random) {
        for (int flipped = 0; flipped < count; flipped++) {
            Permutations.swap(positions, flipped, flipped + random.nextInt(positions.length - flipped));
            sequence[positions[flipped]] ^= 1;
        }
    }

    @Override
    public int size() {
        return 3 * best.length;
    }
}
