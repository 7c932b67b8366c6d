package io.github.antproof.report.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintedTablesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            \\input{x}  | \\textbackslash{}input\\{x\\}
            $#~^       | \\$\\#\\textasciitilde{}\\textasciicircum{}
            [1]*--     | {[}1{]}{*}-{}-
            Stützle    | St\\"{u}tzle
            ρ≤ß        | $\\rho$$\\leq$\\ss{}
            蟻🐜       | {[U+87FB]}{[U+1F41C]}
            """)
    void latexTakesAnyTextAsAscii(String text, String latex) {
        assertThat(LatexText.of(text)).isEqualTo(latex);
    }

    @Test
    void markdownTakesAnyTextLiterally() {
        assertThat(Markdown.text("a|b *c* [d](e) `f` $g$ \\ <h>"))
                .isEqualTo("a\\|b \\*c\\* \\[d\\](e) \\`f\\` \\$g\\$ \\\\ &lt;h&gt;");
    }

    @Test
    void longSheetBecomesTabularsThatEachFitAPageAndLoseNoRow() {
        String latex = Latex.of(numbers(200, 200));
        List<String> tabulars = List.of(latex.split("\\\\end\\{tabular}", -1));
        assertThat(tabulars)
                .hasSizeGreaterThan(5)
                .allMatch(tabular -> tabular.lines().count() < 55);
        assertThat(latex.lines()
                        .filter(line -> line.matches("\\d+ \\\\\\\\"))
                        .map(line -> Integer.valueOf(line.split(" ", -1)[0])))
                .containsExactlyElementsOf(IntStream.range(0, 200).boxed().toList());
    }

    @Test
    void sheetSaysWhenItLeavesRowsOutAndDropsEmptyColumns() {
        assertThat(Markdown.of(numbers(5, 2))).isEqualTo("""
                **Numbers.** Made up. Shown: 2 of 5 rows; the CSV table has them all.

                | n |
                | --: |
                | **group 0** |
                | 0 |
                | 1 |
                """);
    }

    private static PrintedTable numbers(int count, int mostLines) {
        return new PrintedTable.Builder<Integer>(
                        IntStream.range(0, count).boxed().toList(), n -> "group " + n / 70)
                .number("n", Object::toString)
                .text("nothing", n -> "")
                .build("numbers", "Numbers", "Made up.", mostLines);
    }
}
