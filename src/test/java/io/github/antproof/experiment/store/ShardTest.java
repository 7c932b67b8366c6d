package io.github.antproof.experiment.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.problem.BadInputException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShardTest {
    private static final String STUDY = "[[study]]\nproblem = \"trap:3\"\niterations = 5\n";

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 7, 500})
    void thePartsHoldEveryRunAndCurveOnce(int count) {
        // The second study shares its first 50 runs and its curve with the first.
        Plan plan = JournalTest.planOf("exact = true\n" + STUDY + "name = \"a\"\nruns = 50\nrho = [0.1, 0.2]\n" + STUDY
                + "name = \"b\"\nruns = 333\nrho = 0.1\n");
        List<String> dealt = IntStream.rangeClosed(1, count)
                .mapToObj(index -> work(new Shard(index, count), plan))
                .flatMap(List::stream)
                .toList();
        assertThat(dealt)
                .hasSize(333 + 50 + 2)
                .doesNotHaveDuplicates()
                .containsExactlyInAnyOrderElementsOf(work(Shard.WHOLE, plan));
    }

    @Test
    void aRunKeepsItsPartWhenRunsAreRaised() {
        Shard shard = new Shard(2, 3);
        assertThat(work(shard, JournalTest.planOf(STUDY + "runs = 1100")))
                .containsAll(work(shard, JournalTest.planOf(STUDY + "runs = 1000")));
    }

    @Test
    void thePartsAreNearlyEqual() {
        Plan plan = JournalTest.planOf(STUDY + "runs = 1000000000");
        for (int index = 1; index <= 10; index++) {
            assertThat(new Shard(index, 10)
                            .tasks(plan).stream().mapToLong(Task::count).sum())
                    .isBetween(87_500_000L, 112_500_000L);
        }
    }

    @Test
    void cellsOfOneRunGoToDifferentParts() {
        Plan plan = JournalTest.planOf(STUDY + "runs = 1\nrho = [0.1, 0.2, 0.3]");
        for (int index = 1; index <= 3; index++) {
            assertThat(new Shard(index, 3).tasks(plan)).hasSize(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0/3", "4/3", "1/0", "1", "1/2/3", "-1/2", "a/b", "", "1/99999999999"})
    void refusesWhatIsNoPart(String text) {
        assertThatThrownBy(() -> Shard.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("--shard must be I/N");
    }

    private static List<String> work(Shard shard, Plan plan) {
        return shard.tasks(plan).stream()
                .flatMap(task -> LongStream.range(task.first(), task.end()).mapToObj(run -> task.key(plan) + " " + run))
                .toList();
    }
}
