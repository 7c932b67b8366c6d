package io.github.antproof.problem.user;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.BruteForce;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Problem;
import io.github.antproof.problem.TrailsOn;
import io.github.antproof.problem.bits.BitString;
import io.github.antproof.problem.tsp.TravellingSalesman;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserInstanceTest {
    /** Two of four components, at the sum of their numbers, with one fault on request. */
    private record Pairs(String fault) implements Problem {
        @Override
        public int components() {
            return 4;
        }

        @Override
        public int maxLength() {
            return fault.equals("short") ? 1 : 2;
        }

        @Override
        public TrailsOn trailsOn() {
            return fault.equals("no starts") ? TrailsOn.CONNECTIONS : TrailsOn.COMPONENTS;
        }

        @Override
        public int[] starts() {
            return new int[0];
        }

        @Override
        public int extensions(int[] sequence, int length, int[] out) {
            int count = 0;
            for (int component = 0; component < 4; component++) {
                if (length == 0 || component != sequence[0] || fault.equals("repeats")) {
                    out[count++] = fault.equals("range") ? component + 1 : component;
                }
            }
            return fault.equals("dead") && length == 1 ? 0 : count;
        }

        @Override
        public boolean isSolution(int[] sequence, int length) {
            return length == 2;
        }

        @Override
        public double cost(int[] sequence, int length) {
            if (fault.equals("sorts")) {
                Arrays.sort(sequence, 0, length);
            }
            if (fault.equals("throws")) {
                throw new IllegalStateException("two\nlines");
            }
            return fault.equals("nan") ? Double.NaN : sequence[0] + sequence[1];
        }

        @Override
        public double heuristic(int from, int to) {
            return fault.equals("eta") ? 0 : 1;
        }

        @Override
        public int improve(int[] sequence, int length) {
            sequence[1] = fault.equals("worsens") ? 3 : fault.equals("breaks") ? sequence[0] : sequence[1];
            return length;
        }
    }

    @Test
    void mergesSequencesThatAreOneSolution() {
        assertThat(BruteForce.check(UserInstance.of(new Pairs(""), "pairs"))).hasSize(6);
        for (boolean symmetric : new boolean[] {true, false}) {
            Instance tours = TravellingSalesman.of(BruteForce.matrix(new Random(1), 6, 0, 2, symmetric));
            assertThat(BruteForce.check(UserInstance.of(tours, "tours"))).hasSize(symmetric ? 60 : 120);
        }
    }

    @Test
    void isKnownByItsIdentityAndWrittenFromOne() {
        Instance instance = UserInstance.of(new Pairs(""), "a");
        assertThat(instance.fingerprint())
                .isEqualTo(UserInstance.of(new Pairs(""), "a").fingerprint())
                .isNotEqualTo(UserInstance.of(new Pairs(""), "b").fingerprint());
        assertThat(instance.quickToSolve()).isTrue();
        assertThat(instance.parse("4 1").sequence()).containsExactly(3, 0);
        assertThatThrownBy(() -> instance.parse("1")).hasMessageContaining("no complete solution");
        assertThatThrownBy(() -> instance.parse("1 2 3")).hasMessageContaining("at step 3");
    }

    @Test
    void hasNoOptimumPastItsBudget() {
        Instance instance = UserInstance.of(BitString.of("onemax", 500), "large");
        assertThat(instance.quickToSolve()).isFalse();
        assertThat(instance.optimum()).isEmpty();
        assertThat(instance.enumerate(100, (sequence, length) -> {})).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "short, maxLength() is 1",
        "no starts, starts() is empty",
        "repeats, repeats component 0",
        "range, gave 4",
        "dead, no feasible solution",
        "sorts, changed the sequence",
        "throws, IllegalStateException: two lines at UserInstanceTest.java",
        "nan, is NaN",
        "eta, must be positive",
        "worsens, raised the cost from 1 to 3",
        "breaks, no solution that an ant can build"
    })
    void namesTheClassAndItsFault(String fault, String cause) {
        assertThatThrownBy(() -> {
                    Instance instance = UserInstance.of(new Pairs(fault), fault);
                    instance.optimum();
                    instance.heuristic(-1, 0);
                    instance.improve(new int[] {0, 1}, 2);
                })
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(Pairs.class.getName() + ": ")
                .hasMessageContaining(cause);
    }
}
