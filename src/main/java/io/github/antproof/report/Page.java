package io.github.antproof.report;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.github.antproof.report.figures.Figure;
import io.github.antproof.report.print.PrintedTable;
import io.github.antproof.report.read.Check;
import io.github.antproof.report.read.ClaimSummary;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Outcome;
import io.github.antproof.report.read.Provenance;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.text.Words;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/** All that report.html shows; its templates are in src/main/jte. */
record Page(
        Results results,
        Provenance manifest,
        List<ClaimSummary> findings,
        List<Figure.Drawn> figures,
        List<PrintedTable> sheets,
        PrintedTable parameters,
        List<String> warnings) {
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

    String replay() {
        return manifest.replay(Path.of(FOLDER));
    }

    String title() {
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

    /** The checks of a claim that are violated, or that fail outside the hypotheses, the worst first. */
    static List<Check> failures(ClaimSummary finding, boolean applying) {
        return finding.checks().stream()
                .filter(check -> check.verdict() == Outcome.VIOLATED && check.applies() == applying)
                .sorted(Comparator.comparingDouble(Check::slack))
                .toList();
    }

    List<ClaimSummary> failing(boolean applying) {
        return findings.stream()
                .filter(finding -> !failures(finding, applying).isEmpty())
                .toList();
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
