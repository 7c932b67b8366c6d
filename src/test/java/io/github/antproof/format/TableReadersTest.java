package io.github.antproof.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.numbers.Numbers;
import io.github.antproof.problem.tsp.TravellingSalesman;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReadersTest {
    private final List<String> warnings = new ArrayList<>();

    private String fingerprint(String text) {
        return ProblemFiles.read("in.csv", Samples.bytes(text), warnings::add).fingerprint();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "7,0/3.5,0/3,4/0,1009",
                "x,y/7,0/3.5,0/3,4/0,1009",
                "A,7,0/B,3.5,0/C,3,4/D,0,1009",
                "1,7,0/2,3.5,0/3,3,4/4,0,1009",
                "7,0,A/3.5,0,B/3,4,C/0,1009,D",
                ",0,1/0,7,0/1,3.5,0/2,3,4/3,0,1009",
                "# x,y/7,0/3.5,0/# a remark/3,4/0,1009",
                "Y (km),id,demand,X (km)/0,17,5,7/0,4,5,3.5/4,9,5,3/1009,2,5,0",
                "id,x,y,z/1,7,0,0/2,3.5,0,0/3,3,4,0/4,0,1009,0",
                "Städte;;/;;/Nr;X;Y/1;7;0/2;3,5;0/3;3;4/4;0;1.009/;;",
                "Survey,2024/name,x,y/#1,7,0/#b,3.5,0/\"C, D\",3,4/\"E/F\",0,1009",
                "sep=;/x;y/7;0/3,5;0/3;4/0;1 009",
                "7;0/3,5;0/3;4/0;1009",
                "7\t0/3.5\t0/3\t4/0\t1009",
                "x y/7 0/3.5 0/3 4/0 1.009e3",
                "\"7\",\"0\"/\"3,5\",\"0\"/\"3\",\"4\"/\"0\",\"1009\"",
                "Title/,x,y,/,7,0,/,3.5,0,/,3,4,/,0,\"1,009\",",
                "1 7 0/2 3.5 0/3 3 4/4 0 1009"
            })
    void readsCoordinatesInEveryForm(String text) {
        Instance expected =
                TravellingSalesman.ofEuclidean(new double[][] {{7, 0}, {3.5, 0}, {3, 4}, {0, 1009}}, warnings::add);
        assertThat(fingerprint(text)).isEqualTo(expected.fingerprint());
        assertThat(warnings).isEmpty();
    }

    /** Every combination of the part given, its diagonal, the labels, the notation and a title. */
    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5})
    void readsMatricesInEveryForm(int cities) {
        double[][] matrix = new double[cities][cities];
        for (int cell = 0; cell < cities * cities; cell++) {
            matrix[cell / cities][cell % cities] =
                    10.5 + (cell / cities) * (cell % cities) + cell / cities + cell % cities;
        }
        String expected = TravellingSalesman.of(matrix).fingerprint();
        List<String> misread = new ArrayList<>();
        for (String part : List.of("full", "lower", "upper")) {
            for (String diagonal : List.of("0", "", "-")) {
                for (String labels : List.of("none", "top", "side", "both", "corner", "numbers")) {
                    String text = table(matrix, part, diagonal, labels);
                    for (String form : List.of(
                            text,
                            "Distances in km/" + text,
                            text.replaceAll(",+/", "/"),
                            text.replace(',', ';').replace('.', ','),
                            text.replace(',', '\t'))) {
                        try {
                            assertThat(fingerprint(form)).as(form).isEqualTo(expected);
                        } catch (BadInputException e) {
                            misread.add(form + " " + e.getMessage());
                        }
                    }
                }
            }
        }
        assertThat(misread).isEmpty();
        assertThat(warnings).isEmpty();
    }

    private static String table(double[][] matrix, String part, String diagonal, String labels) {
        List<String> names = IntStream.rangeClosed(1, matrix.length)
                .mapToObj(city -> labels.equals("numbers") ? "" + city : "City " + city)
                .toList();
        boolean side = !labels.equals("none") && !labels.equals("top");
        StringBuilder text = new StringBuilder();
        if (!labels.equals("none") && !labels.equals("side")) {
            text.append(labels.equals("top") ? "" : labels.equals("both") ? "," : "from,")
                    .append(String.join(",", names))
                    .append('/');
        }
        for (int row = 0; row < matrix.length; row++) {
            List<String> cells = new ArrayList<>(side ? List.of(names.get(row)) : List.of());
            for (int column = 0; column < matrix.length; column++) {
                boolean given = part.equals("full") || part.equals(column < row ? "lower" : "upper");
                cells.add(row == column ? diagonal : given ? Numbers.text(matrix[row][column]) : "");
            }
            text.append(String.join(",", cells)).append('/');
        }
        return text.toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,5,6,7/5,0,8,9/6,8,0,4/7,9,4,0",
                "9999,5,6,7/5,9999,8,9/6,8,9999,4/7,9,4,9999",
                "5,6,7/8,9/4",
                "0,5,6,7/0,8,9/0,4/0",
                ",W,X,Y,Z/W,inf,5,6,7/X,5,inf,8,9/Y,6,8,inf,4/Z,7,9,4,inf",
                "D,C,B,A,name,note/7,6,5,0,A,ok/9,8,0,5,B,ok/4,0,8,6,C,ok/0,4,9,7,D,ok",
                ",0,1,2,3/0,0,5,6,7/1,5,0,8,9/2,6,8,0,4/3,7,9,4,0",
                "0,1,2,3/0,5,6,7/5,0,8,9/6,8,0,4/7,9,4,0",
                "1,0,5,6,7/2,5,0,8,9/3,6,8,0,4/4,7,9,4,0",
                ",80,30,12,40/80,0,5,6,7/30,5,0,8,9/12,6,8,0,4/40,7,9,4,0",
                "A,B,C,D/A,0,5,6,7/B,5,0,8,9/C,6,8,0,4/D,7,9,4,0",
                ",A,B,C/B,5/C,6,8/D,7,9,4",
                "0 5 6 7/5 0 8 9/6 8 0 4/7 9 4 0"
            })
    void readsUnusualMatrices(String text) {
        assertThat(fingerprint(text))
                .isEqualTo(TravellingSalesman.of(
                                new double[][] {{0, 5, 6, 7}, {5, 0, 8, 9}, {6, 8, 0, 4}, {7, 9, 4, 0}})
                        .fingerprint());
    }

    @Test
    void warnsOfARowThatMayBeAHeaderOfColumnNumbers() {
        List<String> warnings = new ArrayList<>();
        ProblemFiles.read(
                "p.csv", "0,1\n20.5,30\n23.5,30\n23,34\n20,34.25\n".getBytes(StandardCharsets.UTF_8), warnings::add);
        assertThat(warnings).singleElement().asString().startsWith("p.csv:1: this row is read as a city");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"x,y,z/0,0,0/3,0,0/0,4,0", "id,x,y/0,0,0/1,0,4/2,3,0", "name,X,Y,Z/a,0,0,0/b,3,0,0/c,0,4,0"})
    void namedPointsWithZerosOnTheDiagonalAreNoMatrix(String text) {
        assertThat(Samples.optimum(Samples.read(text, warnings))).isEqualTo(12);
        assertThat(warnings).isEmpty();
    }

    @Test
    void anAsymmetricMatrixIsAnAtspReadFromRowToColumn() {
        Instance instance = Samples.read("0,1,20/30,0,2/3,40,0");
        assertThat(instance.kind()).isEqualTo("atsp");
        assertThat(instance.parse("1 2 3").cost()).isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,3,4/0,0,5/0,0,0 | 12 | triangle",
                "lat,lon/0,0/3,0/0,4 | 12 | plane",
                "x;y/0;0/3.000;0/0;4.000 | 12 | three decimals",
                "3,0/0,0/0,4/3,4 | 14 | knapsack",
                "Städte;;/;;/Nr;Rechts;Hoch/1;0;0/2;1,5;0/3;0;2/;; | 6 | are read as x and y",
                "A,unknown,unknown/B,0,0/C,3,0/D,0,4 | 12 | are read as x and y",
                "A,,/B,0,0/C,3,0/D,0,4 | 12 | read as a title",
                "NA,/0,0/3,0/0,4 | 12 | read as a title"
            })
    void saysHowItReadWhatIsDoubtful(String text, double optimum, String warning) {
        assertThat(Samples.optimum(Samples.read(text, warnings))).isEqualTo(optimum);
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,y/0,0/1,NaN/2,2 | 3 | finite",
                "x,y/0,0/1,/2,2 | 3 | missing",
                "x,y/0,0/1,5,2/2,2 | 3 | too many cells",
                "#REF!,1/0,0/1,5/2,2 | 1 | #REF!",
                "n,x,y/A,,/B,0,0/C,1,5/D,2,2 | 2 | no coordinates",
                "A,NA,NA/B,0,0/C,1,5/D,2,2 | 1 | no coordinates",
                "A,?,?/B,0,0/C,1,5/D,2,2 | 1 | no coordinates",
                "Title/NA,NA/0,0/1,5/2,2 | 2 | no coordinates",
                "id,to,distance/1,2,3/2,3,4/3,4,3/4,1,4 | 1 | list of edges",
                "W,X,Y,Z/0,3,5,4/3,0,4,5/5,4,0,3/4,5,3,0 | 1 | 4 points in space",
                "W,X,Y,Z/0,3,5,4/9,0,4,5/5,4,0,3/4,5,3,0 | 1 | 4 points in space",
                "X,Y,Z/0,3,5/3,0,4/5,4,0 | 1 | 3 points in space",
                "n,x,y/B,0,0/C,1,5/D,2,2/E | 5 | no coordinates",
                "n,x,y/B,0,0/C,1,5/D,2,2/Total,3,7 | 5 | summary",
                "x,y/0,0/1,1 | 2 | at least 3",
                "x,y/\"0,0/1,1/2,2/3,3 | 2 | quotation",
                "5,1,2/9,3,4/2,5,6/7,7,8 | 4 | name their columns",
                "x;y/0,5;0/1.5;2/2;2 | 2 | decimal point",
                "x;y/1.250;0/900;2/2;2 | 2 | ambiguous",
                "0,1,2,3/1,0,4,5/2,4,0,6 | 3 | no square",
                "0,7,2,3/7,0,4/2,4,0,6/3,5,6,0 | 2 | missing",
                "0,7,2/7,0,inf/2,4,0 | 2 | finite",
                "0,7,2,3/7,0,4,5,9/2,4,0,6/3,5,6,0 | 2 | too many",
                ",A,B,C,D/A,0/B,1,0/C,2,3,0 | 4 | names 4 cities",
                ",A,B,C,D/A,0,1,2,3/B,1,0,4,5/C,2,4,0,6 | 4 | no square",
                ",1,2,3/1,,4,5/2,4,,6/3,5,6, | 1 | format labelled-matrix",
                "0,0,0/1,0,5/2,3,0 | 1 | 3 points in the plane",
                "0/5,0/6,8,1/7,9,4,0 | 3 | diagonal"
            })
    void refusesWithLineAndCause(String text, int line, String cause) {
        Samples.assertRefused(text, line, cause);
    }
}
