package io.github.antproof.engine.skip;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.Weights;
import io.github.antproof.problem.Solution;
import java.util.Arrays;

/** The chances, as logarithms, that an ant on settled trails takes a bit of ŝ or the other one. */
record BitFlip(double lnKept, double lnFlipped) {
    static BitFlip on(Setup setup, Solution best) {
        Weights weights = SettledTrails.weights(setup, best);
        int component = best.sequence()[0];
        double lnOdds = weights.ln(component ^ 1) - weights.ln(component);
        double lnKept = -StrictMath.log1p(StrictMath.exp(lnOdds));
        return new BitFlip(lnKept, lnKept + lnOdds);
    }

    /** The binomial chances of 0, 1, … flips, up to the last that a double can hold. */
    double[] amongSoMany(int bits) {
        double[] chances = new double[bits + 1];
        double lnWays = 0;
        int last = 0;
        for (int flips = 0; flips <= bits && (chances[last] == 0 || last == flips - 1); flips++) {
            chances[flips] = StrictMath.exp(lnWays + flips * lnFlipped + (bits - flips) * lnKept);
            last = chances[flips] > 0 ? flips : last;
            lnWays += StrictMath.log((bits - flips) / (flips + 1.0));
        }
        return Arrays.copyOf(chances, last + 1);
    }
}
