package io.github.antproof.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.antproof.problem.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** QAPLIB, knapsack and DIMACS files, and how they are told apart. */
class ProblemFilesTest {
    private final List<String> warnings = new ArrayList<>();

    private static Instance graph(String sources, long target) {
        return ProblemFiles.read(
                        "in",
                        Samples.bytes(Samples.GRAPH),
                        Format.AUTO,
                        new Route(Optional.of(sources), Optional.of(target)),
                        warning -> {})
                .instance();
    }

    @Test
    void aStatedOptimumShiftsNoMatrix() {
        Instance plain = Samples.read(Samples.QAP);
        assertThat(Samples.optimum(plain)).isEqualTo(2 * (9 + 2 * 6 + 3 * 5));
        assertThat(Samples.read("3 72" + Samples.QAP.substring(1), warnings).fingerprint())
                .isEqualTo(plain.fingerprint());
        assertThat(warnings).isEmpty();
    }

    @Test
    void aWrongStatedOptimumIsComputedAndWarnedOf() {
        assertThat(Samples.optimum(Samples.read("3 18" + Samples.QAP.substring(1), warnings)))
                .isEqualTo(72);
        assertThat(warnings).singleElement().asString().startsWith("in:1: ").contains("18", "72");
    }

    @Test
    void qapMatricesMayBeAsymmetricWithADiagonalAndRowsOfZeros() {
        Instance instance = Samples.read("2 17/2 3/0 0/1 5/7 11");
        assertThat(instance.kind()).isEqualTo("qap");
        assertThat(instance.parse("1 2").cost()).isEqualTo(17);
        assertThat(instance.parse("2 1").cost()).isEqualTo(43);
    }

    @Test
    void readsKnapsacksAsTheyArePublished() {
        assertThat(Samples.optimum(Samples.read("2 3.5\r/0.125126 1.000001\r/19.330424 2.499999")))
                .isEqualTo(19.45555);
        assertThat(Samples.optimum(Samples.read(Samples.KNAPSACK + "1 1 0/"))).isEqualTo(7.5);
        assertThat(Samples.read("1 5/3 4").kind()).isEqualTo("knapsack");
    }

    @Test
    void routesAreNumberedFromOne() {
        assertThat(Samples.optimum(Samples.read(Samples.GRAPH))).isEqualTo(4);
        assertThat(graph("3 2", 4).starts()).containsExactly(1, 2);
        assertThat(Samples.optimum(graph("1 4", 3))).isEqualTo(2);
        assertThat(graph("2 3", 4).fingerprint())
                .isEqualTo(graph("3 2", 4).fingerprint())
                .isNotEqualTo(graph("2", 4).fingerprint());
    }

    @ParameterizedTest
    @CsvSource({
        "2, 3, no path leads from source 2 to target 3",
        "1 4, 4, both a source and the target",
        "5, 4, key sources",
        "1, 0, key target",
        "1 1, 4, twice",
        "'', 4, names no vertex"
    })
    void refusesImpossibleRoutes(String sources, long target, String cause) {
        assertThatThrownBy(() -> graph(sources, target))
                .hasMessageStartingWith("in:2: ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3/0 1 2/1 0 3/2 3 0/0 5 6 | 5 | too few numbers",
                "3 72/0 1 2/1 0 3/2 3 0/0 5 6/5 0 9/6 9 | 7 | too few numbers",
                "3/0 1 2/1 0 3/2 3 0/0 5 6/5 0 9/6 9 0 7 | 7 | too many numbers",
                "2/0 1/1 NaN/0 2/2 0 | 3 | finite",
                "2000000000/1 2 3 | 1 | to 1000",
                "4 5/1 1/2 2/3 3 | 4 | too few items",
                "2 5/1 1/2 2/3 3 | 4 | too many items",
                "3 5/1 1/2/3 3 | 3 | profit and weight",
                "2 5/1 1/2 -2 | 3 | negative",
                "2 5/1,5 1/2 2 | 2 | comma",
                "2 1/1 2/2 2 | 1 | no item fits",
                "2000000000 5/1 1 | 1 | to 100000",
                "profit,weight/3,5/1,1/2,2 | 1 | knapsack",
                "p sp 3 2/a 1 3 1 | 2 | too few arcs",
                "p sp 3 1/a 1 3 1/a 1 2 1 | 3 | too many arcs",
                "p sp 3 1/a 1 4 1 | 2 | from 1 to 3",
                "p sp 3 1/a 1 3 inf | 2 | finite",
                "p max 3 1/a 1 3 1 | 1 | shortest-path",
                "a 1 2 1/a 2 3 1/a 1 3 1 | 1 | p sp",
                "p sp 2000000000 1/a 1 2 1 | 1 | to 2000000",
                "p sp 3 1/a 1 2 1 | 1 | no path"
            })
    void refusesWithLineAndCause(String text, int line, String cause) {
        Samples.assertRefused(text, line, cause);
    }
}
