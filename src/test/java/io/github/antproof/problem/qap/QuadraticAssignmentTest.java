package io.github.antproof.problem.qap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.antproof.problem.BruteForce;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Solution;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;

class QuadraticAssignmentTest {
    /** Mostly zeros at times, which makes facilities or locations interchangeable. */
    private static double[][] matrix(Random random, int size) {
        double[][] matrix =
                BruteForce.matrix(random, size, -random.nextInt(2), 1 << random.nextInt(4), random.nextBoolean());
        int live = random.nextBoolean() ? size : random.nextInt(size + 1);
        for (int row = 0; row < size; row++) {
            Arrays.fill(matrix[row], row < live ? live : 0, size, 0);
        }
        return matrix;
    }

    @Property(tries = 150, seed = "4")
    void branchAndBoundAgreesWithEnumeration(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(6);
        BruteForce.check(QuadraticAssignment.of(matrix(random, size), matrix(random, size)));
    }

    @Property(tries = 40, seed = "5")
    void localSearchLeavesNoGainfulSwap(@ForAll long seed) {
        Random random = new Random(seed);
        Instance instance = QuadraticAssignment.of(matrix(random, 8), matrix(random, 8));
        int[] best =
                BruteForce.improved(instance, instance.parse("1 2 3 4 5 6 7 8").sequence());
        for (int one = 0; one < 8; one++) {
            for (int other = 0; other < one; other++) {
                int[] swapped = best.clone();
                swapped[one] = 8 * one + best[other] % 8;
                swapped[other] = 8 * other + best[one] % 8;
                assertThat(BruteForce.cost(instance, swapped)).isGreaterThanOrEqualTo(BruteForce.cost(instance, best));
            }
        }
    }

    @Test
    void costFollowsTheFormulaWithDiagonalAndDecimals() {
        Instance instance = QuadraticAssignment.of(
                new double[][] {{0.1, 2, 0}, {0, 0, 3}, {0, 0, 0}}, new double[][] {{0, 0, 0}, {0, 0.2, 5}, {7, 0, 0}});
        Solution solution = instance.parse("2 3 1");
        assertThat(solution.sequence()).containsExactly(1, 5, 6);
        assertThat(solution.cost()).isEqualTo(31.02);
    }

    @Test
    void countsAllAssignmentsOfAFlatInstanceWhicheverMatrixIsFlat() {
        double[][] flat = BruteForce.matrix(new Random(0), 12, 1, 1, true);
        double[][] rough = BruteForce.matrix(new Random(0), 12, 0, 50, false);
        for (Instance instance : List.of(QuadraticAssignment.of(flat, rough), QuadraticAssignment.of(rough, flat))) {
            assertThat(instance.optimum().orElseThrow().count())
                    .contains(BigInteger.valueOf(CombinatoricsUtils.factorial(12)));
        }
    }

    @Test
    void refusesCostsThatCouldNotBeExact() {
        assertThatThrownBy(() -> QuadraticAssignment.of(new double[][] {{1e9}}, new double[][] {{1e9}}))
                .hasMessageContaining("too many digits");
    }
}
