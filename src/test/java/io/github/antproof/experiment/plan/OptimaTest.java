package io.github.antproof.experiment.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.antproof.colony.model.SolvedInstance;
import io.github.antproof.problem.Solution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptimaTest {
    private static final Path CASES = Path.of("src/test/resources/cases");
    private static final String RING = "problem = 'ring26.csv'; local_search = true; runs = 5; iterations = 5; ";

    private final List<String> warnings = new ArrayList<>();

    private static ExperimentSource source(String toml) {
        return new ExperimentSource(
                "e.toml", toml.replace(';', '\n'), Map.of(), InputFiles.beside(CASES.resolve("e.toml")));
    }

    private Plan plan(ExperimentSource source) {
        return Plan.of(source, UserCode.on(List.of()), warnings::add);
    }

    private SolvedInstance solved(String toml) {
        return plan(source(toml)).cell(1).setup().solved();
    }

    @ParameterizedTest
    @ValueSource(strings = {"626.758424878", "626.758", "626.76", "626.8", "'626.7584'"})
    void aRoundedOptimumIsFoundAndSaidToBeRounded(String optimum) {
        PlannedCell cell = plan(source(RING + "optimum = " + optimum)).cell(1);
        assertThat(Plans.records(cell)).hasSize(5).allMatch(run -> run.tStar().isPresent());
        assertThat(warnings).singleElement().asString().startsWith("e.toml:5: ").contains("is matched to its");
    }

    @ParameterizedTest
    @CsvSource({"626.8, true, false", "626.80, false, true", "626.7, false, false", "627, false, true"})
    void onlyWhatRoundsToTheDigitsMatches(String optimum, boolean matches, boolean beats) {
        SolvedInstance solved = solved(RING + "optimum = " + optimum);
        Solution ring = solved.greedy();
        assertThat(ring.cost()).isBetween(626.7584248, 626.7584249);
        assertThat(solved.isOptimal(ring.cost()) && !solved.beatsOptimum(ring.cost()))
                .isEqualTo(matches);
        assertThat(solved.beatsOptimum(ring.cost())).isEqualTo(beats);
        assertThat(warnings).hasSize(1);
    }

    @Test
    void wholeCostsAreMatchedExactly() {
        assertThat(solved("problem = 'tsp:30:1'; optimum = 4000.0").rounding()).isZero();
        assertThat(warnings).isEmpty();
    }

    @Test
    void whereTheOptimumIsQuickToComputeARoundedOneIsOnlyChecked(@TempDir Path folder) throws IOException {
        Path points = Files.writeString(folder.resolve("p.csv"), "x,y\n1.5,2.5\n4.5,6.5\n8.5,2.5\n4.5,0.5");
        assertThat(solved("problem = '" + points + "'; optimum = 18.73")
                        .optimum()
                        .cost())
                .isBetween(18.7344, 18.7346);
        assertThat(warnings).singleElement().asString().contains("right to the digits given");
        assertThatThrownBy(() -> solved("problem = '" + points + "'; optimum = 18.70"))
                .hasMessageContaining("optimum = 18.70 is wrong");
    }

    @Test
    void aSolutionsFileGivesTheOptimumAndIsStored() {
        Plan plan = plan(source(RING + "optimum = 'ring26.tour'"));
        SolvedInstance solved = plan(plan.inputs().source()).cell(1).setup().solved();
        assertThat(solved.optimum().cost()).isEqualTo(solved.greedy().cost());
        assertThat(warnings).isEmpty();
    }

    @Test
    void aSolutionThatIsNotOptimalIsRefused(@TempDir Path folder) throws IOException {
        Path tour = Files.writeString(folder.resolve("a.tour"), "1 3 2 4");
        assertThatThrownBy(() -> solved("problem = 'eof-colon.tsp'; optimum = '" + tour + "'"))
                .hasMessageContainingAll("e.toml:2: ", "is not optimal", "18", "14");
    }

    @Test
    void optimaPairWithProblemsAndSweepNothing() {
        Plan plan = plan(
                source("optimum = [4000, 'auto', 5000]; problem = ['tsp:30:1', 'trap:3', 'tsp:31:1']; ants = [1, 2]"));
        assertThat(plan.cells().stream()
                        .map(cell -> cell.setup().solved().optimum().cost()))
                .containsExactly(4000.0, 4000.0, 1.0, 1.0, 5000.0, 5000.0);
        assertThat(plan.cell(1).written().settings()).containsOnlyKeys("problem", "ants");
        assertThatThrownBy(() -> solved("problem = ['trap:3', 'trap:4']; optimum = [1, 2, 3]"))
                .hasMessageStartingWith("e.toml:2: optimum has 3 values for 2 problems");
    }

    @Test
    void whatRelease1StoredIsPlannedByItsRules() {
        String toml = "problem = ['tsp:30:1', 'ring26.csv']\noptimum = [400, 626.7]";
        Plan plan = plan(new ExperimentInputs(
                        "e.toml", toml, Map.of(), plan(source(toml)).inputs().files(), OptimumRules.RELEASE_1)
                .source());
        assertThat(plan.cells())
                .hasSize(4)
                .allMatch(cell -> cell.setup().solved().rounding() == 0);
    }

    @ParameterizedTest
    @CsvSource({"tsp:3:1, true", "knapsack:1:1, true", "tsp:4:1, false", "needle:30, false"})
    void anInstanceWhoseSolutionsAreAllOptimalGetsAWarning(String problem, boolean all) {
        solved("problem = '" + problem + "'");
        assertThat(warnings.stream().filter(warning -> warning.startsWith(problem + ": every solution is optimal")))
                .hasSize(all ? 1 : 0);
    }
}
