package io.github.antproof.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.antproof.experiment.Experiment;
import io.github.antproof.experiment.plan.Plans;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HypothesesTest {
    private static final String SMALL = "; runs = 60; iterations = 300; rho = 0.3; ants = 3";

    private static final List<String> NEED_ONLY_A_FLOOR = List.of("trail-floor", "theorem-1-step", "theorem-1-limit");

    /** The other claims that apply, with p, t, f and c for proposition, theorem, footnote and corollary. */
    private static String applying(Map<String, Judgement> judged) {
        return Claim.all().stream()
                .map(Claim::name)
                .filter(name -> !NEED_ONLY_A_FLOOR.contains(name))
                .filter(name -> judged.containsKey(name) && judged.get(name).applies())
                .map(name -> Arrays.stream(name.split("-"))
                        .map(word -> word.substring(0, 1))
                        .collect(Collectors.joining()))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tau_ratio = 20                                         | p1 p2 p3 e3 f7 f7c t1 t1s t2 t2s ga p4 p4c c1
            tau_min = 0                                            | ''
            tau_ratio = 3                                          | e3 f7c t1 t1s
            tau_ratio = 20; tau_0 = 5                              | p1 p2 p3 t2 ga p4 p4c c1
            tau_ratio = 20; replace = "ties"                       | p1 e3 f7 f7c t1 t1s
            tau_ratio = 200; beta = 1                              | p1 p2 p3 e3 f7 f7c t1 t1s t2 t2s ga p4 p4c ht htc
            tau_ratio = 20; beta = 3                               | p1 p2 p3 e3 f7 f7c t1 t1s t2 t2s ga p4 p4c
            tau_ratio = 20; local_search = true                    | p1 p2 p3 e3 f7 f7c t1 t1s t2 t2s ga p4 p4c c1
            algorithm = "ib"                                       | p1 e3 f7 f7c t1 t1s
            algorithm = "mmas"; tau_ratio = 20                     | p1 e3 f7 f7c t1 t1s
            algorithm = "mmas"; tau_ratio = 20; global_best_from = 40 | p1 p2 p3 e3 f7 f7c t1 t1s t2 t2s ga p4 p4c c1
            algorithm = "mmas"; global_best_from = 40              | p2 p3 e3 f7c t1 t1s t2 ga p4 p4c c1
            algorithm = "mmas"; tau_ratio = 20; global_best_from = 4; restart_after = 30 | e3 t1 t1s
            algorithm = "acs"                                      | p1 e3 t1 t1s t2 ga
            algorithm = "acs"; tau_ratio = 1.01                    | p1
            algorithm = "as"                                       | ''
            algorithm = "as"; tau_ratio = 20                       | p1 e3 t1 t1s
            algorithm = "rank"; tau_ratio = 20                     | p1 e3 t1 t1s
            algorithm = "gbas"                                     | ''
            algorithm = "gbas-tdlb"                                | ''
            """)
    void eachAlgorithmGetsTheClaimsThatThePaperGivesIt(String keys, String expected) {
        Map<String, Judgement> judged = Plans.judge("problem = 'six.atsp'; " + keys + SMALL);
        assertThat(applying(judged)).isEqualTo(expected);
        assertThat(judged.values())
                .noneMatch(Judgement::contradictsProof)
                .allMatch(judgement -> judgement.applies() || judgement.note().startsWith("needs"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tau_ratio = 20; tau_0 = 5           | trail-floor theorem-1-step theorem-1-limit
            algorithm = "mmas"                  | trail-floor theorem-1-step theorem-1-limit
            algorithm = "acs"                   | trail-floor theorem-1-step theorem-1-limit
            algorithm = "gbas"; tau_ratio = 20  | trail-floor theorem-1-step theorem-1-limit
            algorithm = "acs"; tau_ratio = 1.01 | theorem-1-limit
            algorithm = "gbas-tdlb"             | trail-floor
            tau_min = 0                         | ''
            """)
    void theClaimsBehindTheorem1NeedOnlyAFloor(String keys, String expected) {
        Map<String, Judgement> judged = Plans.judge("problem = 'six.atsp'; " + keys + SMALL);
        assertThat(NEED_ONLY_A_FLOOR.stream()
                        .filter(name -> judged.get(name).applies())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
        assertThat(judged.values()).noneMatch(Judgement::contradictsProof);
    }

    @Test
    void acsHasItsOwnLimitsAndNoBoundOnItsTransition() {
        String toml = "problem = 'six.atsp'; algorithm = 'acs'; q = 193; tau_0 = 0.1; q0 = 0.75" + SMALL;
        Map<String, Judgement> judged = Plans.judge(toml);
        assertThat(judged.get("proposition-1").finding().bound().text()).isEqualTo("1");
        assertThat(Double.parseDouble(judged.get("equation-3").finding().bound().text()))
                .isCloseTo(0.25 / 51, within(1e-15));
        assertThat(judged.get("theorem-2").finding().bound().text()).isEmpty();
        assertThat(judged.get("theorem-2").finding().verdict()).isEqualTo(Verdict.HOLDS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        problem = "onemax:2"; algorithm = "gbas-tdev"; rho = 0.5; iterations = 500 | proposition-2 proposition-3 corollary-1
        problem = "onemax:2"; algorithm = "gbas-tdlb"; rho = 0.5; iterations = 500 | proposition-3 corollary-1
        problem = "onemax:2"; rho = 1e-15; iterations = 50                         | proposition-1 proposition-2 proposition-3 equation-3
        problem = "onemax:2"; rho = 1e-9; tau_min = 0.5; tau_0 = 0.500001          | proposition-4
        problem = "onemax:2"; tau_0 = 1e30                                         | theorem-2 greedy-ant
        problem = "onemax:4"; tau_min = 0; alpha = 0.01                            | corollary-1
        problem = "lure.atsp"; engine = "exact"; initial = "worst"; iterations = 99; max_states = 1; ants = 1; tau_ratio = 1.01 | theorem-1-sharp
        """)
    void whatARunCannotShowIsInconclusive(String toml, String claims) {
        Map<String, Verdict> verdicts = Experiment.of(
                        (toml + "; runs = 200").replace(';', '\n').replace("lure", Plans.REFERENCE + "/lure"))
                .run()
                .get(0)
                .verdicts();
        assertThat(claims.split(" "))
                .allSatisfy(claim -> assertThat(verdicts).containsEntry(claim, Verdict.INCONCLUSIVE));
    }

    @Test
    void withTwoSourcesTheLimitIsAtMostAHalf() {
        Judgement corollary = Plans.judge(
                        "problem = '../../../../experiments/problems/two-sources.gr'; sources = '1 2'; tau_ratio = 1000"
                                + SMALL)
                .get("corollary-1");
        assertThat(corollary.applies()).isFalse();
        assertThat(corollary.finding().verdict()).isEqualTo(Verdict.VIOLATED);
        assertThat(corollary.contradictsProof()).isFalse();
    }

    @Test
    void withoutAnOptimumFoundOnlyTheClaimsAboutTheSearchAreDecided() {
        Map<String, Judgement> judged = Plans.judge("problem = 'needle:40'; initial = 'worst'" + SMALL);
        assertThat(judged.values().stream()
                        .filter(judgement -> judgement.finding().verdict() != Verdict.INCONCLUSIVE)
                        .map(judgement -> judgement.claim().name()))
                .containsExactlyInAnyOrder(
                        "trail-floor",
                        "proposition-1",
                        "equation-3",
                        "footnote-7",
                        "footnote-7-corrected",
                        "theorem-1-step");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rho = 0.5; tau_ratio = 536870912",
                "rho = 0.9; tau_ratio = 1000",
                "rho = 0.2; tau_ratio = 5.9604644775390625",
                "rho = 0.3; tau_0 = 1e30",
                "rho = 0.999999; tau_ratio = 1e12",
                "rho = 0.3; alpha = 50; tau_ratio = 1e20"
            })
    void roundingNeverMakesAViolation(String keys) {
        Map<String, Judgement> judged = Plans.judge(
                "problem = 'trap:2'; deposit = 'constant'; initial = '0 0'; ants = 1; runs = 200; iterations = 1e18; "
                        + keys);
        assertThat(judged.values()).noneMatch(Judgement::contradictsProof);
    }
}
