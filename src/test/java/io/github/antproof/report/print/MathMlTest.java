package io.github.antproof.report.print;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.claims.Claim;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MathMlTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x <= a - (b - c)              | x≤a−(b−c)
            x <= (a + b) * c              | x≤(a+b)·c
            x >= (a + b) / (c * d)        | x≥mfrac{a+b, c·d}
            x = (a / b) ^ (c + 1)         | x=msup{(mfrac{a, b}), c+1}
            x = (a ^ b) ^ c               | x=msup{(msup{a, b}), c}
            x = a ^ ((b + 1) / (c * d))   | x=msup{a, (b+1)/(c·d)}
            x = tau_min ^ alpha           | x=msubsup{τ, min, α}
            x = -a ^ 2                    | x=−msup{a, 2}
            x = (-a) ^ 2 * -b             | x=msup{(−a), 2}·(−b)
            x = 2.5e-3 ^ n                | x=msup{(2.5×msup{10, −3}), n}
            x = sum(i, 0, n, i + 1) * 2   | x=(munderover{∑, i=0, n}(i+1))·2
            x <= ceil(ln(tau_0) / rho)    | x≤⌈mfrac{ln(msub{τ, 0}), ρ}⌉
            p_star >= max(0, sqrt(t))     | msup{P, ∗}(t)≥max(0,msqrt{t})
            """)
    void bracketsStandWhereTheMeaningNeedsThem(String formula, String layout) {
        assertThat(layout(math(formula))).isEqualTo(layout);
    }

    @Test
    void whatIsNoFormulaStaysText() {
        String text = "\"><script>x</script>";
        assertThat(math(text).children().eachText()).containsExactly(text);
        assertThat(math(text).attr("alttext")).isEqualTo(text);
    }

    @Test
    void everyBuiltInFormulaParsesAndHasASymbolForEachName() {
        assertThat(Claim.all()).allSatisfy(claim -> {
            Element math = math(claim.formula());
            assertThat(math.select("mtext")).as(claim.name()).isEmpty();
            assertThat(math.text()).as(claim.name()).doesNotContain("_");
        });
    }

    private static Element math(String formula) {
        return Jsoup.parse(MathMl.of(formula)).expectFirst("math");
    }

    private static String layout(Element element) {
        if (element.children().isEmpty()) {
            return element.text();
        }
        boolean row = List.of("math", "mrow").contains(element.tagName());
        List<String> parts = element.children().stream().map(MathMlTest::layout).toList();
        return row ? String.join("", parts) : element.tagName() + "{" + String.join(", ", parts) + "}";
    }
}
