package io.github.antproof.problem.bits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.antproof.problem.BruteForce;
import io.github.antproof.problem.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BitStringTest {
    @ParameterizedTest
    @ValueSource(strings = {"onemax", "leadingones", "needle", "trap"})
    void agreesWithEnumerationAndEndsWhereNoFlipGains(String family) {
        for (int bits = 1; bits <= 6; bits++) {
            Instance instance = BitString.of(family, bits);
            for (int[] solution : BruteForce.check(instance)) {
                int[] best = BruteForce.improved(instance, solution);
                for (int position = 0; position < bits; position++) {
                    int[] flipped = best.clone();
                    flipped[position] ^= 1;
                    assertThat(BruteForce.cost(instance, flipped))
                            .isGreaterThanOrEqualTo(BruteForce.cost(instance, best));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "onemax, 1 0 1 0, 3",
        "leadingones, 1 1 0 1, 3",
        "needle, 1 1 1 0, 2",
        "needle, 1111, 1",
        "trap, 0 0 0 0, 2",
        "trap, 1 0 1 1, 5",
        "trap, 1 1 1 1, 1"
    })
    void costsAreAsSpecified(String family, String bits, double cost) {
        assertThat(BitString.of(family, 4).parse(bits).cost()).isEqualTo(cost);
    }

    @Test
    void aComponentIsTwiceThePositionPlusTheBit() {
        assertThat(BitString.of("trap", 3).parse("0 0 1").sequence()).containsExactly(0, 2, 5);
        assertThatThrownBy(() -> BitString.of("trap", 3).parse("0 1")).hasMessageContaining("expected 3");
        assertThatThrownBy(() -> BitString.of("trap", 3).parse("0 1 2")).hasMessageContaining("0 and 1 only");
    }
}
