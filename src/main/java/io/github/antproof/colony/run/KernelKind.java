package io.github.antproof.colony.run;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.problem.TourInstance;
import io.github.antproof.problem.bits.BitString;

/** Which construction code a colony runs. Scalar and vector give the same bytes. */
public enum KernelKind {
    /** Equation 1 as it is printed, for tests and benchmarks. */
    PLAIN,
    SCALAR,
    /** SIMD where the JVM, the CPU and the cell suit it, and scalar elsewhere. */
    VECTOR;

    /** The fastest kind on this JVM. {@code -Dantproof.kernel=scalar} turns SIMD off. */
    public static KernelKind best() {
        return SimdLoader.available() && !"scalar".equals(System.getProperty("antproof.kernel")) ? VECTOR : SCALAR;
    }

    Kernel create(Setup setup, TrailStore trails, Weights weights, ChoiceAudit audit) {
        boolean tour = setup.instance() instanceof TourInstance;
        if (setup.algorithm().choice().changesTrails()) {
            AcsMoves moves = new AcsMoves(setup, trails, weights, audit);
            boolean ranked = tour && this != PLAIN && setup.instance().components() >= RankedRows.FEWEST_CITIES;
            return ranked ? new AcsTourKernel(setup, moves, weights) : new AcsKernel(setup, moves);
        }
        if (this == PLAIN) {
            return new PlainKernel(setup, trails, weights);
        }
        if (!tour) {
            return setup.instance() instanceof BitString
                    ? new BitKernel(setup, weights)
                    : new SequenceKernel(setup, weights);
        }
        if (setup.instance().components() > TourKernel.MOST_CITIES) {
            return new LargeTourKernel(setup, weights);
        }
        TourKernel scalar = new TourKernel(setup, weights);
        return this == VECTOR ? SimdLoader.accelerate(scalar, setup.ants()) : scalar;
    }
}
