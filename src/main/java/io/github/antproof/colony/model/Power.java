package io.github.antproof.colony.model;

/**
 * x^α with the same bits on every machine. It remembers recent answers, since trails share few values, and
 * {@link StrictMath#pow} is slow and allocates.
 */
public final class Power {
    private static final int LARGEST_MULTIPLIED = 64;
    private static final int SLOT_BITS = 8;

    private final double exponent;
    private final boolean multiplied;
    /** Both begin as zeros, which is a right answer. */
    private final double[] bases;

    private final double[] results;

    public Power(double exponent) {
        this.exponent = exponent;
        multiplied = exponent == Math.rint(exponent) && exponent <= LARGEST_MULTIPLIED;
        bases = new double[multiplied ? 0 : 1 << SLOT_BITS];
        results = new double[bases.length];
    }

    public double of(double base) {
        if (multiplied) {
            double result = 1;
            double square = base;
            for (int bits = (int) exponent; bits != 0; bits >>= 1) {
                result *= (bits & 1) == 0 ? 1 : square;
                square *= square;
            }
            return result;
        }
        if (exponent == 0.5) {
            return Math.sqrt(base);
        }
        int slot = (int) ((Double.doubleToRawLongBits(base) * Streams.GAMMA) >>> (Long.SIZE - SLOT_BITS));
        if (base != bases[slot]) {
            bases[slot] = base;
            results[slot] = StrictMath.pow(base, exponent);
        }
        return results[slot];
    }
}
