package io.github.antproof.engine.skip;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.TrailStore;
import io.github.antproof.colony.run.Weights;
import io.github.antproof.problem.Solution;
import io.github.antproof.theory.Proposition1;
import java.util.Arrays;

/** The fixed point of the update while ŝ alone deposits: g(ŝ)/ρ or the cap on ŝ, and the floor elsewhere. */
final class SettledTrails {
    private SettledTrails() {}

    static double[] of(Setup setup, Solution best) {
        double reward = setup.reward().at(best.cost());
        double floor = setup.algorithm().limits().floor().after(1, reward);
        double on = Math.max(floor, Math.min(setup.tauMax(), Proposition1.tauMax(reward, setup.rho())));
        double[] values = new double[setup.graph().trails()];
        Arrays.fill(values, floor);
        int[] sequence = best.sequence();
        int[] trails = new int[sequence.length];
        for (int index = setup.graph().trailsOf(sequence, sequence.length, trails) - 1; index >= 0; index--) {
            values[trails[index]] = on;
        }
        return values;
    }

    static Weights weights(Setup setup, Solution best) {
        TrailStore trails = new TrailStore(setup.graph().trails(), false);
        trails.load(of(setup, best));
        Weights weights = new Weights(setup, trails);
        weights.refresh();
        return weights;
    }

    /** τ^α η^β of each trail, as a share of the largest. */
    static double[] shares(Setup setup, Solution best) {
        double[] ln = new double[setup.graph().trails()];
        Arrays.setAll(ln, weights(setup, best)::ln);
        double top = Arrays.stream(ln).max().orElseThrow();
        return Arrays.stream(ln).map(value -> StrictMath.exp(value - top)).toArray();
    }
}
