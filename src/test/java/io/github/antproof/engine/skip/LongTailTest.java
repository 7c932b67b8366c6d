package io.github.antproof.engine.skip;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.claims.stats.Binomial;
import io.github.antproof.claims.stats.Interval;
import io.github.antproof.cli.Cli;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.plan.Plans;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** P*(t) far beyond where simulate could check it. Each comparison has a false-alarm rate of 1e-8. */
class LongTailTest {
    private static final double FALSE_ALARM = 1e-8;

    @Test
    void fourteenAndSixteenCitiesFollowTheirReferenceCurves() throws IOException {
        compareWithTail(500);
    }

    @Test
    @Tag("slow")
    void andDoSoOverAllTheRunsOfTheReferenceFile() throws IOException {
        compareWithTail(10_000);
    }

    private static void compareWithTail(int runs) throws IOException {
        String toml = Files.readString(Plans.REFERENCE.resolve("tail.toml")).replace("runs = 10000", "runs = " + runs);
        Map<String, List<RunRecord>> records =
                Plans.plan(toml).cells().stream().collect(Collectors.toMap(PlannedCell::study, Plans::records));
        assertThat(Cli.rows(Plans.REFERENCE.resolve("tail.csv"))).hasSize(10).allSatisfy(row -> {
            long found = records.get(row.get("study")).stream()
                    .filter(record -> record.tStar().orElse(Long.MAX_VALUE) <= Long.parseLong(row.get("t")))
                    .count();
            Interval reach = Binomial.interval(found, runs, FALSE_ALARM);
            // The reference is given to 1e-4.
            assertThat(Double.parseDouble(row.get("p_star"))).isBetween(reach.lower() - 1e-4, reach.upper() + 1e-4);
        });
    }

    @Test
    @Tag("slow")
    @EnabledIfEnvironmentVariable(
            named = "ANTPROOF_CORPUS",
            matches = ".+",
            disabledReason = "ANTPROOF_CORPUS is not set")
    void gr17FollowsASeparateSimulationOf60000Runs() {
        Path problem = Path.of(System.getenv("ANTPROOF_CORPUS"), "tsplib", "gr17.tsp");
        List<RunRecord> records = Plans.records(Plans.cell(
                "problem = '" + problem.toAbsolutePath() + "'; iterations = 1e18; runs = 1500; claims = []"));
        Map.of(1e3, 0.2747, 1e5, 0.3886, 1e6, 0.4003, 1e7, 0.5049, 1e8, 0.9300, 1e9, 1.0)
                .forEach((t, reference) -> {
                    long found = records.stream()
                            .filter(record -> record.tStar().orElseThrow() <= t)
                            .count();
                    Interval ours = Binomial.interval(found, records.size(), FALSE_ALARM / 2);
                    Interval theirs = Binomial.interval(Math.round(reference * 60_000), 60_000, FALSE_ALARM / 2);
                    assertThat(ours.lower()).as("t = %s", t).isLessThanOrEqualTo(theirs.upper());
                    assertThat(ours.upper()).as("t = %s", t).isGreaterThanOrEqualTo(theirs.lower());
                });
    }

    @Test
    void aNeedleIn40BitsTakesTheWaitWorkedOutByHand() {
        // Each bit of the needle has the chance 1/3, so ten ants find it in an iteration with the chance 10/3^40.
        List<RunRecord> records = Plans.records(Plans.cell("problem = 'needle:40'; initial = 'worst'; tau_ratio = 4;"
                + " rho = 0.9; iterations = 1e18; runs = 2000; claims = []"));
        Interval reach =
                Binomial.interval(records.stream().filter(RunRecord::found).count(), records.size(), FALSE_ALARM);
        assertThat(-StrictMath.expm1(-1e19 / StrictMath.pow(3, 40))).isBetween(reach.lower(), reach.upper());
    }
}
