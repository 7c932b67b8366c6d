package io.github.antproof.colony.run;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * A scalar kernel that gives way to the vector one, once this JVM has made enough steps for that to pay. Loading and
 * compiling vector code takes a second or two, which a small experiment would never win back.
 */
final class WarmingKernel implements Kernel {
    static final long STEPS_TO_PAY = 50_000_000;
    /** Threads would queue for a counter that they wrote in every iteration. */
    private static final long STEPS_PER_REPORT = 1 << 14;

    private final AtomicLong stepsOfAll;
    private final Supplier<Kernel> vector;
    private Kernel current;
    private boolean warm;
    private long unreported;

    WarmingKernel(Kernel scalar, Supplier<Kernel> vector, AtomicLong stepsOfAll) {
        this.vector = vector;
        this.stepsOfAll = stepsOfAll;
        current = scalar;
    }

    @Override
    public void construct(long iterationKey, Walk[] ants) {
        if (!warm) {
            count((long) ants.length * ants[0].sequence.length);
        }
        current.construct(iterationKey, ants);
    }

    private void count(long steps) {
        unreported += steps;
        if (unreported >= STEPS_PER_REPORT) {
            warm = stepsOfAll.addAndGet(unreported) >= STEPS_TO_PAY;
            unreported = 0;
            current = warm ? vector.get() : current;
        }
    }
}
