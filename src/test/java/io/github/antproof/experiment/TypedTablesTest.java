package io.github.antproof.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

class TypedTablesTest {
    private static final String TOML = """
            claims = ["theorem-1"]
            [[study]]
            name = "=vast"
            problem = "onemax:300"
            runs = 2
            iterations = 2
            [[study]]
            name = "long"
            problem = "trap:7"
            initial = "worst"
            ants = 1
            rho = 0.9
            tau_ratio = 400
            iterations = 1e18
            runs = 4200
            quantiles = [0.999, 0.3]
            """;

    private static Map<String, Table> tables = Map.of();

    @BeforeAll
    static void run() {
        tables = Experiment.of(TOML).tables();
    }

    private static Table table(String name) {
        return Objects.requireNonNull(tables.get(name));
    }

    @Test
    void theyAreTheCommandLinesTablesWithEveryDigitOfTStar(@TempDir Path folder) throws IOException {
        Cli.run("run", Files.writeString(folder.resolve("e.toml"), TOML), "--out", folder);
        assertThat(tables).containsKeys("cells", "runs", "pstar", "claims", "waits");
        tables.forEach((name, table) ->
                assertThat(folder.resolve(name + ".csv")).content().hasLineCount(table.rowCount() + 1));
        List<String> written = Cli.rows(folder.resolve("runs.csv")).stream()
                .map(row -> row.get("t_star"))
                .toList();
        assertThat(table("runs").longColumn("t_star").max()).isGreaterThan(0x1p53);
        assertThat(table("runs").stream()
                        .map(row -> row.isMissing("t_star") ? "" : Long.toString(row.getLong("t_star")))
                        .toList())
                .isEqualTo(written);
    }

    @Test
    void aBoundBeyondADoubleIsMissingAndKeepsItsDigits() {
        Row vast = table("claims").row(0);
        assertThat(vast.getString("study")).isEqualTo("=vast");
        assertThat(vast.getBoolean("applies")).isTrue();
        assertThat(vast.isMissing("bound")).isTrue();
        assertThat(vast.getString("bound_text")).matches("\\d\\.\\d+e-1\\d{3}");
        assertThat(vast.getDouble("log10_bound")).isLessThan(-1000);
        assertThat(table("claims").row(1).getDouble("bound")).isPositive();
    }

    @Test
    void theKeyQuantilesChoosesTheRowsOfLengths() {
        assertThat(table("lengths").doubleColumn("quantile").asDoubleArray())
                .containsExactly(0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99, 0.3, 0.999);
    }
}
