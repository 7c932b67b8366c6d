package io.github.antproof.colony.run;

import io.github.antproof.colony.model.ChoiceWeight;
import io.github.antproof.colony.model.Heuristic;
import io.github.antproof.colony.model.Power;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.theory.Logs;
import org.jspecify.annotations.Nullable;

/**
 * The numerators τ^α η^β of Equations 1 and 6, or a user's F(τ, η), one for each trail, computed once an iteration.
 *
 * <p>They are scaled so that none overflows. Where all the options of one choice underflow, {@link #gather} scales those
 * options again, from logarithms.
 */
public final class Weights {
    /** A total at least this large has lost nothing that matters to underflow. */
    static final double SAFE_TOTAL = 1e-150;

    private static final double LEAST_TOP = 1e-100;
    private static final double SMALLEST_BASE = 1e-290;

    final double[] weight;
    private final TrailStore trails;
    private final double alpha;
    private final double beta;
    private final Heuristic heuristic;
    private final double[] bias;
    private final Power power;
    private final @Nullable ChoiceWeight own;
    private final double usualTop;
    private final int[] changed;
    /** The store's slots as the last refresh saw them. */
    private final int[] wasIn;

    private int slots;
    private double sharedRaised = Double.NaN;
    private double scale = 1;
    private int changes;
    private long version;
    private long seenTrails = -1;

    public Weights(Setup setup, TrailStore trails) {
        this.trails = trails;
        alpha = setup.alpha();
        beta = setup.beta();
        heuristic = setup.solved().heuristic();
        bias = heuristic.raisedTo(beta);
        power = new Power(alpha);
        own = setup.algorithm().weight().orElse(null);
        weight = new double[trails.size()];
        usualTop = alpha == 1 && own == null ? Math.max(setup.tauMax(), LEAST_TOP) : 1;
        changed = new int[trails.size() + 1];
        wasIn = new int[trails.size() + 1];
    }

    /** Brings every weight up to date with the trails. */
    public void refresh() {
        if (trails.version() == seenTrails) {
            changes = 0;
            return;
        }
        seenTrails = trails.version();
        if (own != null) {
            refreshOwn(own);
            return;
        }
        setScale(alpha == 1 ? 1 : trails.largest());
        if (trails.sharing() && raised(TrailStore.SHARED) == sharedRaised) {
            refreshApart();
        } else {
            refreshAll();
        }
        version += changes > 0 ? 1 : 0;
    }

    /** The same for τ^α η^β, given a value that no trail will exceed before the next such call. */
    void refresh(double ceiling) {
        setScale(ceiling);
        refreshAll();
    }

    double refreshOne(int trail, int slot) {
        double fresh = raised(slot) * bias[trail];
        weight[trail] = fresh;
        return fresh;
    }

    /** Rises with each {@link #refresh()} that changes a weight. */
    long version() {
        return version;
    }

    /** How many weights the last {@link #refresh()} may have changed. */
    int changes() {
        return changes;
    }

    int changed(int index) {
        return changes == weight.length ? index : changed[index];
    }

    /** About the largest that a weight gets, and far above {@link #SAFE_TOTAL}. Nothing holds a weight to it. */
    double usualTop() {
        return usualTop;
    }

    private void setScale(double ceiling) {
        scale = ceiling > 0 ? ceiling : 1;
    }

    private void refreshAll() {
        changes = weight.length;
        if (trails.sharing()) {
            refreshBySlot();
        } else if (alpha == 1) {
            // In two steps, since the JIT makes no vector code of a loop that reads one place ahead.
            System.arraycopy(trails.value, 1, weight, 0, weight.length);
            for (int trail = 0; trail < weight.length; trail++) {
                weight[trail] *= bias[trail];
            }
        } else {
            for (int trail = 0; trail < weight.length; trail++) {
                refreshOne(trail, trail + 1);
            }
        }
    }

    private void refreshBySlot() {
        double shared = raised(TrailStore.SHARED);
        if (trails.firstSlot() == TrailStore.SHARED) {
            for (int trail = 0; trail < weight.length; trail++) {
                weight[trail] = shared * bias[trail];
            }
        }
        sharedRaised = shared;
        slots = trails.slots();
        for (int slot = 1; slot < slots; slot++) {
            int trail = trails.trailIn[slot];
            wasIn[slot] = trail;
            refreshOne(trail, slot);
        }
    }

    /** Visits only the trails that have a slot of their own, or had one the last time. */
    private void refreshApart() {
        int count = 0;
        int now = trails.slots();
        for (int slot = now; slot < slots; slot++) {
            count = noteIfShared(wasIn[slot], count);
        }
        for (int slot = 1; slot < now; slot++) {
            int trail = trails.trailIn[slot];
            if (wasIn[slot] != trail) {
                count = noteIfShared(wasIn[slot], count);
                wasIn[slot] = trail;
            }
            count = note(trail, raised(slot), count);
        }
        slots = now;
        changes = count;
    }

    private int noteIfShared(int trail, int count) {
        return trails.slotOf[trail] == TrailStore.SHARED ? note(trail, sharedRaised, count) : count;
    }

    /** Sets a weight, and returns the new length of the list of changes. Without a branch, which would be a toss-up. */
    private int note(int trail, double raised, int count) {
        double fresh = raised * bias[trail];
        long difference = Double.doubleToRawLongBits(fresh) ^ Double.doubleToRawLongBits(weight[trail]);
        weight[trail] = fresh;
        changed[count] = trail;
        return count + (int) (-difference >>> 63);
    }

    /** τ^α, scaled. */
    private double raised(int slot) {
        double tau = trails.value[slot];
        if (alpha == 1) {
            return tau;
        }
        double base = tau / scale;
        // A small α lifts even a sunk trail back into range.
        return base > SMALLEST_BASE
                ? power.of(base)
                : StrictMath.exp(alpha * (trails.lnInSlot(slot) - StrictMath.log(scale)));
    }

    private void refreshOwn(ChoiceWeight function) {
        double largest = 0;
        for (int trail = 0; trail < weight.length; trail++) {
            weight[trail] = function.of(trail, trails.get(trail));
            largest = Math.max(largest, weight[trail]);
        }
        for (int trail = 0; trail < weight.length; trail++) {
            weight[trail] /= largest;
        }
        changes = weight.length;
        version++;
    }

    /** The logarithm of a weight, up to a constant that all trails share. */
    public double ln(int trail) {
        if (own != null) {
            return StrictMath.log(own.of(trail, trails.get(trail)));
        }
        double ln = alpha * trails.ln(trail);
        return beta == 0 ? ln : ln + beta * StrictMath.log(heuristic.share(trail));
    }

    /** Writes numbers in proportion to the weights of the given trails into {@code out}, and returns their sum. */
    public double gather(int[] options, int offset, int count, double[] out) {
        double total = 0;
        for (int option = 0; option < count; option++) {
            out[option] = weight[options[offset + option]];
            total += out[option];
        }
        return total >= SAFE_TOTAL ? total : gatherFromLogarithms(options, offset, count, out);
    }

    private double gatherFromLogarithms(int[] options, int offset, int count, double[] out) {
        double top = Double.NEGATIVE_INFINITY;
        for (int option = 0; option < count; option++) {
            out[option] = ln(options[offset + option]);
            top = Math.max(top, out[option]);
        }
        double total = 0;
        for (int option = 0; option < count; option++) {
            out[option] = out[option] == top ? 1 : StrictMath.exp(out[option] - top);
            total += out[option];
        }
        return total;
    }

    /** The logarithm of one option's probability, however small it is. */
    public double lnProbability(int[] options, int count, int chosen) {
        double total = 0;
        for (int option = 0; option < count; option++) {
            total += weight[options[option]];
        }
        double its = weight[options[chosen]];
        if (its >= SAFE_TOTAL && its / total >= SMALLEST_BASE) {
            return StrictMath.log(its / total);
        }
        double lnOwn = ln(options[chosen]);
        double lnTotal = Double.NEGATIVE_INFINITY;
        for (int option = 0; option < count; option++) {
            double ln = ln(options[option]);
            lnTotal = Logs.add(lnTotal, ln == lnOwn ? 0 : ln - lnOwn);
        }
        return -lnTotal;
    }

    /**
     * The roulette wheel that every kernel follows: the first option whose running sum, taken in order, exceeds
     * {@code uniform} times the total.
     */
    static int spin(double[] shares, double total, double uniform) {
        double target = uniform * total;
        int chosen = 0;
        for (double sum = shares[0]; sum <= target; sum += shares[chosen]) {
            chosen++;
        }
        return chosen;
    }
}
