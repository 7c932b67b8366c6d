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

    private static final double SMALLEST_BASE = 1e-290;

    final double[] weight;
    private final TrailStore trails;
    private final double alpha;
    private final double beta;
    private final Heuristic heuristic;
    private final double[] bias;
    private final Power power;
    private final @Nullable ChoiceWeight own;
    private double scale = 1;

    public Weights(Setup setup, TrailStore trails) {
        this.trails = trails;
        alpha = setup.alpha();
        beta = setup.beta();
        heuristic = setup.solved().heuristic();
        bias = heuristic.raisedTo(beta);
        power = new Power(alpha);
        own = setup.algorithm().weight().orElse(null);
        weight = new double[trails.size()];
    }

    /** Brings every weight up to date with the trails. */
    public void refresh() {
        if (own == null) {
            refresh(alpha == 1 ? 1 : trails.largest());
            return;
        }
        double largest = 0;
        for (int trail = 0; trail < weight.length; trail++) {
            weight[trail] = own.of(trail, trails.tau[trail]);
            largest = Math.max(largest, weight[trail]);
        }
        for (int trail = 0; trail < weight.length; trail++) {
            weight[trail] /= largest;
        }
    }

    /** The same for τ^α η^β, given a value that no trail will exceed before the next such call. */
    void refresh(double ceiling) {
        scale = ceiling > 0 ? ceiling : 1;
        if (alpha == 1) {
            double[] tau = trails.tau;
            for (int trail = 0; trail < weight.length; trail++) {
                weight[trail] = tau[trail] * bias[trail];
            }
        } else {
            for (int trail = 0; trail < weight.length; trail++) {
                refreshOne(trail);
            }
        }
    }

    void refreshOne(int trail) {
        double tau = trails.tau[trail];
        if (alpha == 1) {
            weight[trail] = tau * bias[trail];
            return;
        }
        double base = tau / scale;
        // A small α lifts even a sunk trail back into range.
        double raised = base > SMALLEST_BASE
                ? power.of(base)
                : StrictMath.exp(alpha * (trails.ln(trail) - StrictMath.log(scale)));
        weight[trail] = raised * bias[trail];
    }

    /** The logarithm of a weight, up to a constant that all trails share. */
    public double ln(int trail) {
        if (own != null) {
            return StrictMath.log(own.of(trail, trails.tau[trail]));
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
