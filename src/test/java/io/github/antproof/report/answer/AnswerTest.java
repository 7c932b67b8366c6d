package io.github.antproof.report.answer;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.plan.Plans;
import io.github.antproof.experiment.run.Execution;
import io.github.antproof.experiment.run.JudgedCell;
import io.github.antproof.experiment.run.LocalRunner;
import io.github.antproof.experiment.run.Progress;
import io.github.antproof.experiment.store.Journal;
import io.github.antproof.experiment.store.Reuse;
import io.github.antproof.experiment.store.Shard;
import io.github.antproof.experiment.tables.Tables;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The answer on real runs. Each difference that a test relies on is more than five standard errors wide. */
class AnswerTest {
    @TempDir
    Path folder;

    private Results results(String keys) throws IOException {
        Plan plan = Plans.plan("claims = [];" + keys);
        try (Journal journal = Journal.open(folder.resolve("journal"), true, warning -> {})) {
            Execution.complete(plan, Shard.WHOLE, Reuse.EVERY_RUN, journal, new LocalRunner(1), Progress.SILENT);
            Tables.write(JudgedCell.all(plan, journal), journal, folder);
        }
        return new Results(folder);
    }

    /** What the terminal shows, on one line. */
    private String said(String keys) throws IOException {
        List<String> lines = Answer.of(results(keys)).orElseThrow().terminal();
        assertThat(lines).allMatch(line -> line.matches("[ -~]{0,80}"));
        return String.join(" ", lines).replaceAll(" +", " ");
    }

    @Test
    void oneCellGetsItsThreeQuantilesWithTheirIntervals() throws IOException {
        String said = said("problem = 'onemax:5'");
        Results results = new Results(folder);
        assertThat(said).startsWith("On onemax:5, 50% of runs find the optimum within ");
        assertThat(results.rows(Schema.RANKING, results.cells().get(0)))
                .hasSize(3)
                .allSatisfy(row -> assertThat(said)
                        .contains("within " + row.digits("t_star"))
                        .contains(row.digits("t_star") + " [" + row.digits("lower") + ", " + row.digits("upper")));
        assertThat(said).contains("The mean wait is").doesNotContain("not reached", "Too few", "Restarts");
    }

    @Test
    void theBestByMedianIsNamedWhereItIsNotTheBestAt99Percent() throws IOException {
        assertThat(said("problem = 'trap:4'; compare = 'all'; iterations = 1e15;"
                        + "[[study]]; name = 'risky'; ants = 20; rho = 0.9; tau_ratio = 1000;"
                        + "[[study]]; name = 'steady'; ants = 1; tau_ratio = 1"))
                .matches(
                        "On trap:4, 99% success takes \\d+ iterations \\(\\d+ to \\d+\\) with the best setting, steady.*")
                .contains(
                        "At 99%, it is significantly ahead of risky.",
                        "The best by median is another than at 99%: risky, with 1 iteration",
                        "a significant difference",
                        "Restarts help with risky");
    }

    @Test
    void aShareBeyondTheHorizonIsSaidToBeSo() throws IOException {
        assertThat(said("problem = 'needle:4'; tau_ratio = 1; ants = 1; iterations = 20"))
                .contains(
                        "99% success was not reached within the horizon of 20 iterations", "raise `iterations`", ">20")
                .doesNotContain("90% within", "mean wait is");
    }

    @Test
    void theRunsThatAnUpperLimitTakesAreNamedAndSuffice() throws IOException {
        assertThat(said("problem = 'onemax:3'; runs = 527")).contains("Too few runs", "--runs 528", "?]");
        assertThat(said("problem = 'onemax:3'; runs = 528")).doesNotContain("Too few runs", "?]");
    }

    @Test
    void withoutAnOptimumTheSettingsAreRankedByFinalCostOrProfit() throws IOException {
        assertThat(said("problem = ['onemax:60', 'knapsack:60:1']; ants = [1, 40]; iterations = 2; runs = 50"))
                .startsWith("On onemax:60, no run found the optimum, 1. By final cost the best setting is ants = 40")
                .contains(
                        "By final profit the best setting is ants = 40",
                        "below the optimum",
                        "It is significantly ahead of ants = 1");
    }

    @Test
    void aSweepOverSizeOpensWithItsExponent() throws IOException {
        assertThat(said("problem = ['onemax:4', 'onemax:8', 'onemax:16', 'onemax:200']; ants = 1; iterations = 400;"
                        + "runs = 60"))
                .matches("On onemax, the median of t\\* goes as n\\^[\\d.]+ from n = 4 to 16 \\(exponent .*")
                .contains("At n = 200 the median lies beyond the horizon");
    }

    @Test
    void longNamesAndVastWaitsFitTheTerminal() throws IOException {
        assertThat(said("problem = 'trap:5'; initial = 'worst'; ants = [1, 2]; rho = [0.75, 0.875];"
                        + "tau_ratio = [400, 1600]; deposit = ['inverse', 'constant']; iterations = 1e18; runs = 200"))
                .contains("cell 9: ants = 2, rho = 0.75, tau_max/tau_min = 400, deposit = inverse", "e11]");
    }

    @Test
    void thereIsNoAnswerWithoutRunsOrWithoutTheRanking() throws IOException {
        assertThat(Answer.of(results("problem = 'trap:2'; engine = 'exact'; iterations = 3")))
                .isEmpty();
        results("problem = 'trap:2'; runs = 5");
        Files.delete(folder.resolve("ranking.csv"));
        assertThat(Answer.of(new Results(folder))).isEmpty();
    }
}
