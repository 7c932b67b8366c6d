package io.github.antproof.problem.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.antproof.problem.BruteForce;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Optimum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ShortestPathTest {
    /** Each arc is tail, head and length; the target is the last vertex. */
    private static Instance graph(int vertices, List<int[]> arcs, int... sources) {
        return ShortestPath.of(
                vertices,
                arcs.stream().mapToInt(arc -> arc[0]).toArray(),
                arcs.stream().mapToInt(arc -> arc[1]).toArray(),
                arcs.stream().mapToDouble(arc -> arc[2]).toArray(),
                sources,
                vertices - 1,
                warning -> {});
    }

    /** With loops, parallel arcs, dead ends, and cycles of zero or negative length. */
    private static List<int[]> randomArcs(Random random, int vertices) {
        int least = random.nextInt(4) == 0 ? -1 : 0;
        int span = 1 << random.nextInt(4);
        List<int[]> arcs = new ArrayList<>(List.of(new int[] {0, vertices - 1, 3}));
        for (int left = random.nextInt(vertices * vertices); left > 0; left--) {
            arcs.add(new int[] {random.nextInt(vertices), random.nextInt(vertices), least + random.nextInt(span)});
        }
        return arcs;
    }

    @Property(tries = 400, seed = "8")
    void theSearchAgreesWithEnumeration(@ForAll long seed) {
        Random random = new Random(seed);
        int vertices = 3 + random.nextInt(6);
        Instance instance =
                graph(vertices, randomArcs(random, vertices), random.nextBoolean() ? new int[] {0} : new int[] {1, 0});
        List<int[]> paths = BruteForce.check(instance);
        int[] best = BruteForce.improved(instance, paths.get(0));
        assertThat(paths.stream().filter(path -> isShortcutOf(best, path)))
                .allMatch(path -> BruteForce.cost(instance, path) >= BruteForce.cost(instance, best));
    }

    private static boolean isShortcutOf(int[] path, int[] other) {
        int head = Arrays.mismatch(path, other);
        return head > 0
                && Arrays.equals(
                        other, head, other.length, path, Math.max(0, path.length - other.length + head), path.length);
    }

    @Property(tries = 300, seed = "9")
    void pathsThroughCyclesAreCountedAsListed(@ForAll long seed) {
        Random random = new Random(seed);
        int vertices = 3 + random.nextInt(9);
        List<int[]> arcs = randomArcs(random, vertices).stream()
                .filter(arc -> arc[0] != vertices - 1 && (arc[1] > arc[0] - 2 || random.nextInt(4) == 0))
                .toList();
        Digraph graph = Digraph.of(
                vertices,
                arcs.stream().mapToInt(arc -> arc[0]).toArray(),
                arcs.stream().mapToInt(arc -> arc[1]).toArray(),
                new long[arcs.size()]);
        long[] listed = {0};
        SimplePaths.enumerate(graph, new int[] {0, 1}, vertices - 1, Long.MAX_VALUE, (path, length) -> listed[0]++);
        assertThat(PathCount.of(graph, new int[] {0, 1}, vertices - 1)).contains(BigInteger.valueOf(listed[0]));
    }

    @Test
    void countsAndBoundsTheTiesOfALargeGrid() {
        int side = 51;
        List<int[]> arcs = new ArrayList<>();
        for (int vertex = 0; vertex < side * side; vertex++) {
            arcs.add(new int[] {vertex, vertex % side == side - 1 ? vertex : vertex + 1, 1});
            arcs.add(new int[] {vertex, vertex + side < side * side ? vertex + side : vertex, 0});
        }
        Instance instance = graph(side * side, arcs, 0);
        assertThat(instance.optimum().orElseThrow().count())
                .contains(new BigInteger("100891344545564193334812497256")); // 100 choose 50
        assertThat(instance.worst().orElseThrow().cost()).isEqualTo(50);
    }

    @Test
    void aMazeOfDeadEndsDoesNotDelayTheListing() {
        List<int[]> arcs = new ArrayList<>(List.of(new int[] {0, 40, 5}));
        IntStream.range(0, 40 * 40).forEach(pair -> arcs.add(new int[] {pair / 40, pair % 40, 0}));
        Optimum optimum = graph(41, arcs, 0).optimum().orElseThrow();
        assertThat(optimum.cost()).isEqualTo(5);
        assertThat(optimum.count()).contains(BigInteger.ONE);
    }

    @Test
    void keepsTheShortestOfParallelArcsAndTakesADetour() {
        Instance instance = graph(
                3,
                List.of(new int[] {0, 2, 9}, new int[] {0, 2, 7}, new int[] {0, 0, 1}, new int[] {0, 1, 0}, new int[] {
                    1, 2, 4
                }),
                0);
        assertThat(instance.arcs().orElseThrow()).isDeepEqualTo(new int[][] {{1, 2}, {2}, {}});
        assertThat(instance.parse("1 3").cost()).isEqualTo(7);
        assertThat(BruteForce.improved(instance, new int[] {0, 2})).containsExactly(0, 1, 2);
        assertThat(instance.heuristic(0, 1)).isEqualTo(0.5);
        assertThatThrownBy(() -> instance.parse("2 3")).hasMessageContaining("begins at a source");
    }
}
