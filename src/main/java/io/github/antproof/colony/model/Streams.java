package io.github.antproof.colony.model;

/**
 * Each (run, iteration, ant) has its own SplitMix64 stream, and each step of a walk its own place in that stream. A
 * draw is a pure function of those four, so neither the order of the work nor the kernel can change it.
 */
public final class Streams {
    public static final long GAMMA = 0x9e3779b97f4a7c15L;
    public static final long MIX_1 = 0xbf58476d1ce4e5b9L;
    public static final long MIX_2 = 0x94d049bb133111ebL;
    public static final long BITS_OF_ONE = 0x3ff0000000000000L;

    private Streams() {}

    /** Output number {@code index}, from 0, of the generator seeded with {@code key}; also the key of a sub-stream. */
    public static long at(long key, long index) {
        long z = key + (index + 1) * GAMMA;
        z = (z ^ (z >>> 30)) * MIX_1;
        z = (z ^ (z >>> 27)) * MIX_2;
        return z ^ (z >>> 31);
    }

    /** That output as a uniform number in [0, 1) with 52 bits, made in a way that vector lanes can follow. */
    public static double uniform(long key, int index) {
        return Double.longBitsToDouble((at(key, index) >>> 12) | BITS_OF_ONE) - 1;
    }

    /** That output as a whole number below {@code bound}. */
    public static int below(long key, int index, int bound) {
        return (int) (uniform(key, index) * bound);
    }
}
