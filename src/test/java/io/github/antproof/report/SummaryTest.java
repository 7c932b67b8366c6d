package io.github.antproof.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.report.read.Schema;
import io.github.antproof.report.text.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummaryTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            holds        | true  | holds        | Yes, in these runs.
            inconclusive | true  | holds        | No violation found, but these runs do not decide both main theorems.
            violated     | false | holds        | No violation found, but these runs do not decide both main theorems.
            violated     | true  | holds        | No: theorem-2 is violated where the hypotheses are met.
            inconclusive | true  | inconclusive | Undecided: no check was conclusive.
            """)
    void headlineClaimsNoMoreThanTheTablesShow(String second, boolean applies, String first, String answer)
            throws IOException {
        Folder tables =
                new Folder().plainCell("s").claim("theorem-1", first).claim("theorem-2", second, "applies=" + applies);
        assertThat(lines(tables).get(0)).isEqualTo("Does the paper hold? " + answer);
    }

    @Test
    void inconclusiveCellsQualifyBothTheHeadlineAndTheVerdict() throws IOException {
        Folder tables = new Folder().plainCell("s").measured(9).plainCell("s").claim("theorem-2", "inconclusive");
        assertThat(lines(tables))
                .contains(
                        "Does the paper hold? Yes, wherever these runs decide it.",
                        "Of 3 checks that apply, 2 hold, none is violated and 1 is inconclusive.",
                        "theorem-2 <= 9 8 holds where decided 1 . 1 .");
    }

    @Test
    void violationOfOurOwnBoundIsNotHeldAgainstThePaper() throws IOException {
        assertThat(lines(new Folder().plainCell("s").measured(9).claim("theorem-2-sharp", "violated"))
                        .get(0))
                .endsWith("In doubt: antproof's own theorem-2-sharp is violated.");
    }

    @Test
    void claimsKeepThePapersOrder() throws IOException {
        Folder tables = new Folder()
                .plainCell("s")
                .claim("theorem-2", "holds")
                .plainCell("s")
                .claim("proposition-1", "holds");
        assertThat(lines(tables))
                .containsSequence("proposition-1 <= 9 6 holds 1 . . .", "theorem-2 <= 9 6 holds 1 . . .");
    }

    @Test
    void failureOutsideTheHypothesesIsNoViolation() throws IOException {
        List<String> lines = lines(
                new Folder().plainCell("s").claim("theorem-2", "violated", "applies=false", "observed=400", "run=2"));
        assertThat(lines)
                .contains("theorem-2 <= 9 400 does not apply . . . 1")
                .noneMatch(line -> line.contains("replay"));
        assertThat(lines.get(0)).endsWith("Not tested: no cell meets the hypotheses of any claim.");
    }

    @Test
    void showsTheApplyingCellThatComesClosestToBreakingEachClaim() throws IOException {
        Folder tables = new Folder();
        tables.plainCell("s")
                .claim("upper", "holds", "bound=99", "observed=68")
                .claim("lower", "holds", "relation=>=", "bound=1e-890", "observed=1e-400");
        tables.plainCell("s")
                .claim("upper", "holds", "bound=4", "observed=3")
                .claim("lower", "holds", "relation=>=", "bound=1e-700", "observed=1e-600");
        tables.plainCell("s").claim("upper", "violated", "applies=false", "observed=50");
        assertThat(lines(tables)).contains("upper <= 4 3 holds 2 . . 1", "lower >= 1e-700 1e-600 holds 2 . . .");
    }

    @Test
    void namesTheWitnessOfAViolationAndAnUnmetExpectation() throws IOException {
        Folder tables = new Folder().plainCell("s").claim("footnote-7", "holds", "misprint=true");
        tables.plainCell("s")
                .claim(
                        "footnote-7",
                        "violated",
                        "misprint=true",
                        "relation=>=",
                        "bound=0.17112",
                        "observed=0.17109",
                        "run=5",
                        "expected=holds");
        assertThat(lines(tables))
                .contains(
                        "footnote-7 * >= 0.17112 0.17109 VIOLATED (misprint) 1 1 . .",
                        "footnote-7 antproof replay " + Terminal.quoted(folder) + " --cell 2 --run 5",
                        "UNMET expectation in cell 2: footnote-7 expected \"holds\", got \"violated\"");
    }

    @Test
    void withoutClaimsShowsTheFirstCellsInAscii() throws IOException {
        Folder tables = new Folder();
        for (int cell = 0; cell < 40; cell++) {
            tables.cell("Stützle\u001b蟻", "label=ants=" + cell)
                    .row(Schema.PSTAR, "t=1000000000000000000", "p_star=0.25");
        }
        assertThat(lines(tables))
                .contains("1 Stutzle ? ants=0 1e18 0.25 1.25 1", "... and 24 more cells in cells.csv and pstar.csv.");
    }

    @Test
    void fitsOneScreenWhateverWentWrongInHowManyCells() throws IOException {
        Folder tables = new Folder();
        for (int cell = 0; cell < 120; cell++) {
            tables.cell("s");
            for (int claim = 0; claim < 16; claim++) {
                tables.claim(
                        "heuristic-transition-correct" + claim,
                        cell % 3 == 0 ? "inconclusive" : "violated",
                        "run=1",
                        "misprint=" + (claim == 0),
                        "expected=holds",
                        "applies=" + (cell % 2 == 0),
                        "bound=1.2345e-890",
                        "observed=0.123456");
            }
        }
        List<String> screen = Summary.text(tables.writeTo(folder))
                .replace(Terminal.quoted(folder), "results/paper")
                .lines()
                .toList();
        assertThat(screen).hasSizeLessThanOrEqualTo(35).allMatch(line -> line.matches("[ -~]{0,100}"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"results/a|results/a", "my results|'my results'", "it's|'it'\\''s'", "-x|./-x", "a\tb|$'a\\x09b'"})
    void quotesFoldersForTheShell(String path, String word) {
        assertThat(Terminal.quoted(Path.of(path))).isEqualTo(word);
    }

    private List<String> lines(Folder tables) throws IOException {
        return Summary.text(tables.writeTo(folder))
                .lines()
                .map(line -> line.strip().replaceAll(" +", " "))
                .toList();
    }
}
