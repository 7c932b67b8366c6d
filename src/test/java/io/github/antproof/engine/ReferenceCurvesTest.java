package io.github.antproof.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.antproof.claims.Verdict;
import io.github.antproof.claims.stats.Binomial;
import io.github.antproof.claims.stats.Interval;
import io.github.antproof.cli.Cli;
import io.github.antproof.engine.exact.ExactCurve;
import io.github.antproof.experiment.CellResult;
import io.github.antproof.experiment.Experiment;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.plan.Plans;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The engines against independently computed curves. A sampled value must be within the exact binomial test's reach at
 * 1e-8, so over the 183 checkpoints here the false-alarm rate is below 2e-6.
 */
@Tag("slow")
class ReferenceCurvesTest {
    private static final double FALSE_ALARM = 1e-8;

    private static List<Map<String, String>> reference(String name) {
        return Cli.rows(Plans.REFERENCE.resolve(name + ".csv"));
    }

    @ParameterizedTest
    @CsvSource({"gb, 200000", "family, 200000", "trap, 100000"})
    void sampledCurvesAgree(String name, long runs) {
        Map<String, CellResult> results = Experiment.load(Plans.REFERENCE.resolve(name + ".toml")).run().stream()
                .collect(Collectors.toMap(CellResult::study, result -> result));
        for (Map<String, String> row : reference(name)) {
            double sampled = results.get(row.get("study")).pStar().get(Long.parseLong(row.get("t")));
            Interval reach = Binomial.interval(Math.round(sampled * runs), runs, FALSE_ALARM);
            assertThat(Double.parseDouble(row.get("p_star"))).as("%s", row).isBetween(reach.lower(), reach.upper());
        }
        assertThat(results.values()).allMatch(result -> !result.verdicts().containsValue(Verdict.VIOLATED));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gb", "family", "trap"})
    void exactCurvesAgreeAndAreNarrow(String name) throws IOException {
        Map<String, Map<Long, ExactCurve.Point>> curves = new HashMap<>();
        for (PlannedCell cell : Plans.plan(Files.readString(Plans.REFERENCE.resolve(name + ".toml")))
                .cells()) {
            if (!cell.study().startsWith("acs")) {
                curves.put(
                        cell.study(),
                        Plans.exact(cell).points().stream()
                                .collect(Collectors.toMap(ExactCurve.Point::t, point -> point)));
            }
        }
        List<Map<String, String>> rows = reference(name).stream()
                .filter(row -> !row.get("study").startsWith("acs"))
                .toList();
        assertThat(rows).isNotEmpty().allSatisfy(row -> {
            ExactCurve.Point point = curves.get(row.get("study")).get(Long.parseLong(row.get("t")));
            double truth = Double.parseDouble(row.get("p_star"));
            assertThat(point.value()).as("%s", row).isCloseTo(truth, within(1e-9));
            assertThat(truth).as("%s", row).isBetween(point.lower(), point.upper());
            assertThat(point.upper() - point.lower()).isLessThan(1e-9);
        });
    }
}
