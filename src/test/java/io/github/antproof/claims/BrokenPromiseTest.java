package io.github.antproof.claims;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.colony.Iteration;
import io.github.antproof.colony.Trails;
import io.github.antproof.colony.UpdateRule;
import io.github.antproof.experiment.ApiResults;
import io.github.antproof.experiment.Experiment;
import io.github.antproof.experiment.run.JudgedCell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A user's rule that nearly keeps its promise is caught, and it gets the blame. */
class BrokenPromiseTest {
    private static final String CELL =
            "problem = 'tsp:6:1'\nalgorithm = 'rule'\nrho = 0.3\ntau_ratio = 20\nruns = 20\niterations = 400\n";

    private record Rule(String fault) implements UpdateRule {
        @Override
        public void update(Iteration iteration, Trails trails) {
            double floor = iteration.tauMin();
            if (fault.equals("before evaporation")) {
                trails.raiseTo(floor);
            }
            trails.evaporate(iteration.rho());
            trails.deposit(iteration.bestSoFar(), iteration.bestSoFar().reward());
            trails.raiseTo(
                    switch (fault) {
                        case "one percent low" -> 0.99 * floor;
                        case "one bit low" -> Math.nextDown(floor);
                        case "before evaporation" -> 0;
                        case "skipped once" -> iteration.number() == 333 ? 0 : floor;
                        default -> floor;
                    });
            if (fault.equals("resets") && iteration.number() - iteration.lastImprovement() == 250) {
                trails.lowerTo(floor);
            }
        }

        @Override
        public boolean globalBest() {
            return true;
        }
    }

    private static Judgement judge(String toml, String fault, String claim) {
        return judged(toml, fault).judgements().stream()
                .filter(one -> one.claim().name().equals(claim))
                .findFirst()
                .orElseThrow();
    }

    private static JudgedCell judged(String toml, String fault) {
        return ApiResults.judged(Experiment.of(toml)
                .withRule("rule", () -> new Rule(fault))
                .run()
                .get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"one percent low", "one bit low", "before evaporation", "skipped once"})
    void aFloorThatIsNotKeptIsBlamedOnTheRule(String fault) {
        JudgedCell cell = judged(CELL, fault);
        assertThat(cell.judgements())
                .filteredOn(Judgement::contradictsProof)
                .allMatch(one -> one.blame(cell.planned().setup()).orElseThrow() == Judgement.Blame.RULE)
                .anyMatch(one -> one.claim().name().equals("trail-floor"));
        assertThat(cell.fails()).isTrue();
    }

    @Test
    void aCapThatDepositsCannotReachIsNotTakenForTheirLimit() {
        JudgedCell capped = judged(CELL + "\ntau_max = 1000", "none");
        assertThat(capped.planned().setup().tauMax())
                .isEqualTo(judged(CELL, "none").planned().setup().tauMax());
        assertThat(capped.fails()).isFalse();
    }

    @Test
    void theWitnessIsTheFirstIterationThatSeesTheLowTrail() {
        assertThat(judge(CELL, "skipped once", "trail-floor").finding().t()).isEqualTo(334);
    }

    @Test
    void aRuleIsWatchedToTheHorizon() {
        assertThat(judge(CELL, "resets", "theorem-2").contradictsProof()).isTrue();
        assertThat(judged(CELL, "none").judgements()).noneMatch(Judgement::contradictsProof);
    }

    @Test
    void aViolationIsAMisprintOnlyWhereTheCorrectedFormHolds() {
        String printedAlone = CELL + "claims = ['proposition-4']\n";
        Judgement broken = judge(printedAlone, "one percent low", "proposition-4");
        assertThat(broken.finding().violated()).isTrue();
        assertThat(broken.misprint()).isFalse();
        assertThat(broken.contradictsProof()).isTrue();

        Judgement sound = judge(printedAlone + "tau_0 = 50", "none", "proposition-4");
        assertThat(sound.finding().violated()).isTrue();
        assertThat(sound.misprint()).isTrue();
        assertThat(sound.contradictsProof()).isFalse();
    }
}
