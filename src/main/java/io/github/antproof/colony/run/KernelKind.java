package io.github.antproof.colony.run;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.TourTables;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.TourInstance;
import io.github.antproof.problem.bits.BitString;
import io.github.antproof.problem.knapsack.Knapsack;
import io.github.antproof.problem.qap.QuadraticAssignment;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Which construction code a colony runs. All but the plain kind give the same bytes. */
public enum KernelKind {
    /** Equation 1 as it is printed, for tests and benchmarks. */
    PLAIN,
    SCALAR,
    /** SIMD where the JVM, the CPU and the cell suit it, and scalar elsewhere. */
    VECTOR,
    /** Scalar at first, and vector once the JVM has had enough work to repay its compilation. */
    AUTO;

    private static final AtomicLong SCALAR_STEPS = new AtomicLong();
    private static final int MOST_OPTIONS_IN_LANES = 16;
    /** With fewer, the idle lanes cost more than the busy ones save. */
    private static final int FEWEST_ANTS_IN_LANES = 3;

    /** {@link #AUTO}, unless {@code -Dantproof.kernel} says {@code scalar} or {@code vector}. */
    public static KernelKind best() {
        return switch (System.getProperty("antproof.kernel", "")) {
            case "scalar" -> SCALAR;
            case "vector" -> fastestWhenWarm();
            default -> AUTO;
        };
    }

    /** What {@link #AUTO} becomes on this JVM. */
    public static KernelKind fastestWhenWarm() {
        return SimdLoader.accelerator().isPresent() ? VECTOR : SCALAR;
    }

    Kernel create(Setup setup, TrailStore trails, Weights weights, ChoiceAudit audit) {
        if (setup.algorithm().choice().changesTrails()) {
            AcsMoves moves = new AcsMoves(setup, trails, weights, audit);
            return setup.instance() instanceof TourInstance tour
                            && tour.size() >= RankedRows.FEWEST_CITIES
                            && this != PLAIN
                    ? new AcsTourKernel(setup, moves, weights)
                    : new AcsKernel(setup, moves);
        }
        return this == PLAIN ? new PlainKernel(setup, trails, weights) : tuned(setup, weights);
    }

    private Kernel tuned(Setup setup, Weights weights) {
        Instance instance = setup.instance();
        int size = instance.size();
        if (instance instanceof TourInstance) {
            TourTables tables = setup.solved().tourTables();
            return size > TourKernel.MOST_CITIES
                    ? new LargeTourKernel(setup, weights)
                    : onWheels(setup, weights, tables.trail, wheels -> new TourKernel(tables, wheels));
        }
        if (instance instanceof QuadraticAssignment assignment && size <= Wheels.MOST_OPTIONS) {
            int[] trails = IntStream.range(0, size * size).toArray();
            return onWheels(setup, weights, trails, wheels -> new AssignmentKernel(assignment, wheels));
        }
        if (instance instanceof Knapsack knapsack) {
            return new KnapsackKernel(knapsack, weights);
        }
        return instance instanceof BitString ? new BitKernel(setup, weights) : new SequenceKernel(setup, weights);
    }

    private Kernel onWheels(Setup setup, Weights weights, int[] trails, Function<Wheels, Kernel> kernelOn) {
        int ants = setup.ants();
        Supplier<Kernel> scalar = () -> kernelOn.apply(new Wheels(weights, trails, ants));
        if (this == SCALAR || ants < FEWEST_ANTS_IN_LANES || setup.instance().size() > MOST_OPTIONS_IN_LANES) {
            return scalar.get();
        }
        Supplier<Kernel> vector = () -> SimdLoader.accelerator()
                .map(simd -> kernelOn.apply(simd.wheels(weights, trails, ants)))
                .orElseGet(scalar);
        return this == VECTOR || SCALAR_STEPS.get() >= WarmingKernel.STEPS_TO_PAY
                ? vector.get()
                : new WarmingKernel(scalar.get(), vector, SCALAR_STEPS);
    }
}
