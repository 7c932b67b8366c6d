package io.github.antproof.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.antproof.experiment.plan.Plans;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BoundsCommandTest {
    static List<Map<String, String>> reference() {
        return Cli.rows(Plans.REFERENCE.resolve("bounds.csv"));
    }

    @ParameterizedTest
    @MethodSource("reference")
    void matchesTheReference(Map<String, String> row) {
        Cli bounds = Cli.run(
                "bounds",
                "--components",
                row.get("components"),
                "--length",
                row.get("length"),
                "--rho",
                row.get("rho"),
                "--alpha",
                row.get("alpha"),
                "--tau-ratio",
                row.get("tau_ratio"),
                "--iterations",
                1000,
                "--json");
        JsonObject json = JsonParser.parseString(bounds.out()).getAsJsonObject();
        for (String column : List.of(
                "p_min",
                "log10_p",
                "log10_theorem_1_at_1000",
                "theorem_2",
                "theorem_2_sharp",
                "proposition_4",
                "corollary_1")) {
            double expected = Double.parseDouble(row.get(column));
            assertThat(json.get(column.replace("_at_1000", "")).getAsDouble())
                    .as(column)
                    .isCloseTo(expected, within(1e-11 * Math.abs(expected)));
        }
    }

    @Test
    void printsNumbersBeyondADoubleInFull() {
        assertThat(Cli.run(
                                "bounds",
                                "--components",
                                100,
                                "--length",
                                100,
                                "--rho",
                                0.02,
                                "--alpha",
                                3,
                                "--tau-ratio",
                                200)
                        .out())
                .containsPattern("theorem_1 +1\\.34\\d+e-887")
                .containsPattern("iterations_for_epsilon +3\\.43\\d+e890");
    }
}
