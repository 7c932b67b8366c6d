package io.github.antproof.problem.knapsack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.antproof.problem.BruteForce;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Optimum;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.numbers.Numbers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class KnapsackTest {
    private static Instance knapsack(double[] profits, double[] weights, double capacity) {
        return Knapsack.of(profits, weights, capacity, warning -> {});
    }

    @Property(tries = 400, seed = "6")
    void theTableAgreesWithEnumeration(@ForAll long seed) {
        Random random = new Random(seed);
        int items = 1 + random.nextInt(7);
        double[] profits = random.ints(items, 0, 1 << random.nextInt(5))
                .mapToDouble(tenths -> tenths / 10.0)
                .toArray();
        int[] tenths = random.ints(items, 0, 2 << random.nextInt(4)).toArray();
        int capacity = tenths[0] + random.nextInt(2 + Arrays.stream(tenths).sum());
        Instance instance = knapsack(
                profits,
                Arrays.stream(tenths).mapToDouble(weight -> weight / 10.0).toArray(),
                capacity / 10.0);
        List<int[]> sets = BruteForce.check(instance);
        long maximal = IntStream.range(0, 1 << items)
                .filter(set -> {
                    int room = capacity
                            - IntStream.range(0, items)
                                    .map(item -> (set >> item & 1) * tenths[item])
                                    .sum();
                    return room >= 0
                            && IntStream.range(0, items)
                                    .allMatch(item -> (set >> item & 1) == 1 || tenths[item] > room);
                })
                .count();
        assertThat(sets).hasSize((int) maximal);
        assertThat(instance.maxLength())
                .isEqualTo(sets.stream().mapToInt(set -> set.length).max().orElseThrow());
        for (int[] set : sets) {
            int[] best = BruteForce.improved(instance, set);
            assertThat(sets.stream().filter(other -> isOneExchangeFrom(best, other)))
                    .allMatch(other -> BruteForce.cost(instance, other) >= BruteForce.cost(instance, best));
        }
        assertThat(IntStream.range(0, items).mapToDouble(item -> instance.heuristic(-1, item)))
                .allMatch(eta -> eta > 0 && Double.isFinite(eta));
    }

    private static boolean isOneExchangeFrom(int[] set, int[] other) {
        return set.length == other.length
                && Arrays.stream(other)
                                .filter(item -> Arrays.binarySearch(set, item) < 0)
                                .count()
                        == 1;
    }

    @Property(tries = 20, seed = "7")
    void agreesWithThePlainTableOnManyItems(@ForAll long seed) {
        Random random = new Random(seed);
        int[] weights = random.ints(150, 1, 30).toArray();
        int[] profits =
                Arrays.stream(weights).map(weight -> weight + random.nextInt(4)).toArray();
        int capacity = 700;
        long[] best = new long[capacity + 1];
        BigInteger[] ways = new BigInteger[capacity + 1];
        Arrays.fill(ways, BigInteger.ONE);
        for (int item = 0; item < weights.length; item++) {
            for (int room = capacity; room >= weights[item]; room--) {
                long with = best[room - weights[item]] + profits[item];
                if (with >= best[room]) {
                    ways[room] = ways[room - weights[item]].add(with == best[room] ? ways[room] : BigInteger.ZERO);
                    best[room] = with;
                }
            }
        }
        Instance instance = knapsack(
                Arrays.stream(profits).asDoubleStream().toArray(),
                Arrays.stream(weights).asDoubleStream().toArray(),
                capacity);
        Optimum optimum = instance.optimum().orElseThrow();
        assertThat(instance.objective(optimum.cost())).isEqualTo(best[capacity]);
        assertThat(optimum.count()).contains(ways[capacity]);
    }

    @Test
    void countsBeyondALong() {
        double[] ones = new double[100];
        Arrays.fill(ones, 1);
        Optimum optimum = knapsack(ones, ones, 50).optimum().orElseThrow();
        assertThat(optimum.count()).contains(new BigInteger("100891344545564193334812497256")); // 100 choose 50
        assertThat(optimum.solutions().stream().map(Solution::toString))
                .hasSize(Optimum.KEPT)
                .doesNotHaveDuplicates();
    }

    @Test
    void decimalsAreExact() {
        Instance instance = knapsack(new double[] {400.000001, 81.069367, 90.5}, new double[] {0.1, 0.2, 0.25}, 0.3);
        double cost = instance.optimum().orElseThrow().cost();
        assertThat(cost).isEqualTo(91.5);
        assertThat(Numbers.text(instance.objective(cost))).isEqualTo("481.069368");
        assertThat(instance.costOf(481.069368)).isEqualTo(cost);
        assertThat(instance.costOf(481.0693684)).isLessThan(cost);
        assertThat(instance.heuristic(-1, 2)).isEqualTo(362);
    }

    @Test
    void refusesWhatNoAntCouldBuild() {
        Instance instance = knapsack(new double[] {1, 2, 3}, new double[] {2, 2, 3}, 4.9);
        assertThatThrownBy(() -> instance.parse("1 0 0")).hasMessageContaining("item 2 still fits");
        assertThatThrownBy(() -> instance.parse("1 0 1")).hasMessageContaining("more than the capacity");
        assertThatThrownBy(() -> knapsack(new double[] {1}, new double[] {2}, 1))
                .hasMessageContaining("no item fits");
    }
}
