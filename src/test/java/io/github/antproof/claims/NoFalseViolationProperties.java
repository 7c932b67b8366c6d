package io.github.antproof.claims;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.experiment.plan.Plans;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

/** What is proven is never reported as violated. The statistical claims add a false-alarm rate below 1e-5 in all. */
@Tag("slow")
class NoFalseViolationProperties {
    @Provide
    Arbitrary<String> cells() {
        return Combinators.combine(
                        Arbitraries.of(
                                "'tsp:3:1'",
                                "'tsp:5:2'",
                                "'flat.tsp'",
                                "'atsp:3:1'",
                                "'lure.atsp'",
                                "'trap:1'",
                                "'trap:3'",
                                "'needle:3'",
                                "'qap:3:1'",
                                "'knapsack:6:1'",
                                "'../../../../experiments/problems/two-sources.gr'"),
                        Arbitraries.of(
                                "'gb'",
                                "'gb'",
                                "'gb'; replace = 'ties'",
                                "'ib'",
                                "'mmas'; global_best_from = 7",
                                "'mmas'; global_best_every = 1",
                                "'mmas'; restart_after = 9",
                                "'acs'",
                                "'as'",
                                "'eas'",
                                "'rank'",
                                "'gbas'",
                                "'gbas-tdev'",
                                "'gbas-tdlb'"),
                        Arbitraries.of(0.05, 0.2, 0.25, 0.5, 0.75, 0.99),
                        Arbitraries.of(
                                "tau_ratio = 1",
                                "tau_ratio = 2",
                                "tau_ratio = 4",
                                "tau_ratio = 21",
                                "tau_ratio = 1024",
                                "p_best = 0.3",
                                "p_best = 0.9",
                                "tau_ratio = 50; tau_0 = 1000",
                                "tau_ratio = 8; tau_max = 0.002",
                                "tau_ratio = 30; tau_max = 0.7; tau_0 = 1000"),
                        Arbitraries.of(0.2, 1.0, 3.0),
                        Arbitraries.of("beta = 0", "beta = 0; local_search = true", "beta = 2", "deposit = 'constant'"),
                        Arbitraries.of(1, 4),
                        Arbitraries.of("random", "worst"))
                .as((problem, algorithm, rho, limits, alpha, extra, ants, initial) ->
                        "runs = 25; iterations = 120; problem = " + problem + "; algorithm = " + algorithm + "; rho = "
                                + rho + "; " + limits + "; alpha = " + alpha + "; " + extra + "; ants = " + ants
                                + "; initial = '" + initial + "'");
    }

    @Property(seed = "1", tries = 1000)
    void provenClaimsHoldOrAreInconclusive(@ForAll("cells") String toml) {
        assertThat(Plans.judge(toml).values().stream()
                        .filter(Judgement::contradictsProof)
                        .map(judgement -> judgement.claim().name() + " " + judgement.finding()))
                .isEmpty();
    }
}
