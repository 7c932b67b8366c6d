package io.github.antproof.report.print;

import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import io.github.antproof.report.read.TableRow;
import io.github.antproof.report.text.Rounding;
import java.util.List;
import java.util.function.Function;

/** A row of some CSV table with its cell, and the ways in which sheets round its fields. */
record SheetRow(CellRow cell, TableRow row) {
    private static final String UNKNOWN = "–";

    static List<SheetRow> all(Results results, Schema table) {
        return results.cells().stream()
                .flatMap(cell -> results.rows(table, cell).stream().map(row -> new SheetRow(cell, row)))
                .toList();
    }

    static Function<SheetRow, String> brief(String column) {
        return entry -> Rounding.brief(entry.row.digits(column));
    }

    /** As markup, with a dash where the runs do not tell it. */
    static Function<SheetRow, String> orDash(String column) {
        return entry -> entry.row.has(column) ? Markup.number(Rounding.brief(entry.row.digits(column))) : UNKNOWN;
    }

    /** As markup, with a dash for an end that the runs do not tell; empty if they tell neither. */
    static Function<SheetRow, String> between(String lower, String upper) {
        return entry -> entry.row.has(lower) || entry.row.has(upper)
                ? "[" + entry.end(lower, upper) + ", " + entry.end(upper, lower) + "]"
                : "";
    }

    String interval() {
        return between("lower", "upper").apply(this);
    }

    String cost(String column, String beside) {
        return Rounding.cost(row.digits(column), row.digits(beside));
    }

    private String end(String column, String other) {
        return row.has(column) ? Markup.number(Rounding.beside(row.digits(column), row.digits(other), false)) : UNKNOWN;
    }
}
