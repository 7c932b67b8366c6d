package io.github.antproof.colony.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.experiment.plan.Plans;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.TrailsOn;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Chi-square tests against Equation 6, computed here afresh. Each has a false-alarm rate of 1e-6. */
@Tag("slow")
class KernelDistributionTest {
    private static final double FALSE_ALARM = 1e-6;
    private static final int BINS = 200;

    /** A colony whose trails are scattered over {@code decades}, and stay so since it never updates. */
    private static Colony scattered(Setup setup, KernelKind kind, double decades) {
        Colony colony = new Colony(setup, kind);
        colony.start(7);
        double[] trails = new SplittableRandom(3)
                .doubles(setup.graph().trails())
                .map(u -> StrictMath.pow(10, -decades * u))
                .toArray();
        colony.moveTo(
                1, trails, Solution.of(setup.instance(), colony.bestSoFar().sequence()));
        return colony;
    }

    private static void forEachWalk(Setup setup, Colony colony, int iterations, Consumer<Walk> visitor) {
        double[] trails = colony.trails().copy();
        Solution best = Solution.of(setup.instance(), colony.bestSoFar().sequence());
        for (int t = 1; t <= iterations; t++) {
            colony.moveTo(t, trails, best);
            colony.construct(false);
            IntStream.range(0, colony.ants()).mapToObj(colony::ant).forEach(visitor);
        }
    }

    /** Equation 6 for one step, by component. */
    private static double[] equation6(Setup setup, TrailStore trails, int[] sequence, int step) {
        Instance instance = setup.instance();
        int[] options = new int[instance.components()];
        int count = instance.extensions(sequence, step, options);
        double[] ln = new double[options.length];
        Arrays.fill(ln, Double.NEGATIVE_INFINITY);
        for (int to : Arrays.copyOf(options, count)) {
            int from = instance.trailsOn() == TrailsOn.COMPONENTS ? -1 : sequence[step - 1];
            ln[to] = setup.alpha() * StrictMath.log(trails.get(setup.graph().trail(from, to)))
                    + setup.beta() * StrictMath.log(instance.heuristic(from, to));
        }
        double top = Arrays.stream(ln).max().orElseThrow();
        double total =
                Arrays.stream(ln).map(value -> StrictMath.exp(value - top)).sum();
        return Arrays.stream(ln)
                .map(value -> StrictMath.exp(value - top) / total)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"SCALAR, atsp:5:1", "VECTOR, atsp:5:1", "VECTOR, tsp:5:1", "PLAIN, tsp:5:1"})
    void wholeToursFollowEquation6(KernelKind kind, String problem) {
        Setup setup = Plans.setup("problem = '" + problem + "'; alpha = 1.5; beta = 0.5");
        Colony colony = scattered(setup, kind, 0.5);
        Map<List<Integer>, Long> counts = new LinkedHashMap<>();
        forEachWalk(
                setup,
                colony,
                30_000,
                ant -> counts.merge(Arrays.stream(ant.sequence()).boxed().toList(), 1L, Long::sum));
        double[] expected = counts.keySet().stream()
                .map(tour -> tour.stream().mapToInt(Integer::intValue).toArray())
                .mapToDouble(tour -> IntStream.range(1, 5)
                        .mapToDouble(step -> equation6(setup, colony.trails(), tour, step)[tour[step]])
                        .reduce(0.2, (a, b) -> a * b))
                .toArray();
        assertThat(counts).hasSize(120);
        assertThat(new ChiSquareTest()
                        .chiSquareTest(
                                expected,
                                counts.values().stream()
                                        .mapToLong(Long::longValue)
                                        .toArray()))
                .isGreaterThan(FALSE_ALARM);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            VECTOR | 2   | problem = "tsp:14:1"; beta = 2
            SCALAR | 0   | problem = "tsp:18:1"
            SCALAR | 2   | problem = "tsp:25:1"; optimum = 1; beta = 2
            SCALAR | 12  | problem = "atsp:25:1"; optimum = 1; alpha = 0.7
            SCALAR | 2   | problem = "qap:5:1"; alpha = 2
            SCALAR | 2   | problem = "trap:9"; alpha = 1.5
            SCALAR | 250 | problem = "onemax:9"; alpha = 3
            SCALAR | 1   | problem = "knapsack:10:1"; beta = 1
            VECTOR | 250 | problem = "atsp:9:1"; alpha = 50
            SCALAR | 250 | problem = "atsp:25:1"; optimum = 1; alpha = 3
            """)
    void everyStepFollowsEquation6(KernelKind kind, double decades, String toml) {
        Setup setup = Plans.setup(toml);
        assertThat(pValueOfSteps(setup, setup, kind, decades)).isGreaterThan(FALSE_ALARM);
    }

    @Test
    void theTestSeesASlightlyWrongExponent() {
        String toml = "problem = 'tsp:25:1'; optimum = 1; alpha = ";
        assertThat(pValueOfSteps(Plans.setup(toml + 1.1), Plans.setup(toml + 1), KernelKind.SCALAR, 2))
                .isLessThan(FALSE_ALARM);
    }

    /** Rosenblatt's transform makes each choice an independent uniform number, if it has the right distribution. */
    private static double pValueOfSteps(Setup actual, Setup claimed, KernelKind kind, double decades) {
        Colony colony = scattered(actual, kind, decades);
        SplittableRandom jitter = new SplittableRandom(5);
        long[] bins = new long[BINS];
        forEachWalk(actual, colony, 400, ant -> {
            int[] sequence = ant.sequence();
            for (int step = actual.graph().startCount() > 0 ? 1 : 0; step < sequence.length; step++) {
                double[] chances = equation6(claimed, colony.trails(), sequence, step);
                double own = chances[sequence[step]];
                double below =
                        Arrays.stream(chances).filter(other -> other < own).sum()
                                + Arrays.stream(chances, 0, sequence[step])
                                        .filter(other -> other == own)
                                        .sum();
                bins[Math.min(BINS - 1, (int) (BINS * (below + own * jitter.nextDouble())))]++;
            }
        });
        return new ChiSquareTest()
                .chiSquareTest(DoubleStream.generate(() -> 1).limit(BINS).toArray(), bins);
    }

    @Test
    void trailsThatHaveSunkBelowTheRangeOfADoubleKeepTheirOdds() {
        Setup setup = Plans.setup("problem = 'needle:1'; algorithm = 'as'; ants = 1000; tau_0 = 1");
        Colony colony = new Colony(setup, KernelKind.SCALAR);
        colony.start(1, setup.instance().parse("0"));
        colony.trails().deposit(colony.bestSoFar(), 2);
        for (int step = 0; step < 100_000; step++) {
            colony.trails().evaporate(0.5);
        }
        colony.construct(false);
        long zeros = IntStream.range(0, 1000)
                .filter(ant -> colony.ant(ant).sequence()[0] == 0)
                .count();
        assertThat(colony.trails().largest()).isZero();
        assertThat(new ChiSquareTest().chiSquareTest(new double[] {3, 1}, new long[] {zeros, 1000 - zeros}))
                .isGreaterThan(FALSE_ALARM);
    }
}
