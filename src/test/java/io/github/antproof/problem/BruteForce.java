package io.github.antproof.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Every solution of a small instance, found as ants would find it, and the checks that all instances must pass. */
public final class BruteForce {
    private final Instance instance;
    private final ConstructionGraph graph;
    private final Map<Identity, List<int[]>> sequences = new HashMap<>();

    private record Identity(BitSet trails, double cost) {}

    private BruteForce(Instance instance) {
        this.instance = instance;
        graph = ConstructionGraph.of(instance);
    }

    /** Checks optimum, count, worst, enumeration, text form and local search, and returns one sequence a solution. */
    public static List<int[]> check(Instance instance) {
        BruteForce all = new BruteForce(instance);
        all.walk(new int[instance.maxLength()], 0);
        all.checkExtremes();
        all.checkEnumeration();
        instance.boundedSearch().ifPresent(all::checkBoundedSearch);
        all.sequences.forEach(all::checkSolution);
        return all.sequences.values().stream().map(alike -> alike.get(0)).toList();
    }

    public static int[] improved(Instance instance, int[] solution) {
        int[] sequence = Arrays.copyOf(solution, instance.maxLength());
        return Arrays.copyOf(sequence, instance.improve(sequence, solution.length));
    }

    public static double cost(Instance instance, int[] solution) {
        return instance.cost(solution, solution.length);
    }

    public static double[][] matrix(Random random, int size, int least, int most, boolean symmetric) {
        double[][] matrix = new double[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                matrix[row][column] =
                        symmetric && column < row ? matrix[column][row] : least + random.nextInt(most - least + 1);
            }
        }
        return matrix;
    }

    private boolean walk(int[] sequence, int length) {
        if (instance.isSolution(sequence, length)) {
            int[] solution = Arrays.copyOf(sequence, length);
            sequences
                    .computeIfAbsent(identity(solution), key -> new ArrayList<>())
                    .add(solution);
            return true;
        }
        int[] out = new int[instance.components()];
        int[] options = length == 0 && instance.starts().length > 0
                ? instance.starts()
                : Arrays.copyOf(out, instance.extensions(sequence, length, out));
        int choice = instance.starts().length > 0 ? length - 1 : length;
        if (choice >= 0) {
            instance.branching()
                    .ifPresent(branching -> assertThat(options.length).isEqualTo(branching[choice]));
        }
        boolean completes = false;
        for (int option : options) {
            sequence[length] = option;
            completes |= walk(sequence, length + 1);
        }
        if (completes || instance.arcs().isPresent()) {
            assertThat(instance.canComplete(sequence, length)).isEqualTo(completes);
        }
        return completes;
    }

    private Identity identity(int[] solution) {
        return new Identity(graph.trailSet(solution, solution.length), cost(instance, solution));
    }

    private void checkExtremes() {
        double[] costs =
                sequences.keySet().stream().mapToDouble(Identity::cost).sorted().toArray();
        List<Identity> best = sequences.keySet().stream()
                .filter(key -> key.cost() == costs[0])
                .toList();
        Optimum optimum = instance.optimum().orElseThrow();
        assertThat(optimum.cost()).isEqualTo(costs[0]);
        assertThat(optimum.count()).contains(BigInteger.valueOf(best.size()));
        assertThat(optimum.solutions().stream().map(solution -> identity(solution.sequence())))
                .doesNotHaveDuplicates()
                .hasSize(Math.min(best.size(), Optimum.KEPT))
                .isSubsetOf(best);
        Solution worst = instance.worst().orElseThrow();
        assertThat(worst.cost()).isEqualTo(costs[costs.length - 1]);
        assertThat(sequences).containsKey(identity(worst.sequence()));
    }

    private void checkEnumeration() {
        List<Identity> listed = new ArrayList<>();
        assertThat(instance.enumerate(
                        sequences.size(), (sequence, length) -> listed.add(identity(Arrays.copyOf(sequence, length)))))
                .isTrue();
        assertThat(listed).hasSize(sequences.size());
        assertThat(new HashSet<>(listed).equals(sequences.keySet())).isTrue();
        assertThat(instance.enumerate(sequences.size() - 1, (sequence, length) -> {}))
                .isFalse();
    }

    private void checkBoundedSearch(BoundedSearch search) {
        double[] costs =
                sequences.keySet().stream().mapToDouble(Identity::cost).sorted().toArray();
        boolean once = instance instanceof TourInstance || instance.orderFree();
        for (double limit : new double[] {Math.nextUp(costs[0]), costs[costs.length / 3], Double.POSITIVE_INFINITY}) {
            Map<Identity, Integer> offered = new HashMap<>();
            search.search(new BoundedSearch.Sieve() {
                @Override
                public boolean rulesOut(double leastCost) {
                    return leastCost >= limit;
                }

                @Override
                public void offer(int[] sequence, int length, double cost) {
                    if (cost < limit) {
                        offered.merge(new Identity(graph.trailSet(sequence, length), cost), 1, Integer::sum);
                    }
                }
            });
            Map<Identity, Integer> cheaper = new HashMap<>();
            sequences.forEach((key, alike) -> cheaper.put(key, once ? 1 : alike.size()));
            cheaper.keySet().removeIf(key -> key.cost() >= limit);
            assertThat(offered.equals(cheaper)).as("below %s", limit).isTrue();
        }
    }

    private void checkSolution(Identity key, List<int[]> alike) {
        int[] first = alike.get(0);
        assertThat(identity(instance.parse(instance.format(first, first.length)).sequence()))
                .isEqualTo(key);
        assertThat(instance.costOf(instance.objective(key.cost()))).isEqualTo(key.cost());
        Identity better = identity(improved(instance, first));
        assertThat(sequences.containsKey(better)).isTrue();
        assertThat(better.cost()).isLessThanOrEqualTo(key.cost());
        assertThat(identity(improved(instance, alike.get(alike.size() - 1)))).isEqualTo(better);
        assertThat(identity(improved(instance, improved(instance, first)))).isEqualTo(better);
    }
}
