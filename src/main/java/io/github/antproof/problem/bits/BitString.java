package io.github.antproof.problem.bits;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.Optimum;
import io.github.antproof.problem.SequenceVisitor;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.TrailsOn;
import io.github.antproof.problem.common.CachingInstance;
import io.github.antproof.problem.common.Fingerprint;
import io.github.antproof.problem.common.SolutionText;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Functions of N bits whose only optimum is all ones. Component 2i + b sets position i to b, in order. */
public final class BitString extends CachingInstance {
    private final Family family;
    private final int bits;

    private enum Family {
        ONEMAX,
        LEADINGONES,
        NEEDLE,
        TRAP;

        int cost(int bits, int ones, int leadingOnes) {
            return switch (this) {
                case ONEMAX -> 1 + bits - ones;
                case LEADINGONES -> 1 + bits - leadingOnes;
                case NEEDLE -> ones == bits ? 1 : 2;
                case TRAP -> ones == bits ? 1 : 2 + ones;
            };
        }

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private BitString(Family family, int bits) {
        this.family = family;
        this.bits = bits;
    }

    /** The family is onemax, leadingones, needle or trap. */
    public static BitString of(String family, int bits) {
        if (bits < 1) {
            throw new BadInputException("a bit string needs at least 1 bit, not " + bits);
        }
        return Arrays.stream(Family.values())
                .filter(known -> known.label().equals(family))
                .map(known -> new BitString(known, bits))
                .findFirst()
                .orElseThrow(() -> new BadInputException("'" + family + "' is no family of bit strings"));
    }

    @Override
    public String kind() {
        return family.label();
    }

    @Override
    public int size() {
        return bits;
    }

    @Override
    public int components() {
        return 2 * bits;
    }

    @Override
    public int maxLength() {
        return bits;
    }

    @Override
    public TrailsOn trailsOn() {
        return TrailsOn.COMPONENTS;
    }

    @Override
    public Optional<int[]> branching() {
        return Optional.of(IntStream.range(0, bits).map(position -> 2).toArray());
    }

    @Override
    public int rivalsReinforced() {
        return 1;
    }

    @Override
    public int extensions(int[] sequence, int length, int[] out) {
        if (length == bits) {
            return 0;
        }
        out[0] = 2 * length;
        out[1] = 2 * length + 1;
        return 2;
    }

    @Override
    public boolean isSolution(int[] sequence, int length) {
        return length == bits;
    }

    @Override
    public double cost(int[] sequence, int length) {
        return family.cost(bits, ones(sequence), firstZero(sequence, 0));
    }

    /** Whether the cost depends on the number of leading ones; if not, it depends on the number of ones. */
    public boolean countsLeadingOnes() {
        return family == Family.LEADINGONES;
    }

    /** The cost of so many ones followed by zeros. */
    public double costOfOnes(int ones) {
        return family.cost(bits, ones, ones);
    }

    private int ones(int[] sequence) {
        int ones = 0;
        for (int position = 0; position < bits; position++) {
            ones += sequence[position] & 1;
        }
        return ones;
    }

    private int firstZero(int[] sequence, int from) {
        int position = from;
        while (position < bits && (sequence[position] & 1) == 1) {
            position++;
        }
        return position;
    }

    /** Flips the bit that gains most, the first among equals, until none gains. */
    @Override
    public int improve(int[] sequence, int length) {
        for (int flip = bestFlip(sequence); flip >= 0; flip = bestFlip(sequence)) {
            sequence[flip] ^= 1;
        }
        return length;
    }

    private int bestFlip(int[] sequence) {
        int ones = ones(sequence);
        int leading = firstZero(sequence, 0);
        int least = family.cost(bits, ones, leading);
        int best = -1;
        for (int position = 0; position < bits; position++) {
            int leadingAfter = position == leading ? firstZero(sequence, position + 1) : Math.min(position, leading);
            int cost = family.cost(bits, ones + 1 - 2 * (sequence[position] & 1), leadingAfter);
            if (cost < least) {
                least = cost;
                best = position;
            }
        }
        return best;
    }

    @Override
    public boolean enumerate(long limit, SequenceVisitor visitor) {
        if (bits > Long.SIZE - 2 || (1L << bits) > limit) {
            return false;
        }
        int[] sequence = new int[bits];
        for (long number = 0; number < (1L << bits); number++) {
            for (int position = 0; position < bits; position++) {
                sequence[position] = 2 * position + (int) ((number >> (bits - 1 - position)) & 1);
            }
            visitor.visit(sequence, bits);
        }
        return true;
    }

    @Override
    public Solution parse(String text) {
        int[] values = SolutionText.bits(text, bits);
        return solution(position -> values[position]);
    }

    @Override
    public String format(int[] sequence, int length) {
        return SolutionText.join(length, position -> sequence[position] & 1);
    }

    @Override
    public String label(int component) {
        return (component / 2 + 1) + "=" + (component & 1);
    }

    private Solution solution(IntUnaryOperator bitAt) {
        return Solution.of(
                this,
                IntStream.range(0, bits)
                        .map(position -> 2 * position + bitAt.applyAsInt(position))
                        .toArray());
    }

    @Override
    protected Optional<Optimum> solve() {
        Solution ones = solution(position -> 1);
        return Optional.of(new Optimum(ones.cost(), Optional.of(BigInteger.ONE), List.of(ones)));
    }

    @Override
    protected Optional<Solution> findWorst() {
        return Optional.of(solution(position -> family == Family.TRAP && position > 0 ? 1 : 0));
    }

    @Override
    protected boolean solvesQuickly() {
        return true;
    }

    @Override
    protected void describe(Fingerprint content) {
        // The family and the number of bits say it all.
    }
}
