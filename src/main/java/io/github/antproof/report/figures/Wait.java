package io.github.antproof.report.figures;

import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import io.github.antproof.report.read.TableRow;

/**
 * The iterations by which a share of a cell's runs have found an optimum.
 *
 * @param t infinite if that is beyond the horizon
 * @param upper infinite if the runs cannot bound it
 */
record Wait(double t, double lower, double upper, Source source) {
    static final double MEDIAN = 0.5;
    static final double NEARLY_ALL = 0.99;

    /** Where it was read. */
    enum Source {
        RUNS,
        /** The first checkpoint of P*(t) with that share, where no table has the quantile; the wait may be shorter. */
        CHECKPOINTS
    }

    static Wait of(Results results, CellRow cell, double share) {
        return results.quantile(Schema.LENGTHS, cell, share)
                .or(() -> results.quantile(Schema.RANKING, cell, share))
                .map(row -> new Wait(
                        orNever(row, "t_star"),
                        row.has("lower") ? row.number("lower") : 0,
                        orNever(row, "upper"),
                        Source.RUNS))
                .orElseGet(() -> {
                    double t = results.rows(Schema.PSTAR, cell).stream()
                            .filter(row -> row.number("p_star") >= share)
                            .mapToDouble(row -> row.number("t"))
                            .min()
                            .orElse(Double.POSITIVE_INFINITY);
                    return new Wait(t, t, t, Source.CHECKPOINTS);
                });
    }

    boolean reached() {
        return Double.isFinite(t);
    }

    /** Such as "120", "≤ 126" or, with the cell's horizon, "> 1000". */
    String text(CellRow cell) {
        if (!reached()) {
            return "> " + Wording.compact(cell.row().number("iterations"));
        }
        return (source == Source.CHECKPOINTS && t > 0 ? "≤ " : "") + Wording.compact(t);
    }

    /** Such as "t = 120" or "t ≤ 126". */
    String equation(CellRow cell) {
        String text = text(cell);
        return (Character.isDigit(text.charAt(0)) ? "t = " : "t ") + text;
    }

    private static double orNever(TableRow row, String column) {
        return row.has(column) ? row.number(column) : Double.POSITIVE_INFINITY;
    }
}
