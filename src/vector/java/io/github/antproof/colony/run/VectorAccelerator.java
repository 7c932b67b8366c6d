package io.github.antproof.colony.run;

/** The way into the vector code. {@link SimdLoader} creates it by name. */
final class VectorAccelerator implements SimdLoader.Accelerator {
    private static final int FEWEST_BITS = 256;

    @Override
    public boolean usable() {
        return VectorWheels.SHAPE.vectorBitSize() >= FEWEST_BITS;
    }

    @Override
    public Wheels wheels(Weights weights, int[] trails, int ants) {
        return new VectorWheels(weights, trails, ants);
    }
}
