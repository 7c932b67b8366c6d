package io.github.antproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.engine.RunRecord;
import io.github.antproof.experiment.plan.Plans;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledIfEnvironmentVariable(named = "ANTPROOF_CORPUS", matches = ".+", disabledReason = "ANTPROOF_CORPUS is not set")
@Tag("slow")
class CorpusRunsTest {
    private static Path tsplib(String name) {
        return Path.of(System.getenv("ANTPROOF_CORPUS"), "tsplib", name);
    }

    @ParameterizedTest
    @CsvSource({"burma14.tsp, 3323", "gr17.tsp, 2085", "br17.atsp, 39"})
    void aProblemFileAloneGivesTheFullTables(String name, String optimum, @TempDir Path folder) {
        Cli run = Cli.run("run", tsplib(name), "--out", folder);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Cli.rows(folder.resolve("cells.csv")).get(0)).containsEntry("optimum", optimum);
        assertThat(Cli.rows(folder.resolve("claims.csv")))
                .hasSize(17)
                .allMatch(row ->
                        row.get("applies").equals("true") && !row.get("verdict").equals("inconclusive"));
        assertThat(Cli.rows(folder.resolve("limit.csv")).get(0).values()).doesNotContain("");
    }

    /** The reference means are ACOTSP's over 10 runs of 200,000 tours. */
    @ParameterizedTest
    @CsvSource({"mmas, 51, 0.02, 427.8", "acs, 10, 0.1, 427.5", "as, 51, 0.5, 439.5"})
    void toursAreAtMostOnePercentLongerThanThoseOfTheReferenceCode(
            String algorithm, int ants, double rho, double reference) {
        String toml = "problem = '" + tsplib("eil51.tsp")
                + "'; optimum = 426; beta = 2; runs = 10; claims = []; algorithm = '" + algorithm + "'; ants = " + ants
                + "; rho = " + rho + "; iterations = " + 200_000 / ants;
        double mean = Plans.records(Plans.cell(toml)).stream()
                .mapToDouble(RunRecord::best)
                .average()
                .orElseThrow();
        System.out.println("eil51, " + algorithm + ": mean best " + mean);
        assertThat(mean).isLessThanOrEqualTo(1.01 * reference);
    }
}
