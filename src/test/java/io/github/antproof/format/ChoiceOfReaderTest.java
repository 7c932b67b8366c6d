package io.github.antproof.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.antproof.problem.Instance;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a file is taken for, what is said of it, and what is kept for drawing. */
class ChoiceOfReaderTest {
    private static final String TWO_KNAPSACKS =
            "a/n 2/c 5/z 8/time 0.00/1,8,4,1/2,7,5,0/-----/ /b/n 1/c 9/z 4/time 0.00/1,3,4,1/-----/";

    private final List<String> warnings = new ArrayList<>();

    private ProblemReading read(String name, String text, Format format) {
        return ProblemFiles.read(name, Samples.bytes(text), format, Route.DEFAULT, warnings::add);
    }

    private ProblemReading read(String text) {
        return read("in", text, Format.AUTO);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 5/4 2/3 3/6 4                            | a knapsack of 3 items with capacity 5 (format knapsack)
            3 5/# weight profit/2 4/3 3/4 6            | a knapsack of 3 items with capacity 5, weights before profits (format knapsack)
            3 5/Value Weight/4 2/3 3/6 4               | a knapsack of 3 items with capacity 5 (format knapsack)
            4 6/1 2 5/1 3 6/1 4 7/2 3 8/2 4 9/3 4 3    | a list of 6 edges between 4 cities (format edges)
            x y/89,5 42,5/55,5 98,5/93,5 77,5          | 3 points in the plane (format points)
            3/7 1/4 6/9 9                              | 3 points in the plane (format points)
            3/A,7,1/B,4,6/C,9,9                        | 3 points in the plane (format points)
            3/A/B 5/C 6 8                              | a symmetric matrix of 3 cities (format matrix)
            5 6 7/8 9/4                                | a symmetric matrix of 4 cities (format matrix)
            4/5/6 8/7 9 4                              | a symmetric matrix of 4 cities (format matrix)
            3,1,2,3/1,0,4,5/2,4,0,6/3,5,6,0            | a symmetric matrix of 3 cities within a frame of labels (format labelled-matrix)
            from,to,km/A,B,3/A,C,4/B,C,5               | a list of 3 edges between 3 cities (format edges)
            cost,to,note,from/3,B,x,A/4,C,y,A/5,C,z,B  | a list of 3 edges between 3 cities (format edges)
            2 30 0 tiny/0 3/3 0/0 5/5 0                | a QAP of size 2, without the rest of its first line (format qaplib)
            2 0 3 3 0 0 5 5 0                          | a QAP of size 2 (format qaplib)
            p sp 2 1/a 1 2 7                           | a graph of 2 vertices and 1 arc (format dimacs)
            """)
    void oneFitIsReadAndNamed(String text, String words) {
        assertThat(read(text).line("in")).contains("in: read as " + words);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 40/33 0/33 40/3 0             | knapsack | 4 points in the plane              | POINTS
            Items/3 5/1 1/2 2/3 3           | knapsack | 4 points in the plane              | POINTS
            2 17/2 3/0 0/1 5/7 11           | qap      | 5 points in the plane              | POINTS
            3,5/4,2/3,3/6,4                 | tsp      | a knapsack of 3 items              | KNAPSACK
            70 3/47 25/35 39/96 18          | tsp      | damaged file of the format knapsack| POINTS
            90 50/4 2/3 3/6 4               | tsp      | too few items                      | POINTS
            3/0 8 4/1 10 5/2 15 8           | tsp      | damaged file of the format knapsack| POINTS
            4/0 5 6/7 5 0/8 9 6/8 0 4/7 9 4 0| tsp     | damaged file of the format qaplib  | MATRIX
            0,-1,4/-1,0,5/4,5,0             | tsp      | may mean no edge                   | MATRIX
            """)
    void aRivalReadingIsNamedAndTheFormatSettlesIt(String text, String kind, String rival, Format format) {
        assertThat(read(text).instance().kind()).isEqualTo(kind);
        assertThat(warnings).singleElement().asString().startsWith("in:").contains(rival, "--format");
        warnings.clear();
        assertThat(read("in", text, format).takenFor().orElseThrow()).endsWith("(format " + format.key() + ")");
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12/30 45/22 17 9/41 8 26/1 2 3 4 5 | 4 | has 3 where 4 are due
            5/7 1/4 6/9 9                      | 4 | announces 5 cities, but there are 3
            4/0,3,4/3,0,5/4,5,0                | 4 | announces 4 cities, but there are 3
            4/12/8 4/10 5/15 8                 | 5 | too few items
            4/0 8 4/1 10 5/2 15 8/12           | 4 | too few items
            a/n 3/c 5/1,8,4,1/2,7,5,0          | 5 | too few items
            4 5/1 1/2 2/3 3                    | 4 | would fit 4 points
            from,to,km/A,B,?/A,C,4/B,C,5       | 2 | two cities and their distance
            from,to,km/A,B,3/A,C,4/A,B,5       | 4 | given before
            """)
    void noFitGivesTheNearestReadersComplaint(String text, int line, String cause) {
        Samples.assertRefused(text, line, cause);
    }

    @Test
    void aFormatThatIsAskedForComplainsInItsOwnTerms() {
        for (Format format : Format.values()) {
            assertThatThrownBy(() -> read("in", "c", format)).hasMessageStartingWith("in:1: ");
        }
        assertThat(read("in", "5,1,2/9,3,4/2,5,6/7,7,8", Format.POINTS).takenFor())
                .contains("4 points in space (format points)");
    }

    @Test
    void aNumberAfterTheNamePicksOneOfSeveralKnapsacks() {
        assertThat(Samples.optimum(read(TWO_KNAPSACKS).instance())).isEqualTo(8);
        assertThat(Samples.optimum(read("in#2", TWO_KNAPSACKS, Format.AUTO).instance()))
                .isEqualTo(3);
        assertThat(warnings).hasSize(2);
        assertThat(warnings.get(0)).contains("first of the file's 2 instances", "in#2");
        assertThat(warnings.get(1)).contains("states an optimum of 4");
        assertThatThrownBy(() -> read("in#3", TWO_KNAPSACKS, Format.AUTO)).hasMessageContaining("the file holds 2");
    }

    @Test
    void namesAndPlacesAreKeptForDrawing() {
        Cities points = read(Samples.CSV_POINTS).cities();
        assertThat(points.names()).containsExactly("Zürich", "Bern", "Chur", "Genf");
        assertThat(points.points().get(2)).isEqualTo(new Cities.Point(3, 4));
        assertThat(read(Samples.CSV_MATRIX).cities().names()).containsExactly("A", "B", "C", "D");
        assertThat(read(Samples.POINTS).cities().points().get(1)).isEqualTo(new Cities.Point(3.5, 0));
        assertThat(read(Samples.MATRIX.replace("EOF", "DISPLAY_DATA_SECTION/1 0 0/2 5 6/3 1 1"))
                        .cities()
                        .points())
                .element(1)
                .isEqualTo(new Cities.Point(5, 6));
        assertThat(read(Samples.MATRIX.replace("EOF", "DISPLAY_DATA_SECTION/1 0"))
                        .cities())
                .isEqualTo(Cities.UNKNOWN);
        assertThat(BuiltIns.reading("tsp:5:1").cities().points()).hasSize(5);
    }

    @Test
    void placesOnTheGlobeAreLongitudeAndLatitudeInDegrees() {
        Cities geo = read(Samples.POINTS.replace("EUC_2D", "GEO").replace("3.5 0", "-3.30 20.15"))
                .cities();
        assertThat(geo.geographic()).isTrue();
        assertThat(geo.points().get(1).x()).isCloseTo(20.25, within(1e-12));
        assertThat(geo.points().get(1).y()).isCloseTo(-3.5, within(1e-12));
        Cities table = read("lat,lon/47,8/46,7/45,9").cities();
        assertThat(table.geographic()).isTrue();
        assertThat(table.points().get(0)).isEqualTo(new Cities.Point(8, 47));
    }

    @Test
    void theNamesOfAKnapsacksColumnsGiveTheirOrder() {
        Instance instance = read("3 5/# weight profit/2 4/3 3/4 6").instance();
        assertThat(instance.objective(instance.optimum().orElseThrow().cost())).isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LOWER_DIAG_ROW | 0 5 6 7 0 8 9 0 4 0 | UPPER_DIAG_ROW
            UPPER_ROW      | 5/6 8/7 9 4         | LOWER_ROW
            UPPER_ROW      | 5 6 7/8 9/4         |
            LOWER_DIAG_ROW | 0 5 0 6 8 0 7 9 4 0 |
            """)
    void aTriangleThatIsLaidOutAsTheOtherOneGetsAWarning(String declared, String numbers, String other) {
        read("TYPE: TSP/DIMENSION: 4/EDGE_WEIGHT_TYPE: EXPLICIT/EDGE_WEIGHT_FORMAT: " + declared
                + "/EDGE_WEIGHT_SECTION/" + numbers);
        assertThat(warnings)
                .filteredOn(warning -> warning.contains("laid out as"))
                .hasSize(other == null ? 0 : 1)
                .allMatch(warning -> warning.contains("laid out as " + other));
    }
}
