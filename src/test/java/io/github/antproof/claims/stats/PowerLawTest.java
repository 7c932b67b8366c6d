package io.github.antproof.claims.stats;

import static io.github.antproof.claims.stats.WaitLaw.LONGEST_HORIZON;
import static io.github.antproof.claims.stats.WaitLaw.constant;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PowerLawTest {
    private static final int TRIALS = 300;
    private static final double ERROR = 0.1;

    private final UniformRandomProvider random = new SplitMix64(1L);

    private List<PowerLaw.Point> sweep(IntFunction<WaitLaw> law, long horizon, int... sizes) {
        return IntStream.of(sizes)
                .mapToObj(size -> new PowerLaw.Point(size, law.apply(size).sample(random, 60, horizon)))
                .toList();
    }

    /** The shorter horizon cuts most runs of the largest size, and a third of the one before. */
    @ParameterizedTest
    @ValueSource(longs = {LONGEST_HORIZON, 1_800_000})
    void theExponentsIntervalKeepsItsCoverage(long horizon) {
        List<PowerLaw> fits = Stream.generate(
                        () -> sweep(n -> WaitLaw.geometric(1000.0 * n * n), horizon, 5, 10, 20, 40, 80))
                .limit(TRIALS)
                .map(points -> PowerLaw.fit(points, ERROR).orElseThrow())
                .toList();
        Coverage.assertRare(
                fits.stream()
                        .map(PowerLaw::interval)
                        .filter(ends -> ends.lower() > 2 || ends.upper() < 2)
                        .count(),
                TRIALS,
                ERROR);
        Coverage.assertRare(
                fits.stream().filter(fit -> !fit.straight().orElseThrow()).count(), TRIALS, ERROR);
        assertThat(fits).allMatch(fit -> fit.interval().lower() > 1);
    }

    @Test
    void mediansOf0AndCensoredOnesAreLeftOutWithAllBeyondThem() {
        List<PowerLaw.Point> points = sweep(
                n -> constant(n == 2 ? 0 : n == 1 || n == 64 ? 1 : 3L * n * n * n), 20_000, 1, 2, 4, 8, 16, 32, 64);
        PowerLaw fit = PowerLaw.fit(points, ERROR).orElseThrow();
        assertThat(points.stream().filter(fit::includes).map(PowerLaw.Point::size))
                .containsExactly(4, 8, 16);
        assertThat(fit.exponent()).isCloseTo(3, within(1e-12));
        assertThat(fit.log10Factor()).isCloseTo(StrictMath.log10(3), within(1e-12));
        assertThat(fit.straight()).hasValue(true);
    }

    @Test
    void exponentialGrowthIsNotCalledStraight() {
        PowerLaw fit = PowerLaw.fit(sweep(n -> constant(1L << n), LONGEST_HORIZON, 4, 8, 16, 32), ERROR)
                .orElseThrow();
        assertThat(fit.straight()).hasValue(false);
        assertThat(fit.interval().upper() - fit.interval().lower()).isGreaterThan(1);
    }

    @Test
    void aCensoredCellAboveTheLineBendsIt() {
        assertThat(PowerLaw.fit(sweep(n -> constant(n < 16 ? n : 1000), 100, 2, 4, 8, 16), ERROR)
                        .orElseThrow()
                        .straight())
                .hasValue(false);
    }

    @Test
    void oneSizeGivesNoFit() {
        assertThat(PowerLaw.fit(sweep(WaitLaw::constant, 5, 4, 4, 8), ERROR)).isEmpty();
    }
}
