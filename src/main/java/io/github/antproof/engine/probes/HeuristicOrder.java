package io.github.antproof.engine.probes;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.TrailStore;
import io.github.antproof.engine.SolutionKey;
import io.github.antproof.engine.SolutionTrails;
import io.github.antproof.problem.Solution;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Section V-B: whether, in every choice on the way to a solution, τ^α η^β is larger on it than off it. */
public final class HeuristicOrder {
    private static final double SMALLEST_BIAS = 1e-30;

    private final Setup setup;
    private List<Rivals> choices = List.of();
    private @Nullable SolutionKey followed;
    /** η^(β/α), so that τ times this orders trails as τ^α η^β does. */
    private final double[] bias;

    private final double leastBias;
    /** Where the bias underflows, its logarithms; else empty. */
    private final double[] lnBias;

    private @Nullable Solution lastMarked;
    private int suspect;

    public HeuristicOrder(Setup setup) {
        this.setup = setup;
        bias = setup.solved().heuristic().raisedTo(setup.beta() / setup.alpha());
        leastBias = Arrays.stream(bias).min().orElse(1);
        lnBias = leastBias < SMALLEST_BIAS
                ? setup.solved().heuristic().lnRaisedTo(setup.beta() / setup.alpha())
                : new double[0];
    }

    /** Whether release 1, which took every outgoing trail for a rival, measured the same in this setup. */
    public static boolean asInFormat1(Setup setup) {
        return setup.beta() == 0 || Rivals.areAllOutgoing(setup);
    }

    private void follow(Solution solution) {
        SolutionKey key = SolutionKey.of(setup.graph(), solution.sequence(), solution.cost());
        if (!key.equals(followed)) {
            followed = key;
            choices = Rivals.of(setup, solution);
            suspect = 0;
        }
    }

    /** The marked solution must have just measured these trails. */
    public boolean above(SolutionTrails marked, TrailStore trails) {
        if (marked.onMin() * leastBias > marked.offMax()) {
            return true;
        }
        if (!marked.solution().equals(lastMarked)) {
            lastMarked = marked.solution();
            follow(lastMarked);
        }
        // The choice that failed last time usually fails again.
        for (int tried = 0; tried < choices.size(); tried++) {
            if (!aboveIn(choices.get(suspect), trails)) {
                return false;
            }
            suspect = suspect + 1 == choices.size() ? 0 : suspect + 1;
        }
        return true;
    }

    private boolean aboveIn(Rivals rivals, TrailStore trails) {
        double leastOn = Double.POSITIVE_INFINITY;
        for (int trail : rivals.on()) {
            leastOn = Math.min(leastOn, score(trail, trails));
        }
        for (int trail : rivals.off()) {
            if (score(trail, trails) >= leastOn) {
                return false;
            }
        }
        return true;
    }

    private double score(int trail, TrailStore trails) {
        return lnBias.length == 0 ? trails.get(trail) * bias[trail] : trails.ln(trail) + lnBias[trail];
    }
}
