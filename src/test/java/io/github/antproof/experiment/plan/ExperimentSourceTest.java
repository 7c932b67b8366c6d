package io.github.antproof.experiment.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentSourceTest {
    private final List<String> warnings = new ArrayList<>();
    private Path folder = Path.of("");

    @BeforeEach
    void writeProblems(@TempDir Path temporary) throws IOException {
        folder = temporary;
        Files.createDirectories(folder.resolve("more/deep"));
        for (String name : List.of("b.tsp", "a.tsp", ".a.tsp", "c[1].x", "more/d.tsp", "more/deep/e.tsp")) {
            Files.copy(Plans.REFERENCE.resolve("five.tsp"), folder.resolve(name));
        }
    }

    private Plan plan(ExperimentSource source) {
        return Plan.of(source, UserCode.on(List.of()), warnings::add);
    }

    private Plan planOfGlob(String glob) {
        return plan(new ExperimentSource(
                "e.toml", "problem = '" + glob + "'", Map.of(), InputFiles.beside(folder.resolve("e.toml"))));
    }

    private static List<String> problems(Plan plan) {
        return plan.cells().stream().map(cell -> cell.written().problem()).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *.tsp      | a.tsp b.tsp
            [!a].ts?   | b.tsp
            {b,a}.tsp  | a.tsp b.tsp
            more/*     | more/d.tsp
            */*.tsp    | more/d.tsp
            **/*.tsp   | a.tsp b.tsp more/d.tsp more/deep/e.tsp
            c[1].x     | c[1].x
            """)
    void aGlobIsSortedAndMatchesTheSameAmongTheStoredFiles(String glob, String names) {
        Plan plan = planOfGlob(glob);
        assertThat(problems(plan))
                .containsExactly(names.split(" "))
                .isEqualTo(problems(plan(plan.inputs().source())));
    }

    @Test
    void aGlobWithoutAMatchIsRefused() {
        assertThatThrownBy(() -> planOfGlob("none/*.tsp"))
                .hasMessage("e.toml:1: none/*.tsp: no file matches this pattern");
    }

    @Test
    void severalProblemsMakeOneStudy() throws IOException {
        ExperimentSource source = ExperimentSource.named(List.of(folder + "/*.tsp", "trap:3"));
        assertThat(problems(plan(source))).containsExactly(folder + "/a.tsp", folder + "/b.tsp", "trap:3");
        assertThat(source.stem()).isEqualTo("a-and-2-more");
        Path experiment = Files.writeString(folder.resolve("e.toml"), "problem = 'trap:3'");
        assertThatThrownBy(() -> ExperimentSource.named(List.of("trap:3", experiment.toString())))
                .hasMessageContaining("give one experiment, or several problems");
    }

    @Test
    void wordsOnTheCommandLineNeedNoQuotes() {
        Plan plan = plan(ExperimentSource.named("trap:3")
                .with(Map.of("algorithm", "[mmas, acs]", "claims", "[theorem-1]", "title", "[draft]")));
        assertThat(plan.cells().stream().map(cell -> cell.written().algorithm()))
                .containsExactly("mmas", "acs");
        assertThat(plan.cell(1).claims()).hasSize(1);
        assertThat(plan.cell(1).written().words()).containsEntry("title", "[draft]");
    }

    @ParameterizedTest
    @CsvSource({"evaporation, rho", "iteratoins, iterations", "tauMin, tau_min", "iter, iterations", "gamma,", "n,"})
    void aHintIsRightOrAbsent(String typed, String meant) {
        assertThat(Names.nearest(typed, Plans.keys()).orElse(null)).isEqualTo(meant);
    }

    @Test
    void aMistypedBuiltInGetsAHint() {
        assertThatThrownBy(() -> plan(ExperimentSource.named("onemx:4"))).hasMessageContaining("did you mean `onemax`");
        assertThat(Names.nearest("theorem-3", List.of("theorem-1", "theorem-2")))
                .isEmpty();
    }

    @Test
    void aRefusalStatesTheRealRange() {
        assertThatThrownBy(() -> Plans.plan("problem = 'trap:3'; rho = 1e-16")).hasMessageContaining("at least 1e-15");
    }

    @Test
    void aCodePageThatIsAssumedIsNamed() {
        plan(ExperimentSource.named("src/test/resources/cases/cp1251.toml"));
        assertThat(warnings.get(0)).contains("cp1251.toml:5: ", "Windows-1252", "UTF-8");
        assertThatThrownBy(() -> plan(ExperimentSource.named("src/test/resources/cases/cp932.toml")))
                .hasMessageContainingAll("cp932.toml:5: ", "encoding", "UTF-8");
    }
}
