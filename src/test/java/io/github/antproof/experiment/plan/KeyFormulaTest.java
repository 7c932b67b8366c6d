package io.github.antproof.experiment.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.antproof.claims.Judgement;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.problem.BadInputException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyFormulaTest {
    @Test
    void aFormulaGivesTheRunsOfTheNumberThatItStandsFor() {
        PlannedCell computed = Plans.cell(
                "problem = 'onemax:8'; tau_0 = '4 * tau_min'; tau_min = '1/n'; tau_max = '1 - tau_min'; q = 'rho'; rho = '2/n'; ants = 'n/4'; iterations = 'ceil(n * ln(n))'");
        PlannedCell typed = Plans.cell(
                "problem = 'onemax:8'; tau_0 = 0.5; tau_min = 0.125; tau_max = 0.875; q = 0.25; rho = 0.25; ants = 2; iterations = 17");
        assertThat(computed.runsKey()).isEqualTo(typed.runsKey());
        assertThat(computed.setup().tauMax()).isEqualTo(0.875);
    }

    @Test
    void aNameThatIsNoKeyOfTheCellHasItsComputedValue() {
        Setup setup = Plans.setup(
                "problem = 'trap:4'; tau_0 = 'tau_max * tau_ratio'; tau_min = 'tau_max / components'; rho = '1 / ants'");
        assertThat(List.of(setup.tauMax(), setup.tauMin(), setup.largestStart()))
                .containsExactly(10.0, 1.25, 80.0);
    }

    @Test
    void aSweepOverFormulasIsLabelledByThem() {
        assertThat(Plans.plan("problem = ['trap:4', 'trap:8']; rho = ['1/n', 0.5]")
                        .cells())
                .extracting(cell -> cell.label() + " " + cell.setup().rho())
                .containsExactly(
                        "problem=trap:4 rho=1/n 0.25",
                        "problem=trap:4 rho=0.5 0.5",
                        "problem=trap:8 rho=1/n 0.125",
                        "problem=trap:8 rho=0.5 0.5");
    }

    @Test
    void aCapHoldsTheTrailsOfGbAndIb() {
        for (String algorithm : List.of("gb", "ib")) {
            Map<String, Judgement> judged =
                    Plans.judge("problem = 'onemax:5'; tau_max = 0.7; runs = 20; algorithm = '" + algorithm + "'");
            assertThat(judged.get("proposition-1").finding().observed().text()).isEqualTo("0.7");
            assertThat(judged.values()).noneMatch(Judgement::contradictsProof);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rho = "1/ants"; ants = "1/rho"      | :2: keys depend on each other in a circle: rho -> ants -> rho
            rho = "1/tau_max"                   | circle: rho -> rho
            tau_min = "tau_0 / 2"               | circle: tau_min -> tau_min
            rho = "1/m"                         | :2: rho must be .* character 3, unknown name `m`
            rho = "n"                           | :2: rho must be .* gives 4
            rho = "1 / (n - 4)"                 | :2: .*undefined here: a division by 0
            ants = "n / 3"                      | ceil
            tau_min = "1e-890"                  | gives 1e-890
            seed = "n"                          | seed must be a whole number
            rho = { from = 0.1, to = 0.2 }      | falsify
            tau_max = 0.1; tau_min = 0.2        | is below tau_min
            """)
    void aSlipIsRefusedBeforeAnyRun(String keys, String message) {
        assertThatThrownBy(() -> Plans.plan("problem = 'trap:4'; " + keys))
                .isInstanceOf(BadInputException.class)
                .message()
                .containsPattern(message);
    }
}
