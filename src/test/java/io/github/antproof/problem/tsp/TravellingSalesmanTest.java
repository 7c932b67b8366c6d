package io.github.antproof.problem.tsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.BruteForce;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Optimum;
import io.github.antproof.problem.common.Permutations;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TravellingSalesmanTest {
    @Property(tries = 80, seed = "1")
    void heldKarpAgreesWithEnumeration(@ForAll long seed, @ForAll boolean symmetric) {
        Random random = new Random(seed);
        double[][] matrix =
                BruteForce.matrix(random, 3 + random.nextInt(5), -random.nextInt(2), 1 << random.nextInt(5), symmetric);
        BruteForce.check(
                symmetric
                        ? TravellingSalesman.of(matrix)
                        : TravellingSalesman.of(matrix).directed());
    }

    @ParameterizedTest
    @CsvSource({"9, true", "10, true", "9, false", "10, false"})
    void countsTheTiesOfLargerInstances(int cities, boolean symmetric) {
        Instance instance = TravellingSalesman.of(BruteForce.matrix(new Random(cities), cities, 0, 2, symmetric));
        Optimum optimum = instance.optimum().orElseThrow();
        long[] atMost = {0};
        instance.enumerate(
                Long.MAX_VALUE, (tour, length) -> atMost[0] += instance.cost(tour, length) <= optimum.cost() ? 1 : 0);
        assertThat(optimum.count()).contains(BigInteger.valueOf(atMost[0]));
    }

    @Test
    void countsBeyondALong() {
        Instance flat = TravellingSalesman.of(BruteForce.matrix(new Random(0), 22, 7, 7, true));
        Optimum optimum = flat.optimum().orElseThrow();
        assertThat(optimum.cost()).isEqualTo(22 * 7);
        assertThat(optimum.count()).contains(new BigInteger("25545471085854720000")); // 21!/2
    }

    @Test
    void givesUpPastItsStatedSize() {
        Instance instance = TravellingSalesman.of(BruteForce.matrix(new Random(0), 25, 1, 9, true));
        assertThat(instance.optimum()).isEmpty();
        assertThat(instance.worst()).isEmpty();
        assertThat(instance.quickToSolve()).isFalse();
        assertThat(instance.enumerate(Long.MAX_VALUE, (tour, length) -> {})).isFalse();
    }

    @Property(tries = 60, seed = "2")
    void localSearchLeavesNoGainfulMove(@ForAll long seed, @ForAll boolean symmetric) {
        int cities = 14;
        Instance instance = TravellingSalesman.of(BruteForce.matrix(new Random(seed), cities, -5, 60, symmetric));
        int[] tour = BruteForce.improved(instance, Permutations.identity(cities));
        double least = Double.POSITIVE_INFINITY;
        for (int from = 0; from < cities; from++) {
            for (int middle = from + 1; middle < cities; middle++) {
                for (int until = middle + 1; until <= cities; until++) {
                    int[] moved = tour.clone();
                    if (symmetric) {
                        Permutations.reverse(moved, from, until);
                    } else {
                        Permutations.rotate(moved, from, middle, until);
                    }
                    least = Math.min(least, BruteForce.cost(instance, moved));
                }
            }
        }
        assertThat(least).isGreaterThanOrEqualTo(BruteForce.cost(instance, tour));
    }

    @Test
    void decimalsTieExactly() {
        Instance instance = TravellingSalesman.of(new double[][] {{0, 0.1, 0.3}, {0, 0, 0.2}, {0, 0, 0}});
        assertThat(instance.parse("1 2 3").cost()).isEqualTo(0.3);
        assertThat(instance.optimum().orElseThrow().count()).contains(BigInteger.TWO);
    }

    @Test
    void roundsOnlyDigitsThatCannotMatterAndSaysSo() {
        List<String> warnings = new ArrayList<>();
        double third = 1000.0 / 3;
        Instance instance =
                TravellingSalesman.of(new double[][] {{0, third, 6e-17}, {third, 0, 5}, {6e-17, 5, 0}}, warnings::add);
        assertThat(instance.parse("1 2 3").cost()).isCloseTo(third + 5, withinPercentage(1e-10));
        assertThat(warnings).singleElement().asString().contains("rounded to 12 decimals");
        assertThatThrownBy(() -> TravellingSalesman.of(new double[][] {{0, 1e14, 0.125}, {1, 0, 1}, {1, 1, 0}}))
                .hasMessageContaining("too many digits");
        assertThatThrownBy(() -> TravellingSalesman.of(new double[][] {{0, 1e30, 1}, {1, 0, 1}, {1, 1, 0}}))
                .hasMessageContaining("too large");
    }

    @Test
    void zeroAndNegativeDistancesCountAsHalfTheSmallestPositive() {
        Instance instance = TravellingSalesman.of(new double[][] {{9, 0, 0.5}, {-3, 9, 4}, {8, 8, 0.1}});
        assertThat(instance.heuristic(1, 2)).isEqualTo(0.25);
        assertThat(instance.heuristic(0, 1)).isEqualTo(4);
        assertThat(instance.heuristic(1, 0)).isEqualTo(4);
        assertThat(TravellingSalesman.of(new double[3][3]).heuristic(0, 1)).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"1 2 3, expected 4", "1 2 2 3, appears twice", "0 1 2 3, numbered 1 to 4", "1 2 3 x, 'x'"})
    void refusesWhatIsNoTour(String text, String cause) {
        assertThatThrownBy(() -> TravellingSalesman.of(new double[4][4]).parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
