package io.github.antproof.experiment.falsify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.antproof.claims.Claim;
import io.github.antproof.experiment.plan.ExperimentSource;
import io.github.antproof.experiment.plan.Plans;
import io.github.antproof.experiment.plan.SearchSpace;
import io.github.antproof.experiment.plan.UserCode;
import io.github.antproof.problem.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
    private static SearchSpace space(String toml) {
        ExperimentSource source = new ExperimentSource(
                "space.toml",
                toml.replace(';', '\n'),
                Map.of(),
                ExperimentSource.beside(Plans.REFERENCE.resolve("space.toml")));
        return SearchSpace.of(source, UserCode.on(List.of()), warning -> {});
    }

    private static Attack attack(String toml, String check, long trials, int threads) {
        Claim claim = SearchSpace.claim("mine", check, Optional.empty());
        return Search.run(space(toml), List.of(claim), trials, threads, (tried, broken) -> {})
                .attacks()
                .get(0);
    }

    private static String formula(String name) {
        return space("").claim(name).formula();
    }

    @Test
    void aSeedGivesTheSameAnswerOnAnyNumberOfThreads() {
        Function<Attack, List<String>> history = attack -> Stream.concat(
                        attack.attempts().stream(), attack.counterexample().stream())
                .map(attempt -> SearchFiles.label(attempt) + attempt.judgement().finding())
                .toList();
        String toml = "problem = 'atsp:3..5'; rho = { from = 0.1, to = 0.9 }; runs = 5; iterations = 60; seed = ";
        List<String> alone = history.apply(attack(toml + 1, "floor_time <= 50", 48, 1));
        assertThat(history.apply(attack(toml + 1, "floor_time <= 50", 48, 3)))
                .isEqualTo(alone)
                .hasSize(48);
        assertThat(history.apply(attack(toml + 2, "floor_time <= 50", 48, 1))).isNotEqualTo(alone);
    }

    @Test
    void aCounterexampleIsShrunkWithinItsSpace() {
        Attempt found = attack(
                        "problem = 'trap:2..9'; ants = { from = 1, to = 30 }; rho = { from = 0.13, to = 0.87 }; tau_ratio = { from = 7.7, to = 345 }; iterations = 300; initial = 'worst'",
                        "floor_time <= 3",
                        200,
                        2)
                .counterexample()
                .orElseThrow();
        assertThat(found.keys())
                .containsEntry("problem", "trap:2")
                .containsEntry("ants", 1L)
                .containsEntry("runs", 1L);
        assertThat(SearchFiles.label(found)).containsPattern("rho=0\\.[2-8] tau_ratio=\\d0* ");
    }

    @Test
    void aCounterexampleLosesTheKeysThatItDoesNotNeed() {
        String studies =
                "problem = 'trap:2'; iterations = 50; [[study]]; ants = 2; tau_0 = 'tau_max'; [[study]]; ants = 2; [[study]]; ants = 2; alpha = 2";
        for (int seed = 1; seed <= 4; seed++) {
            assertThat(attack("seed = " + seed + "; " + studies, "floor_time <= 3", 16, 1)
                            .counterexample()
                            .orElseThrow()
                            .keys())
                    .doesNotContainKeys("tau_0", "alpha");
        }
    }

    /** The bound is broken only within a ball whose volume is under a millionth of the space, and touches none of its edges. */
    @Test
    void theSearchSteersIntoASmallPocket() {
        String space =
                "problem = 'onemax:1'; initial = '1'; iterations = 1; runs = 1; rho = { from = 0.1, to = 0.9 }; alpha = { from = 1, to = 9 }; beta = { from = 1, to = 9 }; ";
        String pocket = "best <= 0.998 + (10 * rho - 3.3)^2 + (alpha - 6.1)^2 + (beta - 2.9)^2";
        assertThat(attack(space, pocket, 2000, 2).counterexample()).isPresent();
    }

    @Test
    void onlyCellsWhereTheClaimAppliesCount() {
        SearchSpace space = space("problem = 'trap:2'; rho = { from = 0.1, to = 0.9 }; runs = 5; iterations = 50");
        Claim claim = SearchSpace.claim("mine", "best <= 0", Optional.of("rho > 0.95"));
        Attack attack = Search.run(space, List.of(claim), 16, 1, (tried, broken) -> {})
                .attacks()
                .get(0);
        assertThat(attack.counterexample()).isEmpty();
        assertThat(attack.tightest()).isEmpty();
    }

    /** One ant on equal trails builds the optimum of two bits with chance 1/4, so the claim is true, and attained everywhere. */
    private static final String UNIFORM =
            "problem = 'needle:2'; initial = 'worst'; ants = 1; tau_ratio = 1; rho = { from = 0.1, to = 0.9 }; iterations = 3; engine = 'simulate'; ";

    @Test
    void aStatisticalClaimThatIsTenPercentOffIsBrokenOnAFreshSeed() {
        Attempt found = attack(UNIFORM, "p_star >= 1.1 * (1 - 0.75^t)", 96, 2)
                .counterexample()
                .orElseThrow();
        assertThat((Long) found.keys().get("seed")).isGreaterThan(Retrial.FIRST_FRESH_SEED);
    }

    /** Each search errs with a chance of at most 0.001, so this test with at most 0.1; the shares that it spends make that about 0.01. */
    @Tag("slow")
    @Test
    void noneOfAHundredSearchesBreaksATrueStatisticalClaim() {
        assertThat(IntStream.rangeClosed(1, 100)
                        .filter(seed -> attack(UNIFORM + "seed = " + seed, "p_star >= 1 - 0.75^t", 32, 2)
                                .counterexample()
                                .isPresent()))
                .isEmpty();
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            theorem-2-sharp                | 0.9 |
            proposition-4-corrected        | 0.9 |
            heuristic-transition-corrected | 0.9 | beta > 0 and tau_ratio^alpha > eta_ratio^beta
            equation-3                     | 1.1 |
            """)
    void aSharpBoundIsBrokenOnceItIsTightenedByATenth(String name, String factor, String given) {
        String tightened = formula(name).replaceFirst("= (.*)", "= " + factor + " * ($1)");
        Claim claim = SearchSpace.claim(
                "mine",
                tightened,
                Optional.of("tau_0 <= tau_max and tau_ratio > 1 / rho" + (given == null ? "" : " and " + given)));
        Search.Result result = Search.run(space("algorithm = 'gb'"), List.of(claim), 2000, 2, (tried, broken) -> {});
        assertThat(result.attacks().get(0).counterexample()).isPresent();
    }

    @Tag("slow")
    @Test
    void soIsTheSharpFormOfTheorem1() {
        String trap =
                "problem = 'trap:1..3'; initial = 'worst'; deposit = 'constant'; ants = 1; rho = { from = 0.5, to = 0.95 }; tau_ratio = { from = 1.1, to = 30 }; iterations = 200";
        assertThat(attack(trap, "p_star >= 1 - (1 - 1.1 * (1 + tau_ratio)^-n)^t", 400, 2)
                        .counterexample())
                .isPresent();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            problem = "tsp:7..4"                                 | smaller one first
            problem = "tps:4..7"                                 | did you mean `tsp`
            problem = "none.tsp"                                 | no cell of the space can be run: .*none.tsp
            problem = "tsp:4:1"; rho = { from = 0.5, to = 0.1 }  | space.toml:2: .*`from` above `to`
            problem = "tsp:4:1"; rho = { from = 0, to = 0.1 }    | `from` of rho must be
            problem = "tsp:4:1"; rho = { to = 0.1 }              | is written
            """)
    void aFaultySpaceIsRefused(String toml, String message) {
        assertThatThrownBy(() -> attack(toml, "best >= 0", 100, 1))
                .isInstanceOf(BadInputException.class)
                .message()
                .containsPattern(message);
    }
}
