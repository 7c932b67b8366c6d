package io.github.antproof.colony.run;

import jdk.incubator.vector.DoubleVector;

/** Decides where the vector kernel pays. {@link SimdLoader} creates it by name. */
final class VectorAccelerator implements SimdLoader.Accelerator {
    private static final int FEWEST_LANES = 4;
    /** With fewer, the idle lanes cost more than the busy ones save. */
    private static final int FEWEST_ANTS = 3;

    @Override
    public boolean usable() {
        return DoubleVector.SPECIES_PREFERRED.length() >= FEWEST_LANES;
    }

    @Override
    public Kernel accelerate(TourKernel scalar, int ants) {
        boolean pays = ants >= FEWEST_ANTS && scalar.tables.cities <= VectorTourKernel.MOST_CITIES;
        return pays ? new VectorTourKernel(scalar, ants) : scalar;
    }
}
