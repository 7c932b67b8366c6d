package io.github.antproof.claims;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.colony.Ant;
import io.github.antproof.colony.Iteration;
import io.github.antproof.colony.Trails;
import io.github.antproof.colony.UpdateRule;
import io.github.antproof.experiment.ApiResults;
import io.github.antproof.experiment.CellResult;
import io.github.antproof.experiment.Experiment;
import io.github.antproof.experiment.plan.Plans;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every claim must be able to fail: each is shown a colony that is broken on purpose, and held to be sound. */
class BrokenColonyTest {
    private static final String CELL =
            "problem = 'atsp:3:1'\ninitial = 'worst'\nants = 1\nrho = 0.5\ntau_ratio = 3\nruns = 400\niterations = 3000\n";
    private static final String WITH_HEURISTIC =
            "problem = 'atsp:4:1'\ninitial = 'worst'\nants = 2\nbeta = 0.5\ntau_ratio = 100\nruns = 100\n";

    private static final Map<String, List<String>> CAUGHT_BY = Map.of(
            "no floor",
            List.of(
                    "trail-floor",
                    "theorem-1-step",
                    "proposition-3",
                    "equation-3",
                    "footnote-7",
                    "footnote-7-corrected",
                    "theorem-1",
                    "theorem-1-sharp",
                    "proposition-4",
                    "proposition-4-corrected"),
            "no evaporation",
            List.of("proposition-1", "proposition-2", "equation-3", "theorem-2", "theorem-2-sharp"),
            "wrong solution",
            List.of("proposition-2", "proposition-3", "theorem-2", "theorem-2-sharp", "greedy-ant", "corollary-1"));
    private static final List<String> HEURISTIC = List.of("heuristic-transition", "heuristic-transition-corrected");

    /** PHEROMONE_UPDATE with one line wrong, or none. */
    private record Rule(String fault) implements UpdateRule {
        @Override
        public void update(Iteration iteration, Trails trails) {
            Ant depositor = fault.equals("wrong solution") ? iteration.ant(0) : iteration.bestSoFar();
            trails.evaporate(fault.equals("no evaporation") ? 0 : iteration.rho());
            trails.deposit(depositor, depositor.reward());
            trails.raiseTo(fault.equals("no floor") ? 0 : iteration.tauMin());
        }

        @Override
        public boolean globalBest() {
            return true;
        }
    }

    private static CellResult run(String toml, String fault) {
        return Experiment.of(toml + "algorithm = 'rule'")
                .withRule("rule", () -> new Rule(fault))
                .run()
                .get(0);
    }

    private static void assertCaught(CellResult result, List<String> claims) {
        assertThat(claims).allSatisfy(claim -> {
            assertThat(result.applies(claim)).as(claim).isTrue();
            assertThat(result.verdicts()).containsEntry(claim, Verdict.VIOLATED);
        });
        assertThat(ApiResults.judged(result).fails()).isTrue();
    }

    @Test
    void theSameRuleWithoutAFaultMeetsEveryClaim() {
        assertThat(run(CELL, "none").verdicts().values()).hasSize(17).containsOnly(Verdict.HOLDS);
        assertThat(run(WITH_HEURISTIC, "none").verdicts())
                .containsEntry(HEURISTIC.get(0), Verdict.HOLDS)
                .containsEntry(HEURISTIC.get(1), Verdict.HOLDS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"no floor", "no evaporation", "wrong solution"})
    void aBrokenUpdateIsCaught(String fault) {
        assertCaught(
                run(fault.equals("wrong solution") ? CELL.replace("tau_ratio = 3", "tau_ratio = 20") : CELL, fault),
                CAUGHT_BY.get(fault));
    }

    @Test
    void aWrongDepositIsCaughtByTheHeuristicClaims() {
        assertCaught(run(WITH_HEURISTIC, "wrong solution"), HEURISTIC);
    }

    @ParameterizedTest
    @CsvSource({"8, equation-3", "8, footnote-7-corrected", "12, theorem-1", "12, theorem-1-sharp"})
    void aChoiceThatIsBiasedTowardsTheHeaviestTrailIsCaught(double alpha, String claim) {
        String toml = CELL.replace("atsp:3:1", "trap:2")
                .replace("'worst'", "'0 0'")
                .replace("tau_ratio = 3", "tau_ratio = 6");
        assertThat(Plans.judge(Plans.cell(toml), Plans.cell(toml + "alpha = " + alpha))
                        .get(claim)
                        .finding()
                        .verdict())
                .isEqualTo(Verdict.VIOLATED);
    }

    @Test
    void aChoiceThatHardlyHeedsTheTrailsIsCaughtByCorollary1() {
        String toml = CELL.replace("tau_ratio = 3", "tau_ratio = 30");
        assertThat(Plans.judge(Plans.cell(toml), Plans.cell(toml + "alpha = 0.1"))
                        .get("corollary-1")
                        .contradictsProof())
                .isTrue();
    }

    @Test
    void aColonyWithoutAFloorKeepsTheLimitFromHolding() {
        assertThat(run(CELL, "no floor").verdicts()).containsEntry("theorem-1-limit", Verdict.INCONCLUSIVE);
    }

    @Test
    void noClaimIsLeftWithoutABrokenColony() {
        assertThat(Stream.concat(CAUGHT_BY.values().stream().flatMap(List::stream), HEURISTIC.stream())
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(Claim.all().stream()
                        .map(Claim::name)
                        .filter(name -> !name.equals("theorem-1-limit"))
                        .toList());
    }
}
