package io.github.antproof.engine.probes;

import io.github.antproof.colony.model.OutgoingTrails;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.TrailStore;
import io.github.antproof.engine.SolutionTrails;
import java.util.Arrays;

/** Section V-B: whether, at every vertex, τ^α η^β is larger on the marked solution than off it. */
public final class HeuristicOrder {
    private static final double SMALLEST_BIAS = 1e-30;

    private final OutgoingTrails outgoing;
    /** η^(β/α), so that τ times this orders trails as τ^α η^β does. */
    private final double[] bias;

    private final double leastBias;
    /** Where the bias underflows, its logarithms; else empty. */
    private final double[] lnBias;

    private int suspect;

    public HeuristicOrder(Setup setup) {
        outgoing = setup.solved().outgoing();
        bias = setup.solved().heuristic().raisedTo(setup.beta() / setup.alpha());
        leastBias = Arrays.stream(bias).min().orElse(1);
        lnBias = leastBias < SMALLEST_BIAS
                ? setup.solved().heuristic().lnRaisedTo(setup.beta() / setup.alpha())
                : new double[0];
    }

    /** The marked solution must have just measured these trails. */
    public boolean above(SolutionTrails marked, TrailStore trails) {
        if (marked.onMin() * leastBias > marked.offMax()) {
            return true;
        }
        // The vertex that failed last time usually fails again.
        for (int tried = 0; tried < outgoing.count(); tried++) {
            if (!aboveAt(suspect, marked, trails)) {
                return false;
            }
            suspect = suspect + 1 == outgoing.count() ? 0 : suspect + 1;
        }
        return true;
    }

    private boolean aboveAt(int fan, SolutionTrails marked, TrailStore trails) {
        double leastOn = Double.POSITIVE_INFINITY;
        double greatestOff = Double.NEGATIVE_INFINITY;
        for (int trail : outgoing.trails(fan)) {
            double score = lnBias.length == 0 ? trails.get(trail) * bias[trail] : trails.ln(trail) + lnBias[trail];
            if (marked.on(trail)) {
                leastOn = score < leastOn ? score : leastOn;
            } else if (score > greatestOff) {
                greatestOff = score;
            }
        }
        return leastOn > greatestOff;
    }
}
