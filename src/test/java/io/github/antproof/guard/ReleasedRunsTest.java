package io.github.antproof.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.antproof.cli.Cli;
import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.colony.rules.Families;
import io.github.antproof.colony.rules.Family;
import io.github.antproof.colony.run.KernelKind;
import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.Reading;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.exact.ExactCurve;
import io.github.antproof.engine.exact.ExactEngine;
import io.github.antproof.engine.probes.Probes;
import io.github.antproof.engine.simulate.Simulation;
import io.github.antproof.experiment.plan.ExperimentSource;
import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.plan.UserCode;
import io.github.antproof.experiment.store.Journal;
import io.github.antproof.experiment.store.ResultsFolder;
import io.github.antproof.experiment.store.StoredPlan;
import io.github.antproof.problem.bits.BitString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A published seed stays reproducible: the runs that release 1 stored are made again, and must agree to the bit. */
class ReleasedRunsTest {
    private static final Path RELEASE = Path.of("src/test/resources/guard/0.1.0");
    private static Set<String> stored;
    private static Plan plan;

    @BeforeAll
    static void plan() throws IOException {
        stored = ResultsFolder.storedKeys(RELEASE.resolve("results"));
        plan = planBeside(stored);
    }

    private static Plan planBeside(Set<String> keys) {
        return Plan.of(
                ExperimentSource.named(RELEASE.resolve("experiment.toml").toString()),
                UserCode.on(List.of()),
                keys,
                note -> {});
    }

    /** The one correction so far: release 1 gave a bit n/2 options in the floor of {@code p_best}, which is right at n = 4. */
    private static boolean corrected(PlannedCell cell) {
        return cell.setup().algorithm().has(Trait.MOVING_FLOOR)
                && cell.setup().instance() instanceof BitString
                && cell.setup().instance().size() != 4;
    }

    @Test
    void onlyTheCorrectedCellsAreRetired() {
        assertThat(plan.cells())
                .filteredOn(cell -> cell.runs() > 0 && !stored.contains(cell.runsKey()))
                .hasSize(2)
                .allMatch(ReleasedRunsTest::corrected);
        StoredPlan folder = StoredPlan.of(RELEASE.resolve("results"), UserCode.on(List.of()), note -> {});
        for (PlannedCell cell : plan.cells()) {
            if (corrected(cell)) {
                assertThatThrownBy(() -> folder.cell(cell.number())).hasMessageContaining("has been corrected");
            } else {
                assertThat(folder.cell(cell.number()).runsKey()).isEqualTo(cell.runsKey());
            }
        }
    }

    @Test
    void withoutAFolderAutoChoosesAsReleasedUpToAMillionIterations() {
        assertThat(planBeside(Set.of()).cells())
                .filteredOn(
                        cell -> !cell.runsKey().equals(plan.cell(cell.number()).runsKey()))
                .allMatch(cell ->
                        cell.cell().iterations() > 1_000_000 && cell.study().startsWith("auto"));
    }

    @ParameterizedTest
    @EnumSource(names = {"SCALAR", "VECTOR"})
    void everyRunIsAsReleased(KernelKind kernel, @TempDir Path copy) throws IOException {
        Files.copy(RELEASE.resolve("results/journal"), copy.resolve("journal"));
        try (ResultsFolder folder = ResultsFolder.open(copy, note -> {});
                Journal journal = folder.journal()) {
            for (PlannedCell cell :
                    plan.cells().stream().filter(one -> !corrected(one)).toList()) {
                Simulation simulation = new Simulation(new CellCache(cell.cell()), kernel);
                journal.forEachRun(cell, (run, released) -> assertSame(cell, run, simulation.run(run), released));
            }
        }
    }

    private static void assertSame(PlannedCell cell, long run, RunRecord now, RunRecord released) {
        // Probes that came later add readings, and must change none.
        List<Reading> shared = now.readings().stream()
                .filter(reading -> released.probes().stream()
                        .anyMatch(name ->
                                Probes.named(name).orElseThrow().reading().isInstance(reading)))
                .toList();
        assertThat(new RunRecord(now.tStar(), now.best(), released.probes(), shared))
                .as("cell %d (%s %s), run %d", cell.number(), cell.study(), cell.label(), run)
                .isEqualTo(released);
    }

    @Test
    void everyExactCurveIsAsReleased() {
        List<Map<String, String>> released = Cli.rows(RELEASE.resolve("results/pstar.csv")).stream()
                .filter(row -> !row.get("exact").isEmpty())
                .toList();
        assertThat(plan.cells().stream()
                        .flatMap(cell -> cell.exact().stream()
                                .map(asked -> ExactEngine.curve(cell.setup(), asked.times(), asked.maxStates())))
                        .flatMap(curve -> curve.points().stream())
                        .map(ExactCurve.Point::value))
                .isNotEmpty()
                .containsExactlyElementsOf(released.stream()
                        .map(row -> Double.valueOf(row.get("exact")))
                        .toList());
    }

    @Test
    void noAlgorithmIsLeftOut() {
        assertThat(plan.cells().stream().map(cell -> cell.written().algorithm()))
                .containsAll(Families.ALL.stream().map(Family::name).toList());
    }
}
