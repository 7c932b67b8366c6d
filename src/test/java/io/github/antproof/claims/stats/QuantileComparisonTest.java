package io.github.antproof.claims.stats;

import static io.github.antproof.claims.stats.WaitLaw.LONGEST_HORIZON;
import static io.github.antproof.claims.stats.WaitLaw.constant;
import static io.github.antproof.claims.stats.WaitLaw.geometric;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class QuantileComparisonTest {
    private static final int TRIALS = 500;
    private static final double LEVEL = 0.1;

    private final UniformRandomProvider random = new SplitMix64(1L);

    /** Pairs with the same quantile: of one law, of unlike shapes, and with a horizon that hides it in the first. */
    static Stream<Arguments> equalQuantiles() {
        return Stream.of(
                arguments(0.5, geometric(1e6), geometric(1e6), LONGEST_HORIZON),
                arguments(0.99, geometric(1e6), geometric(1e6), LONGEST_HORIZON),
                arguments(0.9, geometric(3), geometric(3), LONGEST_HORIZON),
                arguments(0.5, geometric(1000), constant(693), LONGEST_HORIZON),
                arguments(0.5, constant(693), geometric(1000), LONGEST_HORIZON),
                arguments(0.9, geometric(1000), geometric(1000), 100));
    }

    @ParameterizedTest
    @MethodSource("equalQuantiles")
    void falseAlarmsKeepToTheLevel(double share, WaitLaw first, WaitLaw second, long firstHorizon) {
        QuantileComparison test = new QuantileComparison(share, 2, LEVEL);
        long alarms = IntStream.range(0, TRIALS)
                .filter(trial -> test.slower(
                        first.sample(random, 200, firstHorizon), second.sample(random, 300, LONGEST_HORIZON)))
                .count();
        Coverage.assertRare(alarms, TRIALS, LEVEL);
    }

    /** Each difference is more than ten standard errors wide. */
    @Test
    void theFasterByMedianMayBeTheSlowerAt99Percent() {
        RunLengths risky = geometric(10).or(0.1, geometric(1e9)).sample(random, 2000, 5000);
        RunLengths steady = geometric(100).sample(random, 2000, 5000);
        assertThat(new QuantileComparison(0.5, 2, 1e-4).slower(steady, risky)).isTrue();
        assertThat(new QuantileComparison(0.5, 2, 1e-4).slower(risky, steady)).isFalse();
        assertThat(new QuantileComparison(0.99, 2, 1e-4).slower(risky, steady)).isTrue();
        assertThat(new QuantileComparison(0.99, 2, 1e-4).slower(steady, risky)).isFalse();
    }

    @Test
    void theUsual1000RunsShowAWideGapAt99PercentAmong50Cells() {
        assertThat(new QuantileComparison(0.99, 50, 0.01)
                        .slower(
                                geometric(1e6).sample(random, 1000, LONGEST_HORIZON),
                                geometric(1e3).sample(random, 1000, LONGEST_HORIZON)))
                .isTrue();
    }

    @Test
    void tooFewRunsShowNothingAt99Percent() {
        assertThat(new QuantileComparison(0.99, 2, 0.01)
                        .slower(
                                constant(1000).sample(random, 20, 5000),
                                constant(1).sample(random, 20, 5000)))
                .isFalse();
    }
}
