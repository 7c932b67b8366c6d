package io.github.antproof.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.report.answer.Answer;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import io.github.antproof.report.text.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummaryTest {
    @TempDir
    Path folder;

    @Test
    void checksThatCouldNotFailAndInconclusiveOnesAreCountedApart() throws IOException {
        Folder tables = new Folder()
                .plainCell("s")
                .claim("theorem-1", "holds", "could_fail=false")
                .claim("theorem-1-limit", "holds", "could_fail=false")
                .claim("theorem-2", "holds", "could_fail=true")
                .plainCell("s")
                .claim("theorem-1-limit", "inconclusive", "could_fail=false")
                .claim("theorem-2", "inconclusive");
        assertThat(lines(tables))
                .containsSequence("Holds where decided:", "theorem-2 <= 9 6 1 . . 1 .")
                .containsSequence("Could not fail:", "theorem-1 <= 9 6 . . 1 . .")
                .containsSequence("P* reached 1 in 1 of 2:", "theorem-1-limit <= 9 6 . . 1 1 .");
    }

    @Test
    void aLeadOfWaitsComesFirstAndHidesNoViolation() throws IOException {
        Folder tables = new Folder()
                .plainCell("s", "lead=waits", "title=My cities")
                .row(Schema.RANKING, "quantile=0.5", "t_star=14", "lower=11", "upper=17", "rank=1", "contest=1")
                .row(Schema.RANKING, "quantile=0.9", "t_star=14", "lower=11", "upper=17", "rank=1", "contest=1")
                .row(Schema.RANKING, "quantile=0.99", "t_star=14", "lower=11", "upper=17", "rank=1", "contest=1")
                .claim("proposition-1", "holds")
                .claim("theorem-2", "violated", "observed=12", "run=3");
        List<String> lines = lines(tables);
        Answer answer = Answer.of(new Results(folder)).orElseThrow();
        assertThat(Summary.text(folder))
                .startsWith("My cities\n\n" + answer.question() + "\n" + String.join("\n", answer.terminal()));
        assertThat(lines)
                .containsSequence("VIOLATED:", "theorem-2 <= 9 12 . 1 . . .")
                .noneMatch(line -> line.contains("proposition-1"));
    }

    @Test
    void claimsKeepThePapersOrder() throws IOException {
        Folder tables = new Folder()
                .plainCell("s")
                .claim("theorem-2", "holds")
                .plainCell("s")
                .claim("proposition-1", "holds");
        assertThat(lines(tables)).containsSequence("proposition-1 <= 9 6 1 . . . .", "theorem-2 <= 9 6 1 . . . .");
    }

    @Test
    void failureOutsideTheHypothesesIsNoViolation() throws IOException {
        List<String> lines = lines(
                new Folder().plainCell("s").claim("theorem-2", "violated", "applies=false", "observed=400", "run=2"));
        assertThat(lines)
                .containsSequence("Does not apply:", "theorem-2 <= 9 400 . . . . 1")
                .noneMatch(line -> line.contains("replay"));
        assertThat(lines.get(0)).doesNotContain("paper");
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
        assertThat(lines(tables)).contains("upper <= 4 3 2 . . . 1", "lower >= 1e-700 1e-600 2 . . . .");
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
                        "VIOLATED (misprint):",
                        "footnote-7 * >= 0.17112 0.17109 1 1 . . .",
                        "footnote-7 fails in cell 2: 0.17109, claimed >= 0.17112",
                        "antproof replay " + Terminal.quoted(folder) + " --cell 2 --run 5",
                        "UNMET expectation in cell 2: footnote-7 expected \"holds\", got \"violated\"");
    }

    @Test
    void withoutClaimsShowsTheFirstCellsInAsciiAndAsksNothingOfThePaper() throws IOException {
        Folder tables = new Folder();
        for (int cell = 0; cell < 40; cell++) {
            tables.cell("Stützle\u001b蟻", "label=ants=" + cell)
                    .row(Schema.PSTAR, "t=1000000000000000000", "p_star=0.25");
        }
        assertThat(lines(tables))
                .contains(
                        "- Cell 1, Stutzle ?: ants = 0: P* = 0.25 at t = 1e18; mean best 1.25, optimum 1.",
                        "- See cells.csv and pstar.csv for 24 more cells.")
                .noneMatch(line -> line.contains("paper"));
    }

    @Test
    void showsEveryClaimWholeWithin80ColumnsWhateverWentWrong() throws IOException {
        Folder tables = new Folder();
        List<String> claims = IntStream.range(0, 40)
                .mapToObj(claim -> "my-" + "long-".repeat(claim / 4) + "claim-" + claim)
                .toList();
        for (int cell = 0; cell < 12; cell++) {
            tables.cell("s");
            for (String claim : claims) {
                tables.claim(
                        claim,
                        cell % 3 == 0 ? "inconclusive" : "violated",
                        "run=1",
                        "expected=holds",
                        "applies=" + (cell % 2 == 0),
                        "bound=1.2345678901e-890",
                        "observed=1.2345678902e-890");
            }
        }
        List<String> screen = Summary.text(tables.writeTo(folder))
                .lines()
                .filter(line -> !line.contains(Terminal.quoted(folder)))
                .toList();
        assertThat(screen).allMatch(line -> line.matches("[ -~]{0,80}"));
        assertThat(claims)
                .allMatch(claim -> screen.stream().anyMatch(line -> (line + " ").startsWith(" " + claim + " ")));
    }

    @Test
    void aLongCommandGoesOnInTheNextLine() {
        assertThat(Terminal.command("  ", List.of("antproof replay", "x".repeat(50), "--cell 1 --run 2")))
                .containsExactly("  antproof replay " + "x".repeat(50) + " \\", "    --cell 1 --run 2");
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
                .replace("\\\n", "")
                .lines()
                .map(line -> line.strip().replaceAll(" +", " "))
                .toList();
    }
}
