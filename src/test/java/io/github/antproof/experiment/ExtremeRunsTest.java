package io.github.antproof.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.claims.Judgement;
import io.github.antproof.claims.Verdict;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.probes.ChoiceProbe;
import io.github.antproof.experiment.plan.Plans;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class ExtremeRunsTest {
    @TempDir
    Path folder;

    private String file(String name, String content) throws IOException {
        return "problem = '" + Files.writeString(folder.resolve(name), content) + "'";
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "50", "0.01"})
    void aMillionIterationsOfAntSystemWithoutAFloorKeepEveryNumberFinite(String alpha) {
        RunRecord record = Plans.records(Plans.cell(
                        "problem = 'tsp:5:1'; algorithm = 'as'; ants = 2; rho = 0.5; runs = 1; iterations = 1000000; stop = 'horizon'; alpha = "
                                + alpha))
                .get(0);
        // With no floor the bound on an ant's chance is 0, and it alone.
        assertThat(record.toString().replace("lnBound=-Infinity", "")).doesNotContain("NaN", "Infinity");
        assertThat(record.reading(ChoiceProbe.LeastChoice.class)
                        .orElseThrow()
                        .overall()
                        .value())
                .isNegative();
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "-7, 29"})
    void aCostOfZeroOrLessIsShifted(int distance, double shift) throws IOException {
        String matrix = "0 d 5 5\n5 0 d 5\n5 5 0 d\nd 5 5 0\n".replace("d", Integer.toString(distance));
        String toml = file(
                        "z.atsp",
                        "TYPE: ATSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n"
                                + matrix)
                + "; beta = 1; runs = 100; initial = 'worst'";
        assertThat(Plans.setup(toml).reward().shift()).isEqualTo(shift);
        assertThat(Plans.setup(toml).bestReward()).isOne();
        assertThat(Plans.judge(toml).values())
                .noneMatch(Judgement::contradictsProof)
                .noneMatch(judgement -> judgement.finding().verdict() == Verdict.INCONCLUSIVE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gb", "ib", "mmas", "acs", "as", "eas", "rank", "gbas", "gbas-tdev", "gbas-tdlb"})
    void iterationsInWhichEveryAntIsDroppedDoNoHarm(String algorithm) throws IOException {
        // The short path has a dead end beside each of its 40 steps, and the long one is a single arc.
        StringBuilder graph = new StringBuilder("p sp 81 81\na 1 81 1000\n");
        for (int vertex = 1; vertex <= 40; vertex++) {
            graph.append("a " + vertex + " " + (vertex == 40 ? 81 : vertex + 1) + " 1\na " + vertex + " "
                    + (40 + vertex) + " 1\n");
        }
        String toml = file("comb.gr", graph.toString())
                + "; initial = 'worst'; ants = 1; runs = 20; rho = 0.9; algorithm = '" + algorithm + "'";
        assertThat(Plans.records(Plans.cell(toml))).allSatisfy(record -> {
            assertThat(record.found()).isFalse();
            assertThat(record.best()).isEqualTo(1000);
            assertThat(record.toString()).doesNotContain("NaN");
        });
    }
}
