package io.github.antproof.problem.tsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.antproof.problem.Optimum;
import io.github.antproof.problem.TourInstance;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EuclideanDistancesTest {
    private final List<String> warnings = new ArrayList<>();

    /** Out along the line and back, each inner point on either way: 2^(n−3) tours, without their reverses. */
    @ParameterizedTest
    @CsvSource({"0, 1, 1", "1, 1, 2", "2, 3, 7", "4, 1, 1", "6, 1, 1", "6, 2, 5", "6, 1, 0"})
    void pointsOnALineKeepEveryTie(int decimals, int run, int rise) {
        Random random = new Random(decimals);
        double scale = StrictMath.pow(10, decimals);
        long[] along = random.longs(0, (long) (100 * scale))
                .distinct()
                .limit(9)
                .sorted()
                .toArray();
        double[][] points = Arrays.stream(along)
                .mapToObj(step -> new double[] {step * run / scale, step * rise / scale})
                .toArray(double[][]::new);
        Optimum optimum =
                TravellingSalesman.ofEuclidean(points, warnings::add).optimum().orElseThrow();
        assertThat(optimum.count()).contains(BigInteger.valueOf(64));
        assertThat(optimum.cost())
                .isCloseTo(2 * (along[8] - along[0]) / scale * StrictMath.hypot(run, rise), withinPercentage(1e-7));
        assertThat(warnings).isEmpty();
    }

    @Test
    void multiplesOfOneRootAreExactInAnyDirection() {
        TourInstance instance = TravellingSalesman.ofEuclidean(
                new double[][] {{0.1, 0.2}, {0.2, 0.3}, {0.2, 0.9}, {0.4, 0.6}}, warnings::add);
        assertThat(instance.units(0, 2)).isEqualTo(5 * instance.units(0, 1)); // √50 = 5√2
        assertThat(instance.units(0, 3) / instance.unitsPerCost()).isEqualTo(0.5);
    }

    @Test
    void aLatticeFarFromTheOriginKeepsItsTies() {
        double[][] points = IntStream.range(0, 9)
                .mapToObj(index -> new double[] {(50_000_001 + index / 3) / 10.0, (7 + index % 3) / 10.0})
                .toArray(double[][]::new);
        Optimum optimum =
                TravellingSalesman.ofEuclidean(points, warnings::add).optimum().orElseThrow();
        assertThat(optimum.count()).contains(BigInteger.valueOf(8));
        assertThat(optimum.cost()).isCloseTo(0.8 + Math.sqrt(0.02), withinPercentage(1e-10));
    }

    @Property(tries = 60, seed = "3")
    void distancesAreTrueAndToursSumExactly(@ForAll long seed) {
        Random random = new Random(seed);
        double scale = StrictMath.pow(10, random.nextInt(17));
        int dimensions = 2 + random.nextInt(2);
        int cities = random.nextInt(20) == 0 ? 1100 : 3 + random.nextInt(30);
        double[][] points = Stream.generate(() -> random.doubles(dimensions, -500, 500)
                        .map(value -> Math.rint(value * scale) / scale)
                        .toArray())
                .limit(cities)
                .toArray(double[][]::new);
        TourInstance instance = TravellingSalesman.ofEuclidean(points, warning -> {});
        for (int city = 1; city < cities; city++) {
            double[] point = points[city];
            double exact = Math.sqrt(IntStream.range(0, dimensions)
                    .mapToDouble(axis -> StrictMath.pow(point[axis] - points[0][axis], 2))
                    .sum());
            double units = instance.units(0, city);
            assertThat(units / instance.unitsPerCost()).isCloseTo(exact, withinPercentage(2e-7));
            assertThat(units)
                    .isEqualTo(Math.rint(units))
                    .isEqualTo(instance.units(city, 0))
                    .isLessThan(0x1p51 / cities);
        }
    }

    @Test
    void staysAccurateAndWarnsWhereTiesCannotBeKept() {
        double[][] points = new Random(1)
                .doubles(6)
                .mapToObj(value -> new double[] {value, value})
                .toArray(double[][]::new);
        TourInstance instance = TravellingSalesman.ofEuclidean(points, warnings::add);
        assertThat(instance.units(0, 1) / instance.unitsPerCost())
                .isCloseTo(Math.abs(points[0][0] - points[1][0]) * Math.sqrt(2), withinPercentage(1e-7));
        assertThat(warnings).singleElement().asString().contains("slanted line");
    }
}
