package io.github.antproof.colony.run;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Finds the vector kernel by name, since its classes cannot be linked without jdk.incubator.vector. */
final class SimdLoader {
    private static final String MODULE = "jdk.incubator.vector";
    private static final Optional<Accelerator> ACCELERATOR = load();

    /** What the vector code offers. */
    interface Accelerator {
        /** Whether this CPU has vectors that are wide enough to pay. */
        boolean usable();

        /** Wheels of at most 16 options, with the choices of scalar ones. */
        Wheels wheels(Weights weights, int[] trails, int ants);
    }

    private SimdLoader() {}

    static Optional<Accelerator> accelerator() {
        return ACCELERATOR;
    }

    private static Optional<Accelerator> load() {
        try {
            if (!hasOptimisingCompiler()) {
                return Optional.empty();
            }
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

    /** Only HotSpot's C2 makes vector instructions of the Vector API. Without it, every vector is an object on the heap. */
    private static boolean hasOptimisingCompiler() {
        try {
            HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            UnaryOperator<String> flag = name -> vm.getVMOption(name).getValue();
            return flag.apply("UseCompiler").equals("true")
                    // A flag of C2, which a JVM that was built without it does not have.
                    && !flag.apply("MaxVectorSize").equals("0")
                    && (flag.apply("TieredCompilation").equals("false")
                            || flag.apply("TieredStopAtLevel").equals("4"))
                    && !flag.apply("CompilationMode").equals("quick-only")
                    && flag.apply("NeverActAsServerClassMachine").equals("false");
        } catch (RuntimeException e) {
            // Another JVM than HotSpot.
            return false;
        }
    }
}
