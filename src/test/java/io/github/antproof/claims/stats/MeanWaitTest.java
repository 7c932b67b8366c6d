package io.github.antproof.claims.stats;

import static io.github.antproof.claims.stats.WaitLaw.LONGEST_HORIZON;
import static io.github.antproof.claims.stats.WaitLaw.geometric;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MeanWaitTest {
    private static final int TRIALS = 400;
    private static final double ERROR = 0.05;

    private final UniformRandomProvider random = new SplitMix64(1L);

    /** The last three are a trap that one run in 20 falls into, a staircase of traps, and an infinite variance. */
    static Stream<WaitLaw> laws() {
        return Stream.of(
                geometric(3),
                geometric(1e16),
                geometric(20).or(0.05, geometric(1e9)),
                geometric(20).or(0.5, geometric(1e5).or(0.3, geometric(1e7).or(0.2, geometric(1e9)))),
                WaitLaw.pareto(1.5));
    }

    private static RunLengths lengths(long horizon, long... waits) {
        RunLengths lengths = new RunLengths(horizon);
        LongStream.of(waits).forEach(t -> lengths.add(t > horizon ? OptionalLong.empty() : OptionalLong.of(t)));
        return lengths;
    }

    @ParameterizedTest
    @MethodSource("laws")
    void eachEndOfTheMeansIntervalKeepsItsCoverage(WaitLaw law) {
        List<Interval> intervals = Stream.generate(() -> law.sample(random, 200, LONGEST_HORIZON))
                .limit(TRIALS)
                .map(sample -> MeanWait.of(sample).interval(ERROR).orElseThrow())
                .toList();
        Coverage.assertRare(
                intervals.stream().filter(ends -> ends.lower() > law.mean()).count(), TRIALS, ERROR / 2);
        Coverage.assertRare(
                intervals.stream().filter(ends -> ends.upper() < law.mean()).count(), TRIALS, ERROR / 2);
    }

    @Test
    void onALightTailTheIntervalIsAtMostTwiceTheNormalOne() {
        Interval interval = MeanWait.of(geometric(1000).sample(random, 10_000, LONGEST_HORIZON))
                .interval(0.01)
                .orElseThrow();
        double normalWidth = 2 * 2.576 * 1000 / Math.sqrt(10_000);
        assertThat(interval.upper() - interval.lower()).isBetween(normalWidth, 2 * normalWidth);
    }

    @Test
    void aCensoredRunTakesAwayTheMeanAndSpendsTheHorizon() {
        MeanWait wait = MeanWait.of(lengths(10, 0, 4, 10, 11, 99));
        assertThat(wait.mean()).isEmpty();
        assertThat(wait.interval(ERROR)).isEmpty();
        assertThat(wait.perSuccess()).hasValue((0 + 4 + 10 + 10 + 10) / 3.0);
        assertThat(MeanWait.of(lengths(10, 11)).perSuccess()).isEmpty();
    }

    @Test
    void sumsBeyondALongAreExact() {
        MeanWait wait = MeanWait.of(WaitLaw.constant(LONGEST_HORIZON).sample(random, 1000, LONGEST_HORIZON));
        assertThat(wait.mean()).hasValue(1e18);
        assertThat(wait.atLeast(ERROR)).isBetween(0.99e18, 1e18);
    }

    @Test
    void runsThatAllStartAtAnOptimumWaitForNothing() {
        RunLengths lengths = lengths(10, 0, 0, 0, 0);
        assertThat(MeanWait.of(lengths).interval(ERROR).orElseThrow()).satisfies(interval -> {
            assertThat(interval.lower()).isZero();
            assertThat(interval.upper()).isPositive();
        });
        assertThat(Restart.of(lengths, ERROR).orElseThrow()).satisfies(restart -> {
            assertThat(restart.period()).isOne();
            assertThat(restart.mean()).hasValue(0);
            assertThat(restart.gain()).isEmpty();
        });
    }

    @Test
    void thePeriodComesFromTheOddRunsAndItsMeanFromTheEvenOnes() {
        Restart restart = Restart.of(lengths(9000, 5, 2, 5, 4, 5, 8000, 8000, 8000), ERROR)
                .orElseThrow();
        assertThat(restart.period()).isEqualTo(5);
        assertThat(restart.mean()).hasValue((2 + 4 + 5 + 5) / 2.0);
        assertThat(restart.gain()).hasValue((2 + 4 + 8000 + 8000) / 4.0 / 8);
        assertThat(Restart.of(lengths(9, 5), ERROR)).isEmpty();
        assertThat(Restart.of(lengths(9, 5, 10), ERROR).orElseThrow().mean()).isEmpty();
    }

    @Test
    void restartsEscapeATrapAtCloseToTheBestPeriod() {
        WaitLaw law = geometric(20).or(0.6, geometric(1e9));
        double best = LongStream.range(1, 200)
                .mapToDouble(law::meanWithRestartAt)
                .min()
                .orElseThrow();
        Restart restart = Restart.of(law.sample(random, 40_000, 1000), 1e-4).orElseThrow();
        assertThat(restart.helps()).isTrue();
        assertThat(law.meanWithRestartAt(restart.period()))
                .isCloseTo(best, withinPercentage(20))
                .isBetween(restart.interval().lower(), restart.interval().upper());
    }

    /** A geometric wait has no memory, so every period gives its mean. */
    @Test
    void restartsAreNotFoundToHelpWhereTheyCannot() {
        List<Restart> restarts = Stream.generate(() -> geometric(50).sample(random, 200, 400))
                .limit(TRIALS)
                .map(sample -> Restart.of(sample, ERROR).orElseThrow())
                .toList();
        Coverage.assertRare(restarts.stream().filter(Restart::helps).count(), TRIALS, ERROR);
        Coverage.assertRare(
                restarts.stream()
                        .map(Restart::interval)
                        .filter(ends -> ends.lower() > 50 || ends.upper() < 50)
                        .count(),
                TRIALS,
                ERROR);
    }
}
