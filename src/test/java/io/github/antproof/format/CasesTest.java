package io.github.antproof.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.antproof.problem.Instance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One small file for each kind that was once misread in silence, or refused without cause. */
class CasesTest {
    private final List<String> warnings = new ArrayList<>();

    private static byte[] load(String file) {
        return ProblemFiles.load(Path.of("src/test/resources/cases", file));
    }

    private Instance read(String file, Format format) {
        return ProblemFiles.read(file, load(file), format, Route.DEFAULT, warnings::add)
                .instance();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            commented-header.txt,      AUTO,            tsp,      4, 140,      0
            lower-triangle.txt,        AUTO,            tsp,      5, 77,       0
            tiny-coordinate.txt,       AUTO,            tsp,      4, 140.1507, 1
            count-then-matrix.txt,     AUTO,            tsp,      4, 140,      1
            count-then-matrix.txt,     MATRIX,          tsp,      4, 140,      0
            knapsack-capacity-last.in, AUTO,            knapsack, 3, 23,       0
            knapsack-two-lines.kp,     AUTO,            knapsack, 3, 23,       0
            knapsack-keyed.csv,        AUTO,            knapsack, 3, 23,       0
            whole-points.txt,          AUTO,            tsp,      4, 1400,     0
            diagonal-noise.csv,        AUTO,            tsp,      3, 12,       0
            trailing-optimum.dat,      AUTO,            qap,      2, 30,       0
            tab-and-space.txt,         AUTO,            tsp,      4, 18.7345,  0
            eof-colon.tsp,             AUTO,            tsp,      4, 14,       0
            corner.csv,                LABELLED_MATRIX, tsp,      4, 140,      0
            edge-list.txt,             EDGES,           tsp,      5, 27,       1
            no-edge.csv,               MATRIX,          tsp,      4, 9,        0
            near-symmetric.csv,        MATRIX,          atsp,     4, 7,        0
            """)
    void isReadRightly(String file, Format format, String kind, int size, double optimum, int remarks) {
        Instance instance = read(file, format);
        assertThat(instance.kind()).isEqualTo(kind);
        assertThat(instance.size()).isEqualTo(size);
        assertThat(Samples.optimum(instance)).isCloseTo(optimum, within(5e-5));
        assertThat(warnings).hasSize(remarks);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            corner.csv         | matrix of 4 cities      | format labelled-matrix
            thousands.txt      | '1.200' is read as      | write thousands without a mark
            no-edge.csv        | may mean no edge        | such as 100
            near-symmetric.csv | 3.2000000001            | give one triangle
            edge-list.txt      | 5 edges between 5       | format edges
            number-header.csv  | header of column numbers| write x,y
            all-zero.tsp       | EUC_2D rounds           | multiply the coordinates
            """, quoteCharacter = '~')
    void aDoubtNamesTheFileTheCauseAndTheRemedy(String file, String cause, String remedy) {
        read(file, Format.AUTO);
        assertThat(warnings).singleElement().asString().startsWith(file + ":").contains(cause, remedy);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            thousands.txt     | '(1)\\.(\\d00)' | $1$2 | 3600
            number-header.csv | "1","2"         | x,y  | 140
            missing-edge.csv  | inf             | 100  | 18
            """)
    void theRemedyGivesTheRightValue(String file, String pattern, String remedy, double optimum) {
        String text = Text.decode(file, load(file)).replaceAll(pattern, remedy);
        assertThat(Samples.optimum(Samples.read(text, warnings))).isEqualTo(optimum);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aMissingEdgeIsRefusedWithWhatToWrite() {
        assertThatThrownBy(() -> read("missing-edge.csv", Format.AUTO))
                .hasMessageStartingWith("missing-edge.csv:1: 'inf'")
                .hasMessageEndingWith("write a distance longer than any tour, such as 100");
    }

    @Test
    void aSolutionMayStateItsCostAlone() {
        Instance instance = read("three.dat", Format.AUTO);
        assertThat(SolutionFiles.read(instance, "s", load("three-cost-only.sln"), warnings::add)
                        .cost())
                .isEqualTo(2 * (4 + 2 + 3 * 2));
        assertThat(warnings).hasSize(2).anyMatch(warning -> warning.contains("states a cost of 22"));
    }
}
