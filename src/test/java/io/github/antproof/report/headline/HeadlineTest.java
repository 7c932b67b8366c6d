package io.github.antproof.report.headline;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.report.Folder;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import io.github.antproof.report.text.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadlineTest {
    private static final String COULD_FAIL = "could_fail=true";
    private static final String MOOT = "could_fail=false";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            holds        | theorem-1       | true  | holds        | true  | Yes, in these runs.
            holds        | theorem-1-sharp | true  | holds        | true  | Yes, in these runs.
            holds        | theorem-1-step  | true  | holds        | true  | Yes, in these runs.
            holds        | equation-3      | true  | holds        | true  | Undecided: nothing is violated, but these runs do not show Theorem 1.
            holds        | theorem-1       | false | holds        | true  | Undecided: nothing is violated, but these runs do not show Theorem 1.
            inconclusive | theorem-1       | true  | holds        | true  | Undecided: nothing is violated, but these runs do not show Theorem 1.
            holds        | theorem-1       | true  | holds        | false | Undecided: nothing is violated, but these runs do not show Theorem 2.
            holds        | theorem-1       | true  | inconclusive | true  | Undecided: nothing is violated, but these runs do not show Theorem 2.
            inconclusive | theorem-1       | false | holds        | false | Undecided: what held could not have failed.
            holds        | theorem-1       | true  | violated     | true  | No: theorem-2 is violated where the hypotheses are met.
            """)
    void yesTakesRealEvidenceForBothTheorems(
            String limit, String bound, boolean boundCouldFail, String second, boolean secondCouldFail, String answer)
            throws IOException {
        Folder tables = new Folder()
                .plainCell("s")
                .claim("theorem-1-limit", limit, MOOT, "observed=1")
                .claim(bound, "holds", "could_fail=" + boundCouldFail)
                .claim("theorem-2", second, "could_fail=" + secondCouldFail);
        assertThat(headlines(tables))
                .singleElement()
                .extracting(Headline::answer)
                .isEqualTo(answer);
    }

    @Test
    void tablesThatDoNotSayWhatCouldFailNeverGiveYes() throws IOException {
        Folder tables = new Folder().plainCell("s").claim("theorem-1", "holds").claim("theorem-2", "holds");
        assertThat(text(tables)).contains("Undecided: nothing is violated.", "Run the experiment again");
    }

    @Test
    void countsChecksThatCouldNotFailApartAndTellsAFlatCurve() throws IOException {
        Folder tables = proven().plainCell("flat")
                .claim("theorem-1-limit", "inconclusive", MOOT, "observed=0.39", "note=0.39 since t = 10^4")
                .claim("theorem-1", "holds", MOOT)
                .plainCell("nothing-to-find")
                .claim("theorem-1-limit", "inconclusive", MOOT, "observed=1")
                .plainCell("no-floor")
                .claim("theorem-1-limit", "inconclusive", MOOT, "observed=0.2", "applies=false");
        assertThat(text(tables))
                .contains(
                        "Yes, wherever these runs decide it.",
                        "Of 6 checks that apply, 2 hold, none is violated, 2 could not have failed and 2 are inconclusive.",
                        "The limit P* = 1 was shown in 1 of 3 cells with a floor. Cell 2, flat: 0.39 since t = 10^4.",
                        "In 1 cell every run had an optimum, but too few had to search");
    }

    @Test
    void aBrokenRuleIsNamedWithItsPromiseAndItsCellsSayNothingOnThePaper() throws IOException {
        Folder tables = proven("algorithm=class:my.Leaky", "algorithm_name=my.Leaky")
                .claim("proposition-4", "violated", COULD_FAIL, "blame=rule", "promise=keep its floor");
        assertThat(text(tables))
                .startsWith("Does your rule keep its promises? No: my.Leaky breaks its promise to keep its floor.")
                .doesNotContain("Does the paper hold", "misprint");
    }

    @Test
    void inTablesOfRelease1TheAlgorithmAndTheBuiltInClaimTellWhoIsToBlame() throws IOException {
        Folder tables = new Folder()
                .plainCell("s", "algorithm=class:Leaky")
                .claim("proposition-4", "violated", "misprint=true")
                .plainCell("s")
                .claim("theorem-2-sharp", "violated");
        assertThat(headlines(tables))
                .extracting(Headline::answer)
                .containsExactly(
                        "No: Leaky breaks its promise to obey proposition-4.",
                        "In doubt: antproof's own theorem-2-sharp is violated.");
    }

    @Test
    void aUsersClaimIsTheirsWhateverItsNameEndsWith() throws IOException {
        Folder tables = proven().claim("mine-sharp", "violated", COULD_FAIL, "origin=user", "blame=conjecture")
                .claim("other", "holds", COULD_FAIL, "origin=user")
                .claim("idle", "holds", MOOT, "origin=user");
        assertThat(headlines(tables))
                .extracting(Headline::answer)
                .containsExactly(
                        "No: mine-sharp is violated; other holds wherever these runs test it; "
                                + "idle could not have failed in these runs.",
                        "Yes, in these runs.");
    }

    @Test
    void aMisprintedBoundIsThePapersFaultWhereItsRowSaysSo() throws IOException {
        Folder tables = proven().claim("footnote-7", "violated", COULD_FAIL, "misprint=false", "blame=paper");
        assertThat(text(tables)).contains("No: footnote-7 is violated").doesNotContain("misprint");
    }

    @Test
    void saysTheSameOfEquation3AndProposition4() throws IOException {
        Folder tables = proven().claim("equation-3", "violated", "applies=false", "note=needs tau_0 <= tau_max");
        assertThat(text(tables))
                .contains("Equation 3 and Proposition 4 both fail as printed when tau_0 > tau_max")
                .doesNotContain("refutes nothing", "misprint");
    }

    @Test
    void anAlgorithmStallsOnlyIfItsCurveIsFlatBelow1() throws IOException {
        Folder tables = new Folder();
        curve(tables.cell("s", "algorithm=as", "tau_min=0", "found=40"), 0.1, 0.4, 0.4);
        curve(tables.cell("s", "algorithm=as"), 0.1, 0.9, 1);
        curve(tables.cell("s", "algorithm=acs", "found=4"), 0, 0.01, 0.04);
        curve(tables.cell("s", "algorithm=mmas", "found=99"), 0.5, 0.99, 0.99);
        assertThat(StallHeadline.of(new Results(tables.writeTo(folder))).map(Headline::text))
                .contains(
                        "Which algorithms stall? Ant System without a floor. Ant System without a floor: P* stays at 0.4 "
                                + "between t = 100 and 1000 (cell 1, no fixed floor). P* reaches 1 under Ant System with "
                                + "a floor. It is still below 1, with no clear stall, under Ant Colony System (0.04) and "
                                + "MAX-MIN Ant System (0.99).");
    }

    private static void curve(Folder tables, double at10, double at100, double at1000) {
        tables.row(Schema.PSTAR, "t=10", "p_star=" + at10)
                .row(Schema.PSTAR, "t=100", "p_star=" + at100)
                .row(Schema.PSTAR, "t=1000", "p_star=" + at1000);
    }

    /** A cell that earns a "Yes". */
    private static Folder proven(String... fields) {
        return new Folder()
                .plainCell("s", fields)
                .claim("theorem-1-limit", "holds", MOOT, "observed=1")
                .claim("theorem-1-step", "holds", COULD_FAIL)
                .claim("theorem-2", "holds", COULD_FAIL);
    }

    private List<Headline> headlines(Folder tables) throws IOException {
        return Headline.of(new Results(tables.writeTo(folder)).checks());
    }

    private String text(Folder tables) throws IOException {
        return Terminal.plain(
                String.join(" ", headlines(tables).stream().map(Headline::text).toList()));
    }
}
