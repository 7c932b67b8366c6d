package io.github.antproof.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.store.Block;
import io.github.antproof.experiment.store.JournalTest;
import io.github.antproof.experiment.store.Shard;
import org.junit.jupiter.api.Test;

class ForecastTest {
    private static final Plan PLAN =
            JournalTest.planOf("[[study]]\nproblem = \"trap:3\"\nruns = 100\nrho = [0.1, 0.2]\n");

    private final Forecast forecast = new Forecast(PLAN, Shard.WHOLE.tasks(PLAN));

    @Test
    void aCellThatHasNotBegunIsTakenToBeLikeTheOthers() {
        finish(1, 50, 500);
        assertThat(forecast.shareDone()).isCloseTo(0.25, within(1e-12));
    }

    @Test
    void eachCellIsPricedByItsOwnRuns() {
        finish(1, 100, 100);
        finish(2, 10, 990);
        assertThat(forecast.shareDone()).isCloseTo((100 + 990) / (100 + 9900.0), within(1e-12));
        finish(2, 90, 5000);
        assertThat(forecast.shareDone()).isCloseTo(1, within(1e-12));
    }

    @Test
    void aSlowStartIsForgotten() {
        finish(1, 100, 100);
        finish(2, 1, 700);
        finish(2, 9, 18);
        assertThat(forecast.shareDone()).isCloseTo(818 / (818 + 90 * 2.0), within(1e-12));
    }

    private void finish(int cell, int runs, long nanos) {
        forecast.note(new Block(PLAN.cell(cell).runsKey(), 1, runs, new byte[0], nanos));
    }
}
