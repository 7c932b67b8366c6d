package io.github.antproof.claims.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.interval.ClopperPearsonInterval;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatisticsTest {
    private static final long CENSORED = -1;

    private static RunLengths lengths(long horizon, long... tStars) {
        RunLengths lengths = new RunLengths(horizon);
        Arrays.stream(tStars).forEach(t -> lengths.add(t == CENSORED ? OptionalLong.empty() : OptionalLong.of(t)));
        return lengths;
    }

    @ParameterizedTest
    @CsvSource({"1, 2", "1, 10", "5, 10", "9, 10", "700, 2000"})
    void theIntervalIsClopperAndPearsons(int successes, int trials) {
        ConfidenceInterval expected = new ClopperPearsonInterval().createInterval(trials, successes, 0.99);
        assertThat(Binomial.interval(successes, trials, 0.01).lower())
                .isCloseTo(expected.getLowerBound(), within(1e-8));
        assertThat(Binomial.interval(successes, trials, 0.01).upper())
                .isCloseTo(expected.getUpperBound(), within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 100, 10_000_000, 1_000_000_000})
    void theIntervalHasItsClosedFormAtTheEnds(long trials) {
        double reach = -StrictMath.expm1(StrictMath.log(0.005) / trials);
        assertThat(Binomial.interval(0, trials, 0.01).lower()).isZero();
        assertThat(Binomial.interval(0, trials, 0.01).upper()).isCloseTo(reach, withinPercentage(1e-3));
        assertThat(Binomial.interval(trials, trials, 0.01).upper()).isOne();
    }

    @Test
    void theTailIsBinomialAndHoeffdingsIsNeverBelowIt() {
        double tail = new BinomialDistribution(200, 0.3).cumulativeProbability(41);
        assertThat(Binomial.atMost(41, 200, 0.7)).isCloseTo(tail, withinPercentage(1e-9));
        assertThat(BoundedMean.atMost(41 / 200.0, 200, 0.3)).isBetween(tail, 10 * tail);
        assertThat(BoundedMean.interval(0, 100, 0.01).upper())
                .isCloseTo(Binomial.interval(0, 100, 0.01).upper(), within(1e-12));
    }

    @Test
    void censoredRunsCountInAQuantileAndNeverBecomeOne() {
        RunLengths lengths = lengths(9000, 0, 3, 8000, CENSORED, CENSORED);
        assertThat(lengths.quantile(0.5)).hasValue(8000);
        assertThat(lengths.quantile(0.4)).hasValue(3);
        assertThat(lengths.quantile(0.75)).isEmpty();
        assertThat(lengths.foundBy(7999)).isEqualTo(2);
    }

    @Test
    void theMediansIntervalLiesAtTheTextbookRanks() {
        assertThat(lengths(100, LongStream.rangeClosed(1, 100).toArray()).quantile(0.5, 0.05))
                .isEqualTo(new RunLengths.Quantile(OptionalLong.of(50), OptionalLong.of(40), OptionalLong.of(61)));
    }

    @Test
    void theRankTestTiesRunsBeyondTheShorterHorizon() {
        // The first sample wins 12.5 of 16 pairs; the ties are of sizes 2 and 3, so the variance is 12 − 30/42.
        RankTest test = RankTest.of(lengths(10, 1, 2, 5, CENSORED), lengths(99, 5, 7, 50, CENSORED));
        assertThat(test.chanceSmaller()).isEqualTo(12.5 / 16);
        assertThat(StrictMath.exp(test.lnP())).isCloseTo(Erf.erfc(4 / Math.sqrt(2 * (12 - 30 / 42.0))), within(1e-12));
    }

    @Test
    void samplesThatAreAllCensoredDoNotDiffer() {
        assertThat(RankTest.of(lengths(5, CENSORED, CENSORED), lengths(9, CENSORED)))
                .isEqualTo(new RankTest(0.5, 0));
    }

    @Test
    void holmsCorrectionStepsDownAndStaysInOrder() {
        double[] adjusted = RankTest.holm(
                DoubleStream.of(0.04, 0.01, 0.03, 0.6).map(StrictMath::log).toArray());
        assertThat(Arrays.stream(adjusted).map(StrictMath::exp).toArray())
                .containsExactly(new double[] {0.09, 0.04, 0.09, 0.6}, within(1e-15));
    }
}
