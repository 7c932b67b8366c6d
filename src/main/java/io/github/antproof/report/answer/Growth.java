package io.github.antproof.report.answer;

import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import io.github.antproof.report.read.TableRow;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** A sweep over size from scaling.csv, and what it says of the growth of t*. */
record Growth(String name, List<TableRow> rows) {
    /** Two instances are more often two problems than a sweep, and any two points lie on a line. */
    private static final int FEWEST_SIZES = 3;

    private static final int DECIMALS = 2;

    static List<Growth> of(Results results) {
        List<TableRow> all = results.cells().stream()
                .flatMap(cell -> results.rows(Schema.SCALING, cell).stream())
                .sorted(Comparator.<TableRow>comparingDouble(row -> row.number("series"))
                        .thenComparingDouble(row -> row.number("size")))
                .toList();
        boolean severalStudies = Groups.by(all, row -> row.text("study")).size() > 1;
        return Groups.by(all, row -> row.text("series")).stream()
                .map(rows -> {
                    CellRow cell = results.cell(rows.get(0), "cell");
                    String label = cell.labelWithout(Set.of("problem", "optimum"));
                    return new Growth(
                            cell.row().text("kind")
                                    + (severalStudies ? " (" + cell.shortStudy() + ")" : "")
                                    + (label.isEmpty() ? "" : " with " + label),
                            rows);
                })
                .filter(growth -> growth.sizes(row -> true).size() >= FEWEST_SIZES)
                .toList();
    }

    boolean fitted() {
        return rows.get(0).has("exponent");
    }

    boolean has(CellRow cell) {
        return rows.stream().anyMatch(row -> row.number("cell") == cell.number());
    }

    String sentence() {
        List<String> censored = sizes(row -> !row.has("value"));
        String beyond = " n = " + AnswerWords.some(censored) + " the median lies beyond the horizon";
        if (!fitted()) {
            return "On " + name + ", no exponent can be fitted: "
                    + (censored.isEmpty() ? "at the smaller sizes most runs start at an optimum" : "at" + beyond) + ".";
        }
        TableRow fit = rows.get(0);
        List<String> fitted = sizes(row -> row.flag("fitted"));
        String interval = fit.has("lower") && fit.has("upper")
                ? "exponent " + exponent(fit, "lower", RoundingMode.FLOOR) + " to "
                        + exponent(fit, "upper", RoundingMode.CEILING)
                : "the exponent's interval is open, and needs more runs or iterations";
        return "On " + name + ", the median of t* goes as n"
                + Markup.sup(exponent(fit, "exponent", RoundingMode.HALF_UP)) + " from n = " + fitted.get(0) + " to "
                + fitted.get(fitted.size() - 1) + " (" + interval + ")."
                + (fit.has("straight") && !fit.flag("straight")
                        ? " The medians do not follow one power, so this is only an average slope."
                        : "")
                + (censored.isEmpty() ? "" : " At" + beyond + ", so the fit stops short, and growth may be faster.");
    }

    private List<String> sizes(Predicate<TableRow> wanted) {
        return rows.stream()
                .filter(wanted)
                .map(row -> AnswerWords.number(row, "size"))
                .distinct()
                .toList();
    }

    private static String exponent(TableRow row, String column, RoundingMode mode) {
        double value = row.number(column);
        if (!Double.isFinite(value)) {
            throw row.unexpected(column, "a finite number");
        }
        return Markup.number(new BigDecimal(value).setScale(DECIMALS, mode).toPlainString());
    }
}
