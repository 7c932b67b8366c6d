package io.github.antproof.colony.run;

import io.github.antproof.colony.model.Setup;
import java.util.Arrays;

/**
 * The trails, numbered as the construction graph numbers them.
 *
 * <p>On a large problem most trails have one value: they got no deposit, or have fallen to the floor. They share one slot,
 * and each of the others has its own, so an update costs as much as there are slots in use. Where trails are few, that
 * bookkeeping costs more than it saves, and trail i stays in slot i + 1.
 *
 * <p>Without a floor a trail soon falls below the range of a double, yet an ant that faces only such trails must still
 * choose in proportion. So a trail that gets too small sinks: it reads as 0, and lives on as a logarithm.
 */
public final class TrailStore {
    static final int SHARED = 0;
    private static final int FEWEST_TO_SHARE = 257;
    private static final double SINKS_BELOW = 1e-270;
    private static final double SWEEP_BELOW = 1e-290;

    final int[] slotOf;
    /** The trail in each slot but the shared one. */
    final int[] trailIn;

    final double[] value;
    private final boolean sharing;
    private final boolean floorless;
    /** For a sunk slot, ln τ minus {@link #lnKept}. */
    private final double[] depth;

    private int slots;
    private long version;
    /** ln of the product of 1 − ρ over all evaporations since the first trail sank. */
    private double lnKept;
    /** No trail that has not sunk is below this. */
    private double lowest;

    private boolean anySunk;
    private double lastRho;
    private double lnLastKept;

    public TrailStore(int trails, boolean floorless) {
        this(trails, floorless ? Kind.FLOORLESS : Kind.PLAIN);
    }

    TrailStore(int trails, Kind kind) {
        floorless = kind == Kind.FLOORLESS;
        sharing = kind == Kind.SHARING;
        slotOf = new int[trails];
        trailIn = new int[trails + 1];
        value = new double[trails + 1];
        depth = new double[floorless ? trails + 1 : 0];
        slots = 1;
        for (int trail = 0; trail < trails && !sharing; trail++) {
            ownSlot(trail);
        }
    }

    /** Trails either sink, or share a slot, or do neither. */
    enum Kind {
        PLAIN,
        SHARING,
        FLOORLESS;

        static Kind of(Setup setup) {
            if (setup.tauMin() == 0) {
                return FLOORLESS;
            }
            // A bit string has half its trails on each solution, so with few ants there is little to save.
            boolean sparse = setup.graph().trails() > 4L * setup.instance().maxLength() || setup.ants() > 2;
            return sparse && setup.graph().trails() >= FEWEST_TO_SHARE ? SHARING : PLAIN;
        }
    }

    boolean sharing() {
        return sharing;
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
        if (sharing) {
            Arrays.fill(slotOf, SHARED);
            slots = 1;
        }
        Arrays.fill(value, 0, slots, level);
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
    }

    void evaporate(double rho) {
        version++;
        double kept = 1 - rho;
        if (floorless) {
            // No trail is in this slot, and on its way to 0 it would make every multiplication slow.
            value[SHARED] = 0;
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

    /** Returns the slot. In this form a trail at the target stays there to the last bit, and so tied with its like. */
    int blend(int trail, double share, double target) {
        version++;
        // A shared slot at the target does not move, so the trail can stay in it; to ask where it is would be a
        // toss-up.
        int slot = value[SHARED] == target ? slotOf[trail] : ownSlot(trail);
        value[slot] += share * (target - value[slot]);
        return slot;
    }

    void raiseTo(double floor) {
        version++;
        if (floor == 0) {
            return;
        }
        lowest = Math.min(lowest, floor);
        if (!sharing) {
            for (int slot = 0; slot < value.length; slot++) {
                value[slot] = Math.max(floor, value[slot]);
            }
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
    }

    void lowerTo(double cap) {
        version++;
        for (int slot = 0; slot < slots; slot++) {
            value[slot] = Math.min(cap, value[slot]);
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
