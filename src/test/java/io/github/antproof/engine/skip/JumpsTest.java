package io.github.antproof.engine.skip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.antproof.claims.stats.Binomial;
import io.github.antproof.claims.stats.Interval;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.SolutionKey;
import io.github.antproof.engine.exact.BestOfAnts;
import io.github.antproof.engine.exact.WalkGraph;
import io.github.antproof.experiment.plan.Plans;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.bits.BitString;
import io.github.antproof.problem.knapsack.Knapsack;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One jump by each method, against the graph of all walks, on problems small enough for both. Each statistical check
 * has a false-alarm rate of 1e-8.
 */
class JumpsTest {
    private static final double FALSE_ALARM = 1e-8;
    private static final int DRAWS = 5000;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "problem = 'tsp:3:1'",
                "problem = 'tsp:6:1'",
                "problem = 'tsp:7:2'; beta = 2; alpha = 1.5; tau_ratio = 30",
                "problem = 'atsp:6:1'; beta = 1",
                "problem = 'atsp:6:2'; alpha = 9",
                "problem = 'qap:5:1'; tau_ratio = 7",
                "problem = 'onemax:8'; tau_ratio = 5",
                "problem = 'trap:8'; alpha = 3",
                "problem = 'needle:6'",
                "problem = 'leadingones:8'; tau_ratio = 4",
                "problem = 'onemax:6'; algorithm = 'mmas'; global_best_from = 1",
                "problem = '../../../../experiments/problems/two-sources.gr'; sources = '1 2'; beta = 1",
                "problem = 'class:io.github.antproof.engine.skip.Triples'; beta = 1"
            })
    void theChanceOfAnImprovementIsThatOfAllWalks(String toml) {
        Setup setup = Plans.setup(toml + "; ants = 1");
        WalkGraph graph = WalkGraph.of(setup, true).orElseThrow();
        for (int rank = 0; rank < graph.solutions(); rank += 1 + rank / 2) {
            Solution best = graph.result(graph.ranked(rank));
            assertThat(candidates(setup, best).chance())
                    .isCloseTo(-StrictMath.expm1(exact(setup, best).lnNone()), withinPercentage(1e-10));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            40  | problem = 'tsp:7:2'; beta = 1; tau_ratio = 10
            30  | problem = 'atsp:6:1'; ants = 50; tau_ratio = 10
            60  | problem = 'qap:5:1'; tau_ratio = 7
            100 | problem = 'onemax:8'; tau_ratio = 5; ants = 4
            100 | problem = 'trap:8'; tau_ratio = 3; ants = 4
            20  | problem = 'leadingones:7'; tau_ratio = 3
            20  | problem = 'knapsack:14:1'; tau_ratio = 20
            60  | problem = 'knapsack:15:2'; beta = 2; ants = 30
            40  | problem = 'knapsack:13:3'; alpha = 2; beta = 1; ants = 1
            25  | problem = 'class:io.github.antproof.engine.skip.Triples'; beta = 1; tau_ratio = 8
            """)
    void aJumpHasTheWaitAndTheLandingOfAllWalks(int rank, String toml) {
        Setup setup = Plans.setup(toml);
        WalkGraph graph = WalkGraph.of(setup, true).orElseThrow();
        Solution best = graph.result(graph.ranked(rank));
        assertExact(setup, best, new CandidateJumps(candidates(setup, best), setup.ants()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            200 | problem = 'tsp:7:2'; beta = 1; tau_ratio = 20
            60  | problem = 'atsp:6:1'; beta = 0.5
            80  | problem = 'qap:5:1'; tau_ratio = 20
            40  | problem = 'knapsack:10:1'; beta = 1
            3   | problem = '../../../../experiments/problems/two-sources.gr'; sources = '1'; beta = 1
            """)
    void soHasAJumpAlongTheAntsThatStray(int rank, String toml) {
        Setup setup = Plans.setup(toml);
        WalkGraph graph = WalkGraph.of(setup, true).orElseThrow();
        Solution best = graph.result(graph.ranked(Math.min(rank, graph.solutions() - 1)));
        assertExact(setup, best, new CandidateJumps(new StrayCandidates(setup, best), setup.ants()));
    }

    @Test
    @Tag("slow")
    void andSoHasOneThatTurnsToTheListOnTheWay() {
        Setup setup = Plans.setup("problem = 'tsp:7:2'; alpha = 3; ants = 2");
        WalkGraph graph = WalkGraph.of(setup, true).orElseThrow();
        Solution best = graph.result(graph.ranked(2));
        ImprovementCache cache = new ImprovementCache(setup, JumpMethod.SHORTLIST, BestSolutionLister::of);
        double strays = new StrayCandidates(setup, best).chance() * setup.ants();
        // A first stretch has 50 straying ants, and must end without an improvement in a good share of the draws.
        assertThat(-50 * exact(setup, best).lnNone() / strays).isBetween(0.2, 2.0);
        assertExact(setup, best, StrayJumps.from(setup, cache, best, 0).orElseThrow());
    }

    private static void assertExact(Setup setup, Solution best, Jumps jumps) {
        WalkGraph graph = WalkGraph.of(setup, true).orElseThrow();
        UniformRandomProvider random = new SplitMix64(1L);
        Map<SolutionKey, Long> landed = new HashMap<>();
        long iterations = 0;
        for (int draw = 0; draw < DRAWS; draw++) {
            Jumps.Landing landing =
                    jumps.draw(random, Long.MAX_VALUE - 1, why -> {}).orElseThrow();
            landed.merge(key(setup, landing.solution()), 1L, Long::sum);
            iterations += landing.failures() + 1;
        }
        BestOfAnts exact = exact(setup, best);
        double improves = -StrictMath.expm1(exact.lnNone());
        Interval reach = Binomial.interval(DRAWS, iterations, FALSE_ALARM);
        assertThat(improves).isBetween(reach.lower(), reach.upper());
        for (int better = 0; better < exact.count(); better++) {
            Long count = landed.remove(key(setup, graph.result(graph.ranked(better))));
            reach = Binomial.interval(count == null ? 0 : count, DRAWS, FALSE_ALARM / exact.count());
            assertThat(exact.chance(better) / improves).isBetween(reach.lower(), reach.upper());
        }
        assertThat(landed).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"beta = 0", "beta = 2", "beta = 1; alpha = 3; tau_ratio = 4"})
    void aPackingsBoundIsNeverTooLowAndExactWithEveryItemApart(String toml) {
        Setup setup = Plans.setup("problem = 'knapsack:12:4'; " + toml);
        WalkGraph graph = WalkGraph.of(setup, true).orElseThrow();
        Solution best = graph.result(graph.ranked(9));
        double[] chances = graph.chances(SettledTrails.weights(setup, best), Double.POSITIVE_INFINITY);
        PackingRates rates = new PackingRates((Knapsack) setup.instance(), SettledTrails.shares(setup, best));
        for (int solution = 0; solution < graph.solutions(); solution++) {
            int[] set = graph.result(solution).sequence();
            for (int states : new int[] {1, 16, 40}) {
                assertThat(rates.bound(set, set.length, states).value()).isGreaterThan(chances[solution] * (1 - 1e-12));
            }
            assertThat(rates.bound(set, set.length, 1 << set.length).value())
                    .isCloseTo(chances[solution], withinPercentage(1e-10));
        }
    }

    @Test
    void aLooseBoundIsMadeUpForByItsTrial() {
        Setup setup = Plans.setup("problem = 'knapsack:12:4'; beta = 1; tau_ratio = 5");
        WalkGraph graph = WalkGraph.of(setup, true).orElseThrow();
        Solution best = graph.result(graph.ranked(9));
        double chance = graph.chances(SettledTrails.weights(setup, best), best.cost())[graph.ranked(0)];
        int[] set = graph.result(graph.ranked(0)).sequence();
        PackingBound bound = new PackingRates((Knapsack) setup.instance(), SettledTrails.shares(setup, best))
                .bound(set, set.length, 20);
        UniformRandomProvider random = new SplitMix64(1L);
        long confirmed = IntStream.range(0, 200_000)
                .filter(trial -> bound.confirms(random))
                .count();
        Interval reach = Binomial.interval(confirmed, 200_000, FALSE_ALARM);
        assertThat(chance / bound.value())
                .isBetween(reach.lower(), reach.upper())
                .isLessThan(0.7);
    }

    @Test
    void ofEquallyGoodAntsTheFirstWins() {
        Instance bits = Plans.setup("problem = 'onemax:2'").instance();
        Iterator<String> built = List.of("0 0", "1 0", "0 1").iterator();
        Candidates everyAnt = new Candidates() {
            @Override
            public double chance() {
                return 1;
            }

            @Override
            public Optional<Solution> draw(UniformRandomProvider random) {
                return Optional.of(bits.parse(built.next()));
            }

            @Override
            public int size() {
                return 0;
            }
        };
        Jumps.Landing landing = new CandidateJumps(everyAnt, 3)
                .draw(new SplitMix64(1L), 0, why -> {})
                .orElseThrow();
        assertThat(bits.format(landing.solution().sequence(), 2)).isEqualTo("1 0");
        assertThat(built.hasNext()).isFalse();
    }

    private static Candidates candidates(Setup setup, Solution best) {
        JumpMethod method = setup.instance() instanceof BitString ? JumpMethod.SYMMETRY : JumpMethod.SHORTLIST;
        ImprovementCache cache = new ImprovementCache(setup, method, BestSolutionLister::of);
        assertThat(cache.reaches(best, Double.POSITIVE_INFINITY)).isTrue();
        return cache.candidates(best);
    }

    private static BestOfAnts exact(Setup setup, Solution best) {
        WalkGraph graph = WalkGraph.of(setup, true).orElseThrow();
        return new BestOfAnts(
                graph, graph.chances(SettledTrails.weights(setup, best), best.cost()), setup.ants(), best.cost());
    }

    private static SolutionKey key(Setup setup, Solution solution) {
        return SolutionKey.of(setup.graph(), solution.sequence(), solution.cost());
    }
}
