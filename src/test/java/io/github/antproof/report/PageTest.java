package io.github.antproof.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.report.answer.Answer;
import io.github.antproof.report.read.ClaimSummary;
import io.github.antproof.report.read.Provenance;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the page says, without its figures. */
class PageTest {
    @TempDir
    Path folder;

    @Test
    void showsTheUsersWordsAsTextAndTheAlgorithmInFull() throws IOException {
        Document page = page(new Folder()
                .plainCell("s", "title=<b>Mine</b>", "question=Is </td> faster?", "algorithm=mmas")
                .claim("theorem-2", "holds"));
        assertThat(page.select("h1, title").eachText()).containsExactly("<b>Mine</b>", "<b>Mine</b>");
        assertThat(page.select("#studies td").eachText()).contains("Is </td> faster?", "MAX-MIN Ant System, on trap:4");
        assertThat(page.select("#background").text()).contains("pheromone");
    }

    @Test
    void aMisprintStandsBesideItsCorrectionEachWithItsFormulaEvenInTablesOfRelease1() throws IOException {
        Document page = page(new Folder()
                .plainCell("s")
                .claim("proposition-4-corrected", "holds")
                .claim("theorem-2", "holds")
                .claim("proposition-4", "violated", "misprint=true"));
        assertThat(page.select(".several h3").eachText())
                .containsExactly("proposition-4 † the paper's claim", "proposition-4-corrected antproof's correction");
        assertThat(page.select(".several math mfrac")).isNotEmpty();
    }

    @Test
    void aUsersClaimHasItsFormulaItsSymbolsAndItsWitness() throws IOException {
        Document page = page(new Folder()
                .plainCell("s")
                .claim("mine", "holds", "origin=user", "could_fail=true", "formula=transition <= ants / rho", "run=4"));
        assertThat(page.select("h1").text()).isEqualTo("Does your claim hold?");
        assertThat(page.select("article math").text()).isEqualTo("transition≤mρ");
        assertThat(page.select(".notation dd").eachText()).contains("the number of ants");
        assertThat(page.select("article code").text()).isEqualTo("antproof replay . --cell 1 --run 4");
        assertThat(page.text()).doesNotContain("Does the paper hold", "misprint");
    }

    @Test
    void opensWithTheWaitsWhereNothingIsTested() throws IOException {
        Document page = page(new Folder()
                .plainCell("s", "lead=claims")
                .row(Schema.RANKING, "quantile=0.5", "t_star=14", "lower=11", "upper=17", "rank=1", "contest=1")
                .row(Schema.RANKING, "quantile=0.9", "t_star=14", "lower=11", "upper=17", "rank=1", "contest=1")
                .row(Schema.RANKING, "quantile=0.99", "t_star=14", "lower=11", "upper=17", "rank=1", "contest=1")
                .claim("theorem-2", "inconclusive"));
        assertThat(page.select("h1").text())
                .isEqualTo(Answer.of(new Results(folder)).orElseThrow().question());
    }

    private Document page(Folder tables) throws IOException {
        Results results = new Results(tables.writeTo(folder));
        Page page = new Page(
                results,
                Provenance.read(folder, warning -> {}),
                Opening.of(results),
                ClaimSummary.of(results.checks()),
                new Gallery(List.of(), List.of(), List.of()),
                List.of(),
                List.of());
        return Jsoup.parse(page.html());
    }
}
