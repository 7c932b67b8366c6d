package io.github.antproof.engine;

import io.github.antproof.colony.run.TrailStore;
import io.github.antproof.colony.run.Walk;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.Solution;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One solution's trails set apart from the others, with the extremes of both kinds. */
public final class SolutionTrails {
    private final ConstructionGraph graph;
    private final boolean[] on;
    /** The trails on the solution, and after them those off it. */
    private final int[] order;

    private final int[] scratch;
    private @Nullable Solution solution;
    private int onCount;
    private double cost;
    private double onMin;
    private double onMax;
    private double offMin;
    private double offMax;

    public SolutionTrails(ConstructionGraph graph) {
        this.graph = graph;
        on = new boolean[graph.trails()];
        order = new int[on.length];
        scratch = new int[graph.instance().maxLength()];
    }

    public void mark(Solution solution) {
        int[] sequence = solution.sequence();
        this.solution = solution;
        cost = solution.cost();
        onCount = graph.trailsOf(sequence, sequence.length, order);
        Arrays.fill(on, false);
        for (int index = 0; index < onCount; index++) {
            on[order[index]] = true;
        }
        for (int trail = 0, next = onCount; trail < on.length; trail++) {
            if (!on[trail]) {
                order[next++] = trail;
            }
        }
    }

    /** The solution that was marked last. */
    public Solution solution() {
        return Objects.requireNonNull(solution);
    }

    public boolean on(int trail) {
        return on[trail];
    }

    public int onCount() {
        return onCount;
    }

    public boolean anyOff() {
        return onCount < on.length;
    }

    /** Whether a sequence of this cost is the marked solution. */
    public boolean matches(int[] sequence, int length, double itsCost) {
        if (itsCost != cost || graph.trailsOf(sequence, length, scratch) != onCount) {
            return false;
        }
        for (int index = 0; index < onCount; index++) {
            if (!on[scratch[index]]) {
                return false;
            }
        }
        return true;
    }

    public boolean matches(Walk ant) {
        if (ant.cost() != cost || ant.trailCount() != onCount) {
            return false;
        }
        for (int index = 0; index < onCount; index++) {
            if (!on[ant.trail(index)]) {
                return false;
            }
        }
        return true;
    }

    /** Trails at one value on the solution and at another off it. */
    public double[] trailsAt(double onValue, double offValue) {
        double[] values = new double[on.length];
        Arrays.setAll(values, trail -> on[trail] ? onValue : offValue);
        return values;
    }

    /** Finds the four extremes. Where there is no trail of a kind, its least is infinite and its greatest 0. */
    public void measure(TrailStore trails) {
        measure(trails, 0, onCount);
        onMin = offMin;
        onMax = offMax;
        measure(trails, onCount, order.length);
    }

    private void measure(TrailStore trails, int from, int to) {
        // Trails are never negative, so their bits order as they do, and compare faster.
        long least = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);
        long greatest = 0;
        for (int index = from; index < to; index++) {
            long bits = Double.doubleToRawLongBits(trails.get(order[index]));
            least = Math.min(least, bits);
            greatest = Math.max(greatest, bits);
        }
        offMin = Double.longBitsToDouble(least);
        offMax = Double.longBitsToDouble(greatest);
    }

    public double onMin() {
        return onMin;
    }

    public double onMax() {
        return onMax;
    }

    public double offMin() {
        return offMin;
    }

    public double offMax() {
        return offMax;
    }

    /** Theorem 2's conclusion, at the last measurement. */
    public boolean above() {
        return onMin > offMax;
    }
}
