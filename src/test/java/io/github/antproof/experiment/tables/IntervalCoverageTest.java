package io.github.antproof.experiment.tables;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.claims.stats.Coverage;
import io.github.antproof.experiment.Experiment;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/**
 * The tables' intervals on real runs, over many seeds. With the floor at the cap, one ant samples a needle of n bits
 * uniformly, so P*(t) = 1 − (1 − 2^−n)^(t + 1).
 */
class IntervalCoverageTest {
    private static final int SEEDS = 100;
    private static final double ERROR = 0.2;
    private static final double HIT = 1.0 / 16;
    private static final int SHORT_HORIZON = 10;

    private static Map<String, Table> tables = Map.of();

    @BeforeAll
    static void run() {
        StringBuilder toml = new StringBuilder("""
                problem = "needle:4"
                tau_ratio = 1
                ants = 1
                runs = 60
                iterations = 1000
                engine = "simulate"
                confidence = 0.8
                claims = []
                """);
        for (int seed = 1; seed <= SEEDS; seed++) {
            toml.append("[[study]]\nname = 'rivals " + seed + "'\nseed = " + seed + "\nrho = [0.25, 0.5, 0.75]\n");
        }
        String seeds = IntStream.rangeClosed(1, SEEDS).boxed().toList().toString();
        toml.append("[[study]]\nname = 'sizes'\nproblem = ['needle:3', 'needle:4', 'needle:6']\nseed = " + seeds);
        toml.append("\n[[study]]\nname = 'short'\nclaims = ['corollary-1']\niterations = " + SHORT_HORIZON + "\nseed = "
                + seeds);
        tables = Experiment.of(toml.toString()).tables();
    }

    private static Table rows(String table, String study) {
        Table all = Objects.requireNonNull(tables.get(table));
        return all.where(all.stringColumn("study").startsWith(study));
    }

    private static double pStar(long t) {
        return 1 - StrictMath.pow(1 - HIT, t + 1.0);
    }

    private static double quantile(double share, double hit) {
        return Math.ceil(StrictMath.log1p(-share) / StrictMath.log1p(-hit)) - 1;
    }

    /** A missing end claims nothing. */
    private static Predicate<Row> outside(String prefix, ToDoubleFunction<Row> truth) {
        return row -> truth.applyAsDouble(row) < row.getNumber(prefix + "lower")
                || truth.applyAsDouble(row) > row.getNumber(prefix + "upper");
    }

    /** A trial is the rows that agree in a column, and it misses if any of them does. */
    private static void assertRare(Table table, String trial, Predicate<Row> misses) {
        Set<Object> missed = new HashSet<>();
        for (Row row : table) {
            if (misses.test(row)) {
                missed.add(row.getObject(trial));
            }
        }
        int trials = table.column(trial).countUnique();
        assertThat(trials).isGreaterThanOrEqualTo(SEEDS);
        Coverage.assertRare(missed.size(), trials, ERROR);
    }

    @Test
    void theBandHoldsAtAllCheckpointsAtOnce() {
        assertRare(rows("pstar", "rivals"), "cell", outside("", row -> pStar(row.getLong("t"))));
    }

    @ParameterizedTest
    @CsvSource({"lengths, 0.1", "lengths, 0.5", "lengths, 0.95", "ranking, 0.5", "ranking, 0.9", "ranking, 0.99"})
    void quantiles(String name, double share) {
        Table table = rows(name, "rivals");
        table = table.where(table.doubleColumn("quantile").isEqualTo(share));
        assertThat(table.longColumn("lower").countMissing()).isZero();
        assertRare(table, "cell", outside("", row -> quantile(share, HIT)));
    }

    @Test
    void theMeanAndTheMeanWithRestarts() {
        Table waits = rows("waits", "rivals");
        assertThat(waits.doubleColumn("mean_upper").countMissing()).isZero();
        assertRare(waits, "cell", outside("mean_", row -> (1 - HIT) / HIT));
        assertRare(waits, "cell", outside("restart_", row -> {
            long period = row.getLong("restart_at");
            return (1 - HIT) / HIT * pStar(period - 1) / pStar(period);
        }));
    }

    @ParameterizedTest
    @CsvSource({"0.5", "0.9"})
    void equalCellsAreRarelyToldApart(double share) {
        assertRare(
                rows("ranking", "rivals"),
                "contest",
                row -> row.getDouble("quantile") == share && row.getBoolean("behind_best"));
    }

    @Test
    void theExponentAndItsMedians() {
        int[] sizes = {3, 4, 6};
        double centre =
                IntStream.of(sizes).mapToDouble(StrictMath::log).average().orElseThrow();
        double products = 0;
        double squares = 0;
        for (int size : sizes) {
            double x = StrictMath.log(size) - centre;
            products += x * StrictMath.log(quantile(0.5, Math.scalb(1.0, -size)));
            squares += x * x;
        }
        double slope = products / squares;
        Table scaling = rows("scaling", "sizes");
        assertThat(scaling.doubleColumn("upper").countMissing()).isZero();
        assertRare(scaling, "series", outside("", row -> slope));
        assertRare(
                scaling, "cell", outside("value_", row -> quantile(0.5, Math.scalb(1.0, (int) -row.getLong("size")))));
    }

    @Test
    void theLimitOverAllRuns() {
        Table limit = rows("limit", "short");
        assertThat(limit.doubleColumn("overall_upper").countMissing()).isZero();
        assertRare(limit, "cell", outside("overall_", row -> pStar(SHORT_HORIZON) * HIT));
    }
}
