package io.github.antproof.claims.stats;

import java.util.OptionalLong;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToLongFunction;
import org.apache.commons.rng.UniformRandomProvider;

/** Made-up waits whose distribution is known. */
record WaitLaw(ToLongFunction<UniformRandomProvider> draw, LongToDoubleFunction longerThan, double mean) {
    static final long LONGEST_HORIZON = 1_000_000_000_000_000_000L;

    static WaitLaw geometric(double mean) {
        double lnMiss = StrictMath.log1p(-1 / mean);
        return new WaitLaw(
                random -> 1 + (long) (StrictMath.log1p(-random.nextDouble()) / lnMiss),
                t -> StrictMath.exp(t * lnMiss),
                mean);
    }

    /** From a million up, so that rounding does not move the mean. Its variance is infinite for an index up to 2. */
    static WaitLaw pareto(double index) {
        double least = 1e6;
        return new WaitLaw(
                random -> Math.round(least * StrictMath.pow(1 - random.nextDouble(), -1 / index)),
                t -> Math.min(1, StrictMath.pow(least / t, index)),
                least * index / (index - 1));
    }

    static WaitLaw constant(long wait) {
        return new WaitLaw(random -> wait, t -> t < wait ? 1 : 0, (double) wait);
    }

    /** A run follows the other law with this chance. */
    WaitLaw or(double chance, WaitLaw other) {
        return new WaitLaw(
                random -> (random.nextDouble() < chance ? other : this).draw.applyAsLong(random),
                t -> (1 - chance) * longerThan.applyAsDouble(t) + chance * other.longerThan.applyAsDouble(t),
                (1 - chance) * mean + chance * other.mean);
    }

    RunLengths sample(UniformRandomProvider random, int runs, long horizon) {
        RunLengths lengths = new RunLengths(horizon);
        for (int run = 0; run < runs; run++) {
            long wait = draw.applyAsLong(random);
            lengths.add(wait <= horizon ? OptionalLong.of(wait) : OptionalLong.empty());
        }
        return lengths;
    }

    double meanWithRestartAt(long period) {
        double spent = 0;
        for (long t = 0; t < period; t++) {
            spent += longerThan.applyAsDouble(t);
        }
        return spent / (1 - longerThan.applyAsDouble(period));
    }
}
