package io.github.antproof.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.problem.Instance;
import io.github.antproof.problem.TourInstance;
import io.github.antproof.problem.TrailsOn;
import io.github.antproof.problem.tsp.TravellingSalesman;
import java.math.BigInteger;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TsplibReaderTest {
    private static String explicit(String type, String format, String numbers) {
        return "TYPE : " + type + "/DIMENSION : 4/EDGE_WEIGHT_TYPE: EXPLICIT/EDGE_WEIGHT_FORMAT: " + format
                + " /EDGE_WEIGHT_SECTION/" + numbers;
    }

    private static double distance(String metric, String one, String other) {
        String text = "DIMENSION: 3/EDGE_WEIGHT_TYPE: " + metric + "/NODE_COORD_SECTION/2 " + other + "/3 " + one
                + "/1 " + one;
        return ((TourInstance) Samples.read(text)).units(0, 1);
    }

    @ParameterizedTest
    @CsvSource({
        "FULL_MATRIX, 0 1 2 3 1 0/4 5 2 4 0 6 3 5 6/0",
        "UPPER_ROW, 1 2 3 4 5 6",
        "LOWER_ROW, 1 2 4 3 5 6",
        "UPPER_DIAG_ROW, 0 1 2 3 0 4 5 0 6 0",
        "LOWER_DIAG_ROW, 0 1 0 2 4 0 3 5 6 0",
        "UPPER_COL, 1 2 4 3 5 6",
        "LOWER_COL, 1 2 3 4 5 6",
        "UPPER_DIAG_COL, 0 1 0 2 4 0 3 5 6 0",
        "LOWER_DIAG_COL, 0 1 2 3 0 4 5 0 6 0"
    })
    void readsEveryMatrixFormat(String format, String numbers) {
        Instance expected =
                TravellingSalesman.of(new double[][] {{0, 1, 2, 3}, {1, 0, 4, 5}, {2, 4, 0, 6}, {3, 5, 6, 0}});
        assertThat(Samples.read(explicit("TSP (A.~Name)", format, numbers)).fingerprint())
                .isEqualTo(expected.fingerprint());
    }

    @ParameterizedTest
    @CsvSource({
        "EUC_2D, 0 0, 1.5 2, 3",
        "EUC_2D, 1.0e+01 0, 1.1E1 1, 1",
        "EUC_2D, 5 5, 5 5, 0",
        "EUC_3D, 0 0 0, 2 3 6, 7",
        "MAN_2D, 0 0, 1.3 -1.3, 3",
        "MAN_3D, 0 0 0, 1 2 3, 6",
        "MAX_2D, 0 0, 2.5 -1, 3",
        "MAX_3D, 0 0 0, 1 2 -7, 7",
        "CEIL_2D, 0 0, 1 1, 2",
        "CEIL_2D, 0 0, 3 4, 5",
        "ATT, 0 0, 30 10, 10",
        "ATT, 0 0, 10 0, 4",
        "GEO, 7.15 3, 7.15 3, 1"
    })
    void computesEveryMetric(String metric, String one, String other, double expected) {
        assertThat(distance(metric, one, other)).isEqualTo(expected);
    }

    @Test
    void geoTruncatesDegreesAndUsesTheShortPi() {
        // 50 minutes of the equator are 92.8 km; as one degree less 50 minutes they would be 18.6.
        assertThat(distance("GEO", "0 0", "0 0.50")).isEqualTo(93);
        assertThat(distance("GEO", "0 0", "0 -0.50")).isEqualTo(93);
        int telling = 0;
        for (int minutes = 60; minutes < 170 * 60; minutes++) {
            double arc = 6378.388 * minutes / 60 / 180;
            if ((int) (arc * 3.141592) != (int) (arc * Math.PI)) {
                String longitude = String.format(Locale.ROOT, "0 %d.%02d", minutes / 60, minutes % 60);
                assertThat(distance("GEO", "0 0", longitude)).isEqualTo((int) (arc * 3.141592) + 1);
                telling++;
            }
        }
        assertThat(telling).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "9999", "9999999", "100000000"})
    void ignoresTheDiagonalAndKeepsAnAtspDirected(String diagonal) {
        Instance instance = Samples.read(
                explicit("ATSP", "FULL_MATRIX", "d 1 1 1/1 d 1 1/1 1 d 1/1 1 1 d/  EOF  / /".replace("d", diagonal)));
        assertThat(instance.trailsOn()).isEqualTo(TrailsOn.CONNECTIONS);
        assertThat(instance.optimum().orElseThrow().count()).contains(BigInteger.valueOf(6));
        assertThat(Samples.optimum(instance)).isEqualTo(4);
    }

    @Test
    void displayDataAndTheNameAreNotUsed() {
        String plain = explicit("TSP", "UPPER_ROW", "1 2 3 4 5 6/");
        assertThat(Samples.read("NAME: other99.atsp/" + plain + "DISPLAY_DATA_SECTION/1 0 0/2 9 9/3 0 9/4 9 0/")
                        .fingerprint())
                .isEqualTo(Samples.read(plain).fingerprint());
    }

    @Test
    void measuresATourOfAHundredThousandCities() {
        int cities = 100_000;
        String lines = IntStream.rangeClosed(1, cities)
                .mapToObj(city -> city + " " + city + " 0/")
                .collect(Collectors.joining());
        Instance instance =
                Samples.read("DIMENSION: " + cities + "/EDGE_WEIGHT_TYPE: EUC_2D/NODE_COORD_SECTION/" + lines);
        byte[] tour = Samples.bytes("TOUR_SECTION/" + lines.replaceAll(" \\d+ 0", "") + "-1/");
        assertThat(SolutionFiles.read(instance, "tour", tour, warning -> {}).cost())
                .isEqualTo(2 * (cities - 1));
        assertThat(instance.fingerprint()).hasSize(64);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "EUC_2D | XRAY1 | 5 | XRAY1",
                "EUC_2D | SPECIAL | 5 | not supported",
                "EUC_2D | EUC_3D | 7 | 3 coordinates",
                "TYPE: TSP | TYPE: CVRP | 3 | another problem",
                "TYPE: TSP | TYPE: TOUR | 3 | not a problem",
                "EOF | FIXED_EDGES_SECTION/1 2/-1 | 11 | fixed edges",
                "EOF | EDGE_WEIGHT_SECTION/1 | 11 | contradicts",
                "EOF | DIMENSION: 5 | 11 | contradicts line 4",
                "EOF | 5 1 1 | 11 | too many cities",
                "DIMENSION: 4 | DIMENSION: 5 | 10 | too few cities",
                "DIMENSION: 4 | DIMENSION: 2000000000 | 4 | from 3 to 1000000",
                "DIMENSION: 4 | DIMENSION: 4.5 | 4 | whole number",
                "DIMENSION: 4 | COMMENT: | 11 | without DIMENSION",
                "3 3 4 | 2 3 4 | 9 | twice",
                "3 3 4 | 7 3 4 | 9 | from 1 to 4",
                "3.5 | NaN | 8 | finite",
                "3.5 | 1e999 | 8 | finite",
                "3.5 | 3,5 | 8 | comma",
                "3.5 | 3.5f | 8 | not a number",
                "3.5 | 1e300 | 6 | too far apart"
            })
    void refusesBrokenCoordinates(String good, String bad, int line, String cause) {
        Samples.assertRefused(Samples.POINTS.replace(good, bad), line, cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ATSP | TSP | 7 | asymmetric",
                "3 40 0 | 3 40 | 8 | too few",
                "EOF | 7 | 9 | too many",
                "30 0 | inf 0 | 7 | finite",
                "FULL_MATRIX | FUNCTION | 4 | not supported",
                "DIMENSION: 3 | DIMENSION: 4000 | 8 | too few",
                "DIMENSION: 3 | DIMENSION: 4001 | 2 | to 4000"
            })
    void refusesBrokenMatrices(String good, String bad, int line, String cause) {
        Samples.assertRefused(Samples.MATRIX.replace(good, bad), line, cause);
    }
}
