package io.github.antproof.claims.stats;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.math3.distribution.BinomialDistribution;

/** The assertion of every coverage test. A method that keeps its error rate fails one with a chance below 1e-4. */
public final class Coverage {
    private static final double FALSE_ALARM = 1e-4;

    private Coverage() {}

    public static void assertRare(long misses, int trials, double error) {
        int most = new BinomialDistribution(null, trials, error).inverseCumulativeProbability(1 - FALSE_ALARM);
        assertThat(misses)
                .as("misses in %d trials at a rate of %s", trials, error)
                .isLessThanOrEqualTo(most);
    }
}
