package io.github.antproof.engine.skip;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.colony.model.SolvedInstance;
import io.github.antproof.colony.run.KernelKind;
import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.simulate.Simulation;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.plan.Plans;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BestSolutionListerTest {
    private static final SolvedInstance TOURS =
            Plans.setup("problem = 'tsp:11:2'").solved();

    @Test
    void aLongerListBeginsWithEveryShorterOne() {
        BestSolutionLister lists = new BestSolutionLister(TOURS, 1 << 16);
        BestSolutions shorter = lists.below(1.1 * TOURS.optimum().cost(), 1000).orElseThrow();
        BestSolutions longer = lists.below(1.4 * TOURS.optimum().cost(), 30_000).orElseThrow();
        assertThat(longer.size()).isGreaterThan(4 * shorter.size());
        int[] one = new int[11];
        int[] other = new int[11];
        for (int rank = 0; rank < shorter.size(); rank++) {
            shorter.read(rank, one);
            longer.read(rank, other);
            assertThat(one).isEqualTo(other);
        }
    }

    @Test
    void aFullListEndsWithAWholeLevelOfCostAndSaysThatItFallsShort() {
        BestSolutionLister lists = new BestSolutionLister(TOURS, 100);
        assertThat(lists.below(Double.MAX_VALUE, Long.MAX_VALUE)).isEmpty();
        BestSolutions list = lists.latest();
        int[] cheaper = {0};
        TOURS.instance().enumerate(Long.MAX_VALUE, (tour, length) -> {
            cheaper[0] += TOURS.instance().cost(tour, length) < list.limit() ? 1 : 0;
        });
        assertThat(list.size()).isEqualTo(cheaper[0]).isBetween(45, 99);
        assertThat(lists.fallsShortOf(list.limit())).isEmpty();
        assertThat(lists.fallsShortOf(list.limit() + 1)).hasValue(list.size());
    }

    @Test
    void whatWasListedForOthersChangesNoAnswer() {
        BestSolutionLister warm = new BestSolutionLister(TOURS, 1 << 14);
        warm.below(Double.MAX_VALUE, Long.MAX_VALUE);
        for (double excess = 1.05; excess < 1.7; excess += 0.1) {
            for (long most : new long[] {10, 300, 5000, 100_000}) {
                double cost = excess * TOURS.optimum().cost();
                assertThat(new BestSolutionLister(TOURS, 1 << 14)
                                .below(cost, most)
                                .map(list -> list.countBelow(cost)))
                        .isEqualTo(warm.below(cost, most).map(list -> list.countBelow(cost)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tsp:13:1", "knapsack:28:1"})
    void aRunIsTheSameAloneAndAfterOthersAndALongerHorizonExtendsIt(String problem) {
        String toml = "problem = '" + problem
                + "'; algorithm = 'mmas'; global_best_from = 1; rho = 0.8; ants = 2; claims = []; engine = 'skip'; runs = 10";
        List<RunRecord> inTurn = Plans.records(Plans.cell(toml + "; iterations = 1e18"));
        PlannedCell shorter = Plans.cell(toml + "; iterations = 3000");
        for (int run = inTurn.size(); run > 0; run--) {
            long tStar = inTurn.get(run - 1).tStar().orElseThrow();
            assertThat(new Simulation(new CellCache(shorter.cell()), KernelKind.SCALAR)
                            .run(run)
                            .tStar())
                    .isEqualTo(tStar <= 3000 ? OptionalLong.of(tStar) : OptionalLong.empty());
        }
    }
}
