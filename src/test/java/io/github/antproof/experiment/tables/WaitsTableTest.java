package io.github.antproof.experiment.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.antproof.experiment.Experiment;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** waits.csv against closed forms. Each tolerance is at least five standard errors, for false alarms below 1e-6. */
class WaitsTableTest {
    private static final String UNIFORM = "problem = 'needle:6'; tau_ratio = 1; ants = 2; initial = 'worst';";
    private static final double HIT = 1 - 63.0 / 64 * 63 / 64;

    private static Map<String, Table> tables(String keys) {
        return Experiment.of(("runs = 10000; claims = []; confidence = 0.999999;" + keys).replace(';', '\n'))
                .tables();
    }

    private static Row waits(Map<String, Table> tables) {
        return Objects.requireNonNull(tables.get("waits")).row(0);
    }

    private static void assertMean(Row waits, double truth) {
        assertThat(waits.getDouble("mean"))
                .isCloseTo(truth, withinPercentage(5))
                .isEqualTo(waits.getDouble("ert"));
        assertThat(waits.getDouble("mean_lower")).isBetween(0.85 * truth, truth);
        assertThat(waits.getDouble("mean_upper")).isBetween(truth, 1.2 * truth);
    }

    @Test
    void uniformSearchWaitsGeometrically() {
        Row waits = waits(tables(UNIFORM + "iterations = 5000"));
        assertMean(waits, 1 / HIT);
        assertThat(1 / HIT).isBetween(waits.getDouble("restart_lower"), waits.getDouble("restart_upper"));
        assertThat(waits.getBoolean("restart_helps")).isFalse();
    }

    @Test
    void censoringTakesAwayItsMeanButNotItsErt() {
        Row waits = waits(tables(UNIFORM + "iterations = 20"));
        assertThat(waits.isMissing("mean") && waits.isMissing("mean_lower") && waits.isMissing("mean_upper"))
                .isTrue();
        assertThat(waits.getDouble("ert")).isCloseTo(1 / HIT, withinPercentage(8));
    }

    /** After a first uniform try the trails settle at once, at odds of 200 to 1 against each bit of the optimum. */
    @Test
    void aTrapWaitsForMoreIterationsThanALongCanSum() {
        Row waits = waits(tables("problem = 'trap:7'; initial = '0 0 0 0 0 0 0'; ants = 1; rho = 0.9999;"
                + "tau_ratio = 400; iterations = 1e18; engine = 'skip'"));
        assertMean(waits, 127.0 / 128 * StrictMath.pow(201, 7));
        assertThat(waits.getLong("restart_at")).isOne();
        assertThat(128.0).isBetween(waits.getDouble("restart_lower"), waits.getDouble("restart_upper"));
        assertThat(waits.getBoolean("restart_helps")).isTrue();
    }

    @Test
    void aCensoredTrapAgreesWithTheExactCurve() {
        int horizon = 12;
        Map<String, Table> tables = tables("problem = 'trap:3'; initial = 'worst'; ants = 1; rho = 0.5; exact = true;"
                + "iterations = " + horizon + "; checkpoints = "
                + IntStream.rangeClosed(0, horizon).boxed().toList());
        double[] pStar = Objects.requireNonNull(tables.get("pstar"))
                .doubleColumn("exact")
                .asDoubleArray();
        Row waits = waits(tables);
        assertThat(waits.getDouble("ert")).isCloseTo(withRestart(pStar, horizon), withinPercentage(15));
        assertThat(waits.getLong("restart_at")).isOne();
        assertThat(withRestart(pStar, 1))
                .isLessThan(withRestart(pStar, 2))
                .isBetween(waits.getDouble("restart_lower"), waits.getDouble("restart_upper"));
        assertThat(waits.getDouble("restart_mean")).isCloseTo(withRestart(pStar, 1), withinPercentage(20));
    }

    private static double withRestart(double[] pStar, int period) {
        return IntStream.range(0, period).mapToDouble(t -> 1 - pStar[t]).sum() / pStar[period];
    }
}
