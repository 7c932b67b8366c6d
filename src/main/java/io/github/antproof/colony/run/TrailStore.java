package io.github.antproof.colony.run;

import java.util.Arrays;

/**
 * The trails as one flat array, numbered as the construction graph numbers them.
 *
 * <p>Without a floor a trail soon falls below the range of a double, yet an ant that faces only such trails must still
 * choose in proportion. So a trail that gets too small sinks: it reads as 0, and lives on as a logarithm.
 */
public final class TrailStore {
    private static final double SINKS_BELOW = 1e-270;
    private static final double SWEEP_BELOW = 1e-290;

    final double[] tau;
    private final boolean floorless;
    /** For a sunk trail, ln τ minus {@link #lnKept}. */
    private final double[] depth;
    /** ln of the product of 1 − ρ over all evaporations since the first trail sank. */
    private double lnKept;
    /** No trail that has not sunk is below this. */
    private double lowest;

    private boolean anySunk;
    private double lastRho;
    private double lnLastKept;

    public TrailStore(int trails, boolean floorless) {
        this.floorless = floorless;
        tau = new double[trails];
        depth = new double[floorless ? trails : 0];
    }

    public int size() {
        return tau.length;
    }

    public double get(int trail) {
        return tau[trail];
    }

    /** ln τ, which is finite for a sunk trail too. */
    public double ln(int trail) {
        return tau[trail] > 0 || !anySunk ? StrictMath.log(tau[trail]) : depth[trail] + lnKept;
    }

    public boolean anySunk() {
        return anySunk;
    }

    public double largest() {
        // Trails are never negative, so their bits order as they do, and compare faster.
        long largest = 0;
        for (double value : tau) {
            largest = Math.max(largest, Double.doubleToRawLongBits(value));
        }
        return Double.longBitsToDouble(largest);
    }

    public double[] copy() {
        return tau.clone();
    }

    public void fill(double value) {
        Arrays.fill(tau, value);
        surface(value);
    }

    public void load(double[] values) {
        System.arraycopy(values, 0, tau, 0, tau.length);
        surface(floorless ? Arrays.stream(values).min().orElse(1) : 0);
    }

    private void surface(double newLowest) {
        lowest = newLowest;
        anySunk = false;
        lnKept = 0;
    }

    void evaporate(double rho) {
        double kept = 1 - rho;
        if (floorless) {
            followDecay(rho);
        }
        for (int trail = 0; trail < tau.length; trail++) {
            tau[trail] *= kept;
        }
    }

    private void followDecay(double rho) {
        if (lowest * (1 - rho) < SWEEP_BELOW) {
            for (int trail = 0; trail < tau.length; trail++) {
                if (tau[trail] > 0 && tau[trail] < SINKS_BELOW) {
                    depth[trail] = StrictMath.log(tau[trail]) - lnKept;
                    tau[trail] = 0;
                    anySunk = true;
                }
            }
            lowest = SINKS_BELOW;
        }
        lowest *= 1 - rho;
        if (anySunk) {
            if (rho != lastRho) {
                lastRho = rho;
                lnLastKept = StrictMath.log1p(-rho);
            }
            lnKept += lnLastKept;
        }
    }

    void deposit(Walk walk, double amount) {
        for (int index = walk.trailCount() - 1; index >= 0; index--) {
            tau[walk.trail(index)] += amount;
        }
        if (amount < lowest && amount > 0) {
            lowest = amount;
        }
    }

    void blend(Walk walk, double share, double target) {
        for (int index = walk.trailCount() - 1; index >= 0; index--) {
            blend(walk.trail(index), share, target);
        }
        lowest = Math.min(lowest, share * target);
    }

    /** In this form a trail that is at the target stays there to the last bit, and so stays tied with its like. */
    void blend(int trail, double share, double target) {
        tau[trail] += share * (target - tau[trail]);
    }

    void raiseTo(double floor) {
        if (floor > 0) {
            for (int trail = 0; trail < tau.length; trail++) {
                tau[trail] = Math.max(floor, tau[trail]);
            }
            lowest = Math.min(lowest, floor);
        }
    }

    void lowerTo(double cap) {
        for (int trail = 0; trail < tau.length; trail++) {
            tau[trail] = Math.min(cap, tau[trail]);
        }
        lowest = Math.min(lowest, cap);
    }

    /** A sunk trail reads as 0, so writing 0 leaves it as it is. */
    void set(int trail, double value) {
        if (value > 0) {
            lowest = Math.min(lowest, value);
        } else if (floorless && tau[trail] > 0) {
            depth[trail] = Double.NEGATIVE_INFINITY;
        }
        tau[trail] = value;
    }
}
