package io.github.antproof.colony.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PowerTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1.5, 65})
    void whatIsRememberedIsWhatWouldBeComputed(double exponent) {
        Power power = new Power(exponent);
        // More bases than there are slots, each asked for again at once and after the others.
        for (int turn = 0; turn < 8000; turn++) {
            double base = turn / 2 % 1000 / 999.0;
            assertThat(power.of(base)).isEqualTo(StrictMath.pow(base, exponent));
        }
    }
}
