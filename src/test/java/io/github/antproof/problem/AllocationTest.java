package io.github.antproof.problem;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.problem.bits.BitString;
import io.github.antproof.problem.knapsack.Knapsack;
import io.github.antproof.problem.path.ShortestPath;
import io.github.antproof.problem.qap.QuadraticAssignment;
import io.github.antproof.problem.tsp.TravellingSalesman;
import io.github.antproof.problem.user.UserInstance;
import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AllocationTest {
    private static final int ANTS = 2000;

    static Stream<Instance> instances() {
        double[][] matrix = BruteForce.matrix(new Random(1), 6, 1, 9, false);
        return Stream.of(
                TravellingSalesman.of(matrix),
                BitString.of("trap", 6),
                QuadraticAssignment.of(matrix, matrix),
                Knapsack.of(matrix[0], matrix[1], 15, warning -> {}),
                ShortestPath.of(3, new int[] {0, 1}, new int[] {1, 2}, new double[2], new int[] {0}, 2, warning -> {}),
                UserInstance.of(TravellingSalesman.of(matrix), "tours"));
    }

    @ParameterizedTest
    @MethodSource("instances")
    void buildingASolutionAllocatesNothing(Instance instance) {
        var thread = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        int[] sequence = new int[instance.maxLength()];
        int[] out = new int[instance.components()];
        build(instance, sequence, out);
        long before = thread.getCurrentThreadAllocatedBytes();
        for (int ant = 0; ant < ANTS; ant++) {
            build(instance, sequence, out);
        }
        // The smallest object takes 16 bytes; the allowance is for the JVM's own one-off work.
        assertThat(thread.getCurrentThreadAllocatedBytes() - before).isLessThan(8L * ANTS);
    }

    private static void build(Instance instance, int[] sequence, int[] out) {
        int length = 0;
        while (!instance.isSolution(sequence, length)) {
            instance.extensions(sequence, length, out);
            sequence[length++] = out[0];
        }
        instance.cost(sequence, length);
    }
}
