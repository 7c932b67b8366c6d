package io.github.antproof.experiment.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.antproof.claims.stats.Histogram;
import io.github.antproof.cli.Cli;
import io.github.antproof.experiment.Experiment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

class BestTableTest {
    private static final Percentile AS_IN_R = new Percentile().withEstimationType(Percentile.EstimationType.R_7);

    private static Table table(String name, String keys) {
        return Objects.requireNonNull(Experiment.of(("claims = []; runs = 50;" + keys).replace(';', '\n'))
                .tables()
                .get(name));
    }

    /** A shorter horizon cuts the same runs short, so its runs.csv is what each checkpoint should sum up. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "problem = 'tsp:9:1'; engine = 'simulate'; algorithm = 'as'",
                "problem = 'knapsack:14:1'; engine = 'simulate'",
                "problem = 'leadingones:9'; engine = 'skip'; rho = 0.9"
            })
    void eachCheckpointSumsUpTheRunsCutShortThere(String cell) {
        String keys = cell + "; ants = 1; iterations = ";
        Table best = table("best", keys + "300; checkpoints = [1, 7, 200]; best_so_far = true");
        Table runs = table("runs", keys + "[1, 7, 200]");
        assertThat(best.longColumn("t").asList()).containsExactly(1L, 7L, 200L);
        for (Row row : best) {
            double[] values = runs.doubleColumn("best")
                    .where(runs.longColumn("cell").isEqualTo(row.getRowNumber() + 1))
                    .asDoubleArray();
            assertThat(row.getLong("runs")).isEqualTo(50);
            assertThat(row.getDouble("mean")).isCloseTo(StatUtils.mean(values), withinPercentage(1e-10));
            assertThat(row.getDouble("q25")).isEqualTo(AS_IN_R.evaluate(values, 25));
            assertThat(row.getDouble("median")).isEqualTo(AS_IN_R.evaluate(values, 50));
            assertThat(row.getDouble("q75")).isEqualTo(AS_IN_R.evaluate(values, 75));
        }
    }

    @Test
    void countsAddUpOverBatchesAndKeepTheOrderOfNegativeValues() {
        double[] values = IntStream.range(0, 40_000)
                .mapToDouble(run -> (run * 37 % 101 - 60) / 8.0)
                .toArray();
        ValueCounts counts = new ValueCounts(1);
        for (double value : values) {
            assertThat(counts.hasRoom()).isTrue();
            counts.add(0, value);
        }
        Histogram all = counts.at(0);
        assertThat(all.size()).isEqualTo(values.length);
        assertThat(all.distinct()).isEqualTo(101);
        assertThat(all.quantile(0.25)).isEqualTo(AS_IN_R.evaluate(values, 25));
        assertThat(all.mean()).isCloseTo(StatUtils.mean(values), withinPercentage(1e-10));
    }

    @Test
    void valuesThatDifferInTheirLastBitsKeepTheirOrder() {
        double[] values = IntStream.range(0, 500)
                .mapToDouble(run -> 0.3 + (run * 37 % 11) * Math.ulp(0.3))
                .toArray();
        ValueCounts counts = new ValueCounts(1);
        Arrays.stream(values).forEach(value -> counts.add(0, value));
        assertThat(counts.at(0).distinct()).isEqualTo(11);
        for (int percent : List.of(25, 50, 75)) {
            assertThat(counts.at(0).quantile(percent / 100.0)).isEqualTo(AS_IN_R.evaluate(values, percent));
        }
    }

    /** The differences are many standard errors wide. */
    @ParameterizedTest
    @ValueSource(strings = {"tsp:14:1", "knapsack:30:1"})
    void moreAntsEndBetterWhetherThatIsACostOrAProfit(String problem) {
        Row pair = table("comparison", "iterations = 3; ants = [1, 30]; problem = '" + problem + "'")
                .row(0);
        assertThat(pair.isMissing("faster")).isTrue();
        assertThat(pair.getLong("better")).isEqualTo(2);
        assertThat(pair.getDouble("p_better")).isLessThan(0.2);
    }

    @Test
    void runsStoredWithoutTheKeyAreLeftOutUntilTheyAreMadeAgain(@TempDir Path folder) throws IOException {
        String toml = "problem = 'onemax:6'\nclaims = []\niterations = 5\ncheckpoints = [5]\n";
        Path file = Files.writeString(folder.resolve("e.toml"), toml);
        Path out = folder.resolve("out");
        Cli.run("run", file, "--runs", 20, "--out", out);
        assertThat(out.resolve("best.csv")).doesNotExist();

        Files.writeString(file, toml + "best_so_far = true");
        assertThat(Cli.run("run", file, "--runs", 30, "--out", out).err().replaceAll("\\s+", " "))
                .contains("leaves out 20 of its 30 runs", "--remeasure");
        assertThat(Cli.rows(out.resolve("best.csv")).get(0)).containsEntry("runs", "10");

        assertThat(Cli.run("run", file, "--runs", 30, "--out", out, "--remeasure")
                        .err())
                .doesNotContain("best.csv");
        assertThat(Cli.rows(out.resolve("best.csv")).get(0)).containsEntry("runs", "30");
    }
}
