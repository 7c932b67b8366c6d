package io.github.antproof.colony.model;

/**
 * Each (run, iteration, ant) has its own SplitMix64 stream, and each step of a walk its own place in that stream. A
 * draw is a pure function of those four, so neither the order of the work nor the kernel can change it.
 */
public final class Streams {
    public static final long GAMMA = 0x9e3779b97f4a7c15L;
    private static final long MIX_1 = 0xbf58476d1ce4e5b9L;
    private static final long MIX_2 = 0x94d049bb133111ebL;
    private static final long BITS_OF_ONE = 0x3ff0000000000000L;

    /** The last step of the generator leaves this many alone. */
    public static final int LEADING_BITS = 31;

    private Streams() {}

    /** Output number {@code index}, from 0, of the generator seeded with {@code key}; also the key of a sub-stream. */
    public static long at(long key, long index) {
        long z = mix(key + stride(index));
        return z ^ (z >>> LEADING_BITS);
    }

    /** How far the generator's state has moved from its seed at output number {@code index}. */
    public static long stride(long index) {
        return (index + 1) * GAMMA;
    }

    /** ⌊2³¹·{@link #uniform}⌋ for the state key + stride(index), which is cheaper than the whole number. */
    public static int leadingBits(long state) {
        return (int) (mix(state) >>> (Long.SIZE - LEADING_BITS));
    }

    /** Those leading bits for every place of a stream. */
    public static void fillLeadingBits(long key, int[] out) {
        long state = key;
        for (int index = 0; index < out.length; index++) {
            state += GAMMA;
            out[index] = leadingBits(state);
        }
    }

    private static long mix(long state) {
        long z = (state ^ (state >>> 30)) * MIX_1;
        return (z ^ (z >>> 27)) * MIX_2;
    }

    /** That output as a uniform number in [0, 1) with 52 bits. */
    public static double uniform(long key, int index) {
        return Double.longBitsToDouble((at(key, index) >>> 12) | BITS_OF_ONE) - 1;
    }

    /** That output as a whole number below {@code bound}. */
    public static int below(long key, int index, int bound) {
        return (int) (uniform(key, index) * bound);
    }
}
