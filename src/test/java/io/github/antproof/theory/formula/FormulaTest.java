package io.github.antproof.theory.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.antproof.problem.BadInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static final Formula.Vocabulary NAMES =
            new Formula.Vocabulary(Set.of("n", "rho", "tau_max"), (name, known) -> "unknown name `" + name + "`");
    private static final Formula.Scope CELL = name -> switch (name) {
        case "n" -> Value.whole(20);
        case "rho" -> Value.typed(0.1);
        default -> Value.computed(0.1 + 0.2);
    };

    private static Value value(String text) {
        return Formula.parse(text, NAMES).in(CELL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2 * 3 - 4 / 8 | 6.5
            -2^2 | -4
            2^-1 | 0.5
            2^-1 * 6 | 3
            2^-n^0 | 0.5
            2 * -3^2 | -18
            1 - -1 | 2
            2^3^2 | 512
            8 / 4 / 2 - 1 - 1 | -1
            (-2)^3 | -8
            ceil((1 - rho) / rho) | 9
            ceil(ln(2^29) / ln(2)) | 29
            floor(1 / 3 * 3) | 1
            floor(-0.001) + ceil(1e-900) | 0
            ceil(tau_max * 10) | 3
            min(3, N, 2) + max(1, 2) | 4
            ln(4) / ln(2) - 2 | 0
            floor(ln(4) / ln(2) - 2) + ceil(ln(8) / ln(2) - 3) | 0
            sqrt(2)^2 - 2 + (1/3 * 3 - 1) + (ln(e) - 1) | 0
            2^200 + 1 - 2^200 | 1
            exp(400) - exp(200)^2 + (7^0.3)^10 - 343 | 0
            1 - (1 - 1e-50)^3 | 3e-50
            sqrt(2) | 1.41421356237309505
            ln(e) + exp(1) | 3.71828182845904524
            ((1 - 1/n)^(1 - n) - (1 - 1/n)) / (2 / n^2) | 340.006865328088981
            1e-445^2 | 1e-890
            1 - (1 - 1e-890)^1000 | 1e-887
            1 - (1 - 1e-890) * (1 - 1e-890) | 2e-890
            1 - 1 / (1 + 1e-890) | 1e-890
            1 - (1 - rho)^1e18 | 1
            ln(1e-890) | -2049.30073276470066
            """)
    void hasItsValue(String formula, BigDecimal expected) {
        assertThat(value(formula).number().round(new MathContext(18))).isEqualByComparingTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 / (n - 20) | division by 0
            ln(0) | logarithm of 0
            sqrt(-rho) | square root
            (-2)^rho | fractional power
            9^9^9^9 | millions of digits
            """)
    void saysWhereItHasNone(String formula, String why) {
        assertThatThrownBy(() -> value(formula))
                .isInstanceOf(UndefinedException.class)
                .hasMessageContaining(why);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + rh | character 5, unknown name `rh`
            random(1) | unknown function `random`
            n(n - 1) | needs a *
            2n | character 2
            2 n | character 3
            ln(1, 2) | one argument
            max(1) | two or more
            ln() | character
            (1 + 2 | character
            1 + | character
            1 + 2) | character 6
            1, 2 | character
            0x10 | no decimal
            1e999999999999 | no decimal
            n % 2 | character 3, `%`
            "a" | character 1
            n <= 2 | where a number
            """)
    void aSlipIsRefusedWithItsPlace(String formula, String message) {
        assertThatThrownBy(() -> value(formula))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void lengthAndNestingAreLimited() {
        assertThat(value("1+".repeat(499) + "1").number()).isEqualByComparingTo("500");
        assertThatThrownBy(() -> value("1+".repeat(500) + "1")).hasMessageContaining("at most 1000 characters");
        assertThat(value("(".repeat(30) + "1" + ")".repeat(30)).number()).isOne();
        assertThatThrownBy(() -> value("(".repeat(31) + "1" + ")".repeat(31))).hasMessageContaining("at most 30 deep");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tau_max <= 0.3 | true
            tau_max - 0.3 = 0 | true
            tau_max > 0.3 | false
            tau_max <= 0.2999999999999 | false
            n > 2 and rho < 1/n | false
            n < 2 and 1/0 > 1 | false
            n >= 20 && rho == 0.1 | true
            """)
    void aConditionAllowsForRoundingAndNoMore(String condition, boolean expected) {
        assertThat(Condition.parse(condition, NAMES).holdsIn(CELL)).isEqualTo(expected);
    }
}
