package io.github.antproof.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.plan.Plans;
import io.github.antproof.experiment.store.Journal;
import io.github.antproof.experiment.store.Reuse;
import io.github.antproof.experiment.store.Shard;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongRunsTest {
    private final List<String> warnings = new ArrayList<>();
    private final List<Double> curveShares = new ArrayList<>();
    private final List<Double> shares = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            algorithm = 'ib'                            | 1000000000000 iterations, because skip cannot run the cell
            engine = 'simulate'                         | the engine is simulate
            algorithm = 'mmas'; global_best_from = 1e10 | 10000000000 iterations, because skip can jump only from
            """)
    void aLongWalkThatIsKnownBeforehandIsToldWithItsCause(String toml, String words, @TempDir Path folder)
            throws IOException {
        Plan plan = Plans.plan("problem = 'onemax:2'; iterations = 1e12; runs = 3; claims = []; " + toml);
        execute(plan, folder);
        Estimate.seconds(plan, Map.of(1, 3L), warnings::add);
        assertThat(warnings)
                .hasSize(2)
                .allSatisfy(warning -> assertThat(warning).contains("cell 1", words));
    }

    @Test
    void aCellThatJumpsOrIsShortGetsNoWarning() {
        assertThat(LongRuns.foreseen(Plans.cell("problem = 'tsp:13:1'; iterations = 1e18")))
                .isEmpty();
        assertThat(LongRuns.foreseen(Plans.cell("problem = 'tsp:13:1'; algorithm = 'ib'")))
                .isEmpty();
    }

    @Test
    @Tag("slow")
    void aDryRunEndsATrialThatIsStuckBeyondTheListAndSaysWhy() {
        // Every trail stays at the floor, so the ants draw among 19! tours at random.
        Plan plan = Plans.plan("problem = 'atsp:20:1'; tau_ratio = 1; iterations = 1e18; ants = 100; claims = []");
        assertThat(Estimate.seconds(plan, Map.of(1, 1000L), warnings::add)).containsEntry(1, Double.POSITIVE_INFINITY);
        assertThat(warnings).singleElement().asString().contains("cell 1", "is not among the best");
    }

    @Test
    void anExactCurveReportsWhileItIsComputed(@TempDir Path folder) throws IOException {
        Plan plan = Plans.plan("problem = 'atsp:6:1'; engine = 'exact'; iterations = 8; max_states = 1000");
        execute(plan, folder);
        assertThat(curveShares).hasSizeGreaterThan(3).endsWith(1.0).allMatch(share -> share > 0 && share <= 1);
        assertThat(curveShares.get(0)).isLessThan(0.5);
        assertThat(curveShares.get(curveShares.size() - 2)).isGreaterThan(0.7);
        assertThat(shares.get(0)).isCloseTo(curveShares.get(0), within(1e-9));
    }

    private void execute(Plan plan, Path folder) throws IOException {
        Progress progress = new Progress() {
            @Override
            public void advance(double share, long runs) {
                shares.add(share);
            }

            @Override
            public void curve(int cell, double share, double secondsLeft) {
                curveShares.add(share);
            }

            @Override
            public void warn(String warning) {
                warnings.add(warning);
            }
        };
        try (Journal journal = Journal.open(folder.resolve("journal"), true, warnings::add)) {
            Execution.complete(plan, Shard.WHOLE, Reuse.EVERY_RUN, journal, new LocalRunner(1), progress);
        }
    }
}
