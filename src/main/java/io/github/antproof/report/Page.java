package io.github.antproof.report;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.github.antproof.report.answer.Answer;
import io.github.antproof.report.headline.Headline;
import io.github.antproof.report.print.PrintedTable;
import io.github.antproof.report.read.Check;
import io.github.antproof.report.read.ClaimSummary;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Outcome;
import io.github.antproof.report.read.Provenance;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/** All that report.html shows; its templates are in src/main/jte. */
record Page(
        Results results,
        Provenance manifest,
        Opening opening,
        List<ClaimSummary> findings,
        Gallery gallery,
        List<PrintedTable> sheets,
        List<String> warnings) {
    private static final int LONGEST_IN_A_COLUMN = 90;

    /** The page may move with its folder, so its commands are meant to be run from there. */
    static final String FOLDER = ".";

    private static final int MOST_LISTED = 1000;

    String html() {
        StringOutput html = new StringOutput();
        TemplateEngine.createPrecompiled(
                        null, ContentType.Html, Page.class.getClassLoader(), Page.class.getPackageName())
                .render("page.jte", this, html);
        return html.toString();
    }

    String replay(String arguments) {
        return String.join(" ", manifest.replay(Path.of(FOLDER), arguments));
    }

    String name() {
        return manifest.experiment().isEmpty() ? "antproof report" : "antproof report: " + manifest.experiment();
    }

    String size() {
        long runs = results.cells().stream()
                .filter(cell -> !cell.row().text("engine").equals("exact"))
                .mapToLong(cell -> (long) cell.row().number("runs"))
                .sum();
        return Words.count(results.studies().size(), "study", "studies") + ", "
                + Words.count(results.cells().size(), "cell") + (runs == 0 ? "" : ", " + Words.count(runs, "run"));
    }

    /** The question that the page answers first. */
    Headline lead() {
        return opening.waits()
                .map(Page::headline)
                .orElseGet(() -> opening.headlines().get(0));
    }

    List<Headline> afterLead() {
        return opening.headlines().stream()
                .skip(opening.waits().isPresent() ? 0 : 1)
                .toList();
    }

    private static Headline headline(Answer waits) {
        List<String> sentences = waits.sentences();
        return new Headline(waits.question(), Outcome.HOLDS, sentences.get(0), sentences.subList(1, sentences.size()));
    }

    List<PageSection> sections() {
        return (opening.waits().isPresent() ? PageSection.WAITS_FIRST : PageSection.CLAIMS_FIRST)
                .stream().filter(this::has).toList();
    }

    private boolean has(PageSection section) {
        return switch (section) {
            case FINDINGS, FORMULAS -> !findings.isEmpty();
            case EXPECTATIONS -> !surprises().isEmpty();
            case VIOLATIONS -> !having(Check::refutes).isEmpty();
            case OUTSIDE -> !having(Check::failsOutsideHypotheses).isEmpty();
            case FIGURES, BOUNDS, STILLS -> gallery.count(section) > 0;
            case BACKGROUND, STUDIES, TABLES, PARAMETERS, REPRODUCE -> true;
        };
    }

    /** Figures are numbered through the page. */
    int firstFigureOf(PageSection section) {
        return 1
                + sections().stream()
                        .takeWhile(earlier -> earlier != section)
                        .mapToInt(gallery::count)
                        .sum();
    }

    /** Each printed claim with its sharp or corrected forms. */
    List<List<ClaimSummary>> families() {
        return Groups.by(
                findings,
                finding -> finding.wording().refines().isEmpty()
                        ? finding.claim()
                        : finding.wording().refines());
    }

    /** Whether its formula needs the whole width of the page. */
    boolean lengthy(ClaimSummary finding) {
        return finding.wording().formula().length() > LONGEST_IN_A_COLUMN;
    }

    List<ClaimSummary> having(Predicate<Check> test) {
        return findings.stream()
                .filter(finding -> finding.checks().stream().anyMatch(test))
                .toList();
    }

    /** A name that a user wrote may not be fit for a link. */
    String anchor(ClaimSummary finding) {
        return "claim-" + (findings.stream().map(ClaimSummary::claim).toList().indexOf(finding.claim()) + 1);
    }

    List<Check> surprises() {
        return results.checks().stream().filter(Check::surprises).toList();
    }

    static List<Check> listed(List<Check> checks) {
        return Groups.first(checks, MOST_LISTED);
    }

    static String unlisted(List<Check> checks) {
        return Words.shown(listed(checks).size(), checks.size(), "cells; claims.csv has them all");
    }
}
