package io.github.antproof.report.print;

import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Hypotheses;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import io.github.antproof.report.read.TableRow;
import io.github.antproof.report.text.Rounding;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The measurements as sheets, one for each CSV table. */
public final class MeasurementSheets {
    static final int MOST_LINES = 2500;

    private static final String BRACKETS =
            " A bound in parentheses is no promise: its hypotheses are not met, or were not checked.";

    private final Results results;

    public MeasurementSheets(Results results) {
        this.results = results;
    }

    /** Every table but the optional ones that have no rows. */
    public List<PrintedTable> measurements() {
        return Stream.concat(
                        Stream.of(cells(), pstar(), transition(), limit()),
                        WaitSheets.of(results).stream()
                                .filter(sheet -> !sheet.lines().isEmpty()))
                .toList();
    }

    private PrintedTable cells() {
        return new PrintedTable.Builder<CellRow>(results.cells(), CellRow::shortStudy)
                .number("Cell", cell -> cell.row().digits("cell"))
                .text("Setting", cell -> cell.labelWithout(Set.of("problem", "algorithm")))
                .text("Problem", CellRow::problem)
                .text("Algorithm", CellRow::algorithmName)
                .number("Runs", cell -> cell.row().digits("runs"))
                .number("Found", cell -> cell.row().digits("found"))
                .number("Mean best", cell -> new SheetRow(cell, cell.row()).cost("mean_best", "optimum"))
                .number("Optimum", cell -> new SheetRow(cell, cell.row()).cost("optimum", "mean_best"))
                .build(
                        "cells",
                        "Cells and their best costs",
                        "Found counts the runs that reached an optimal solution.",
                        MOST_LINES);
    }

    private PrintedTable pstar() {
        List<SheetRow> decades = new ArrayList<>();
        List<SheetRow> horizons = new ArrayList<>();
        for (CellRow cell : results.cells()) {
            TableRow horizon = results.horizon(cell);
            List<TableRow> checkpoints = results.rows(Schema.PSTAR, cell);
            List<TableRow> round = checkpoints.stream()
                    .filter(row -> row.equals(horizon) || Rounding.log10(row.digits("t")) % 1 == 0)
                    .toList();
            round.forEach(row -> decades.add(new SheetRow(cell, row)));
            horizons.add(new SheetRow(cell, horizon));
        }
        boolean roomy = decades.size() <= MOST_LINES;
        return new PrintedTable.Builder<SheetRow>(
                        roomy ? decades : horizons, entry -> entry.cell().heading())
                .number("t", entry -> Rounding.full(entry.row().digits("t")))
                .number("P*(t)", SheetRow.brief("p_star"))
                .column("Band", PrintedTable.Kind.NUMBER, SheetRow::interval)
                .number("Exact", SheetRow.brief("exact"))
                .column(
                        "Sharp bound",
                        PrintedTable.Kind.NUMBER,
                        entry -> bound(
                                entry,
                                "theorem-1-sharp",
                                Rounding.ofLog10(entry.row().number("log10_bound_sharp"))))
                .column(
                        "Theorem 1",
                        PrintedTable.Kind.NUMBER,
                        entry -> bound(
                                entry, "theorem-1", Rounding.ofLog10(entry.row().number("log10_bound"))))
                .build(
                        "pstar",
                        "The probability of having found an optimum",
                        "At " + (roomy ? "powers of ten and at " : "")
                                + "the last checkpoint. The band holds at all of a cell's checkpoints at once."
                                + BRACKETS,
                        MOST_LINES);
    }

    private PrintedTable transition() {
        List<SheetRow> entries = SheetRow.all(results, Schema.TRANSITION);
        return new PrintedTable.Builder<Span>(
                        entries.stream().flatMap(Span::measuredIn).toList(),
                        span -> span.entry.cell().heading())
                .text("Duration", span -> span.prefix.replace('_', ' '))
                .number("Median", span -> span.value("_median"))
                .number("Maximum", span -> span.value("_max"))
                .number("Unfinished", span -> span.value("_unfinished").replaceFirst("^0$", ""))
                .column(
                        "Printed bound",
                        PrintedTable.Kind.NUMBER,
                        span -> bound(span.entry, span.claim, span.value("_bound")))
                .column(
                        "Our bound",
                        PrintedTable.Kind.NUMBER,
                        span -> bound(span.entry, span.claim + "-" + span.form, span.value("_bound_" + span.form)))
                .build(
                        "transition",
                        "Transition and floor time",
                        "Iterations after t*. Our bound is the sharp form of Theorem 2, and otherwise the "
                                + "corrected one. A median or maximum that unfinished runs hide is left out."
                                + BRACKETS,
                        MOST_LINES);
    }

    /** One of the three durations in a row of transition.csv, with the claim that bounds it and our form of that. */
    private record Span(SheetRow entry, String prefix, String claim, String form) {
        static Stream<Span> measuredIn(SheetRow entry) {
            return Stream.of(
                            new Span(entry, "transition", "theorem-2", "sharp"),
                            new Span(entry, "floor_time", "proposition-4", "corrected"),
                            new Span(entry, "heuristic_transition", "heuristic-transition", "corrected"))
                    .filter(span -> entry.row().has(span.prefix + "_median")
                            || entry.row().number(span.prefix + "_unfinished") > 0);
        }

        String value(String suffix) {
            return Rounding.full(entry.row().digits(prefix + suffix));
        }
    }

    private PrintedTable limit() {
        return new PrintedTable.Builder<SheetRow>(
                        SheetRow.all(results, Schema.LIMIT).stream()
                                .filter(entry -> entry.row().has("sampled")
                                        || entry.row().has("exact"))
                                .toList(),
                        entry -> entry.cell().shortStudy())
                .number("Cell", SheetRow.brief("cell"))
                .text("Setting", entry -> entry.cell().label())
                .number("Sampled", SheetRow.brief("sampled"))
                .column("Interval", PrintedTable.Kind.NUMBER, SheetRow::interval)
                .number("Exact", SheetRow.brief("exact"))
                .column(
                        "Corollary 1",
                        PrintedTable.Kind.NUMBER,
                        entry -> bound(entry, "corollary-1", entry.row().digits("bound")))
                .number("All runs", SheetRow.brief("overall"))
                .column("Method", PrintedTable.Kind.PROSE, entry -> entry.row().text("method"))
                .build(
                        "limit",
                        "The limiting construction probability",
                        "The share of ants that build s* in the limit, in the runs that found it; "
                                + "and over all runs, with 0 for a run that did not." + BRACKETS,
                        MOST_LINES);
    }

    private String bound(SheetRow entry, String claim, String number) {
        String bound = Markup.number(Rounding.brief(number));
        return bound.isEmpty() || results.hypotheses(claim, entry.cell()) == Hypotheses.MET ? bound : "(" + bound + ")";
    }
}
