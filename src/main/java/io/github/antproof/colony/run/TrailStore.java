package io.github.antproof.colony.run;

import java.util.Arrays;

/**
 * The trails, numbered as the construction graph numbers them.
 *
 * <p>Most trails have one value: they started equal and got no deposit, or have fallen to the floor. They share one slot,
 * and each of the others has a slot of its own, so an update costs as much as there are slots in use.
 *
 * <p>Without a floor a trail soon falls below the range of a double, yet an ant that faces only such trails must still
 * choose in proportion. So a trail that gets too small sinks: it reads as 0, and lives on as a logarithm.
 */
public final class TrailStore {
    static final int SHARED = 0;
    private static final double SINKS_BELOW = 1e-270;
    private static final double SWEEP_BELOW = 1e-290;

    final int[] slotOf;
    /** The trail in each slot but the shared one. */
    final int[] trailIn;

    final double[] value;
    private final boolean floorless;
    /** For a sunk slot, ln τ minus {@link #lnKept}. */
    private final double[] depth;

    private int slots = 1;
    private long version;
    /** ln of the product of 1 − ρ over all evaporations since the first trail sank. */
    private double lnKept;
    /** No trail that has not sunk is below this. */
    private double lowest;

    private boolean anySunk;
    private double lastRho;
    private double lnLastKept;

    public TrailStore(int trails, boolean floorless) {
        this.floorless = floorless;
        slotOf = new int[trails];
        trailIn = new int[trails + 1];
        value = new double[trails + 1];
        depth = new double[floorless ? trails + 1 : 0];
    }

    public int size() {
        return slotOf.length;
    }

    public double get(int trail) {
        return value[slotOf[trail]];
    }

    /** ln τ, which is finite for a sunk trail too. */
    public double ln(int trail) {
        return lnInSlot(slotOf[trail]);
    }

    double lnInSlot(int slot) {
        return value[slot] > 0 || !anySunk ? StrictMath.log(value[slot]) : depth[slot] + lnKept;
    }

    public boolean anySunk() {
        return anySunk;
    }

    /** While this stays the same, so does every trail. */
    public long version() {
        return version;
    }

    /** The slots in use are those from {@link #firstSlot} to just below this. */
    int slots() {
        return slots;
    }

    /** The shared slot, unless every trail has left it. */
    int firstSlot() {
        return slots > slotOf.length ? SHARED + 1 : SHARED;
    }

    public double largest() {
        // Trails are never negative, so their bits order as they do, and compare faster.
        long largest = 0;
        for (int slot = firstSlot(); slot < slots; slot++) {
            largest = Math.max(largest, Double.doubleToRawLongBits(value[slot]));
        }
        return Double.longBitsToDouble(largest);
    }

    public double least() {
        long least = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);
        for (int slot = firstSlot(); slot < slots; slot++) {
            least = Math.min(least, Double.doubleToRawLongBits(value[slot]));
        }
        return Double.longBitsToDouble(least);
    }

    public double[] copy() {
        double[] copy = new double[size()];
        for (int trail = 0; trail < copy.length; trail++) {
            copy[trail] = get(trail);
        }
        return copy;
    }

    public void fill(double level) {
        version++;
        Arrays.fill(slotOf, SHARED);
        slots = 1;
        value[SHARED] = level;
        lowest = level;
        anySunk = false;
        lnKept = 0;
    }

    public void load(double[] values) {
        double least = Double.MAX_VALUE;
        for (int trail = 0; trail < size(); trail++) {
            least = values[trail] < least ? values[trail] : least;
        }
        fill(least);
        for (int trail = 0; trail < size(); trail++) {
            if (values[trail] != least) {
                value[ownSlot(trail)] = values[trail];
            }
        }
    }

    private int ownSlot(int trail) {
        int slot = slotOf[trail];
        if (slot == SHARED) {
            slot = slots++;
            move(trail, SHARED, slot);
        }
        return slot;
    }

    /** Returns a trail to the shared slot, and fills its own with the last. */
    private void share(int slot) {
        int trail = trailIn[slot];
        slots--;
        move(trailIn[slots], slots, slot);
        slotOf[trail] = SHARED;
    }

    private void move(int trail, int from, int to) {
        slotOf[trail] = to;
        trailIn[to] = trail;
        value[to] = value[from];
        if (floorless) {
            depth[to] = depth[from];
        }
    }

    void evaporate(double rho) {
        version++;
        double kept = 1 - rho;
        if (floorless) {
            followDecay(rho);
        }
        for (int slot = 0; slot < slots; slot++) {
            value[slot] *= kept;
        }
    }

    private void followDecay(double rho) {
        if (lowest * (1 - rho) < SWEEP_BELOW) {
            for (int slot = firstSlot(); slot < slots; slot++) {
                if (value[slot] > 0 && value[slot] < SINKS_BELOW) {
                    depth[slot] = StrictMath.log(value[slot]) - lnKept;
                    value[slot] = 0;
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
        version++;
        for (int index = walk.trailCount() - 1; index >= 0; index--) {
            value[ownSlot(walk.trail(index))] += amount;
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
        version++;
        int slot = ownSlot(trail);
        value[slot] += share * (target - value[slot]);
    }

    void raiseTo(double floor) {
        version++;
        if (floor == 0) {
            return;
        }
        double shared = Math.max(floor, value[SHARED]);
        value[SHARED] = shared;
        for (int slot = slots - 1; slot > SHARED; slot--) {
            if (value[slot] <= shared) {
                value[slot] = Math.max(floor, value[slot]);
                if (value[slot] == shared) {
                    share(slot);
                }
            }
        }
        lowest = Math.min(lowest, floor);
    }

    void lowerTo(double cap) {
        version++;
        for (int slot = 0; slot < slots; slot++) {
            if (value[slot] > cap) {
                value[slot] = cap;
            }
        }
        lowest = Math.min(lowest, cap);
    }

    /** A sunk trail reads as 0, so writing 0 leaves it as it is. */
    void set(int trail, double level) {
        version++;
        if (level == get(trail)) {
            return;
        }
        int slot = ownSlot(trail);
        value[slot] = level;
        if (level > 0) {
            lowest = Math.min(lowest, level);
        } else if (floorless) {
            depth[slot] = Double.NEGATIVE_INFINITY;
        }
    }
}
