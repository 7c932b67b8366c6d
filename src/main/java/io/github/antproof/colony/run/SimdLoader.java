package io.github.antproof.colony.run;

import java.util.Optional;

/** Finds the vector kernel by name, since its classes cannot be linked without jdk.incubator.vector. */
final class SimdLoader {
    private static final String MODULE = "jdk.incubator.vector";
    private static final Optional<Accelerator> ACCELERATOR = load();

    /** What the vector code offers. */
    interface Accelerator {
        /** Whether this CPU has vectors that are wide enough to pay. */
        boolean usable();

        /** A kernel with the bytes of {@code scalar}: itself, where vectors would be slower. */
        Kernel accelerate(TourKernel scalar, int ants);
    }

    private SimdLoader() {}

    static boolean available() {
        return ACCELERATOR.isPresent();
    }

    static Kernel accelerate(TourKernel scalar, int ants) {
        return ACCELERATOR.map(found -> found.accelerate(scalar, ants)).orElse(scalar);
    }

    private static Optional<Accelerator> load() {
        try {
            if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
                // With --add-modules the JVM prints a warning that no flag turns off. The jar's manifest opens this way
                // round it.
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, MODULE);
                // No other code uses a module that was loaded here. The kernel's indices are fixed when it is built,
                // and tested with the checks on.
                System.setProperty(MODULE + ".VECTOR_ACCESS_OOB_CHECK", "0");
            }
            return Optional.<Accelerator>of(Class.forName("io.github.antproof.colony.run.VectorAccelerator")
                            .asSubclass(Accelerator.class)
                            .getDeclaredConstructor()
                            .newInstance())
                    .filter(Accelerator::usable);
        } catch (ReflectiveOperationException | LinkageError e) {
            // The module is absent or out of reach, or this JDK has changed it.
            return Optional.empty();
        }
    }
}
