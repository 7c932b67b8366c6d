package io.github.antproof.report.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.print.Markdown;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingTest {
    @ParameterizedTest
    @CsvSource({
        "0.123456, 0.123",
        "0.99996, 0.99996",
        "0.99999999999, 1",
        "123456, 123456",
        "123456789, 1.23e8",
        "1000000000000000000, 1e18",
        "0.00012345, 1.23e-4",
        "9.996e-890, 1e-889",
        "3.07777187927e-3000003301, 3.08e-3000003301",
        "9.9999e-30000000000000, 1e-29999999999999",
        "1.5E+03, 1500",
        "-41.56, -41.6",
        "0.0, 0",
        "inf, inf"
    })
    void keepsThreeDigitsAndNeverLosesATinyNumber(String number, String brief) {
        assertThat(Rounding.brief(number)).isEqualTo(brief);
    }

    @ParameterizedTest
    @CsvSource({"10401612, 10401612", "15000000, 1.5e7", "1000000000000000000, 1e18", "0.00012345, 1.2345e-4"})
    void aFullNumberTakesAPowerOfTenOnlyWhereThatHelps(String number, String full) {
        assertThat(Rounding.full(number)).isEqualTo(full);
    }

    @Test
    void showsEveryViolationButNotTheRoundingErrorOfAClaimThatHolds() {
        assertThat(Rounding.beside("10.00000002", "10", true)).isEqualTo("10.00000002");
        assertThat(Rounding.beside("10.00000002", "10", false)).isEqualTo("10");
    }

    @ParameterizedTest
    @CsvSource({
        "301.23456789, 301.23456789, 301.235, 301.235",
        "1000.12345, 999.87654, 1000.12, 999.88",
        "2023.0004, 2023, 2023.0004, 2023",
        "39464925.5, 39464925, 39464926, 39464925",
        "0.30000000000000004, 0.3, 0.3, 0.3",
        "1.2345678e-9, 1.2e-9, 1.23457e-9, 1.2e-9"
    })
    void aCostAndTheOptimumEndAtTheSamePlace(String cost, String optimum, String costShown, String optimumShown) {
        assertThat(Rounding.cost(cost, optimum)).isEqualTo(costShown);
        assertThat(Rounding.cost(optimum, cost)).isEqualTo(optimumShown);
    }

    @Test
    void spellsMarkupForTheTerminal() {
        String markup =
                Symbols.subscripted("τ0 ≤ τmax, t0, ρ = ") + Markup.number("2.5e-7") + " or " + Markup.number("1e9");
        assertThat(Terminal.plain(markup)).isEqualTo("tau_0 <= tau_max, t0, rho = 2.5e-7 or 1e9");
    }

    @Test
    void convertsToAndFromLogarithmsBeyondTheRangeOfADouble() {
        assertThat(Rounding.log10("2e-890")).isCloseTo(-889.69897, within(1e-5));
        assertThat(Rounding.log10("2e-3000000000")).isCloseTo(-2999999999.69897, within(1e-5));
        assertThat(Rounding.brief(Rounding.ofLog10(-889.69897))).isEqualTo("2e-890");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1e-890|10<sup>−890</sup>",
                "2.5e18|2.5×10<sup>18</sup>",
                "1234|1234",
                "1234567|1,234,567",
                "0.123456|0.123456"
            })
    void setsNumbersAsAPrinterWould(String number, String set) {
        assertThat(Markdown.text(Markup.number(number))).isEqualTo(set);
    }
}
