package io.github.antproof.report.print;

import static io.github.antproof.report.print.MeasurementSheets.MOST_LINES;
import static io.github.antproof.report.print.PrintedTable.Kind.NUMBER;
import static io.github.antproof.report.print.SheetRow.between;
import static io.github.antproof.report.print.SheetRow.brief;
import static io.github.antproof.report.print.SheetRow.orDash;

import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import io.github.antproof.report.text.Rounding;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The sheets on how long the search takes, and which cell does better. */
final class WaitSheets {
    private final Results results;

    private WaitSheets(Results results) {
        this.results = results;
    }

    static List<PrintedTable> of(Results results) {
        WaitSheets sheets = new WaitSheets(results);
        return List.of(
                sheets.lengths(),
                sheets.waits(),
                sheets.ranking(),
                sheets.scaling(),
                sheets.comparison(),
                sheets.finalCosts());
    }

    private PrintedTable lengths() {
        return new PrintedTable.Builder<>(
                        SheetRow.all(results, Schema.LENGTHS),
                        entry -> entry.cell().heading())
                .number("Quantile", brief("quantile"))
                .column("t*", NUMBER, orDash("t_star"))
                .column("Lower", NUMBER, orDash("lower"))
                .column("Upper", NUMBER, orDash("upper"))
                .build(
                        "lengths",
                        "Run lengths",
                        "Quantiles of t* with their intervals. A dash stands for a value beyond the horizon, "
                                + "or one that takes more runs to bound.",
                        MOST_LINES);
    }

    private PrintedTable waits() {
        return new PrintedTable.Builder<>(
                        SheetRow.all(results, Schema.WAITS),
                        entry -> entry.cell().heading())
                .column("Mean t*", NUMBER, orDash("mean"))
                .column("Interval", NUMBER, between("mean_lower", "mean_upper"))
                .column("ERT", NUMBER, orDash("ert"))
                .number("Restart at", brief("restart_at"))
                .number("Mean then", brief("restart_mean"))
                .column("Interval", NUMBER, between("restart_lower", "restart_upper"))
                .text(
                        "Helps",
                        entry -> !entry.row().has("restart_at")
                                ? ""
                                : entry.row().flag("restart_helps") ? "yes" : "not shown")
                .build(
                        "waits",
                        "Mean waits and restarts",
                        "In iterations. The mean of t* is unknown (a dash) if some run found no optimum. ERT, the expected "
                                + "running time, is the iterations of all runs over the runs that found one. The restart "
                                + "period is chosen on some runs, and the mean wait with it is estimated on the others.",
                        MOST_LINES);
    }

    private PrintedTable ranking() {
        Function<SheetRow, List<String>> contest =
                entry -> List.of(entry.row().text("contest"), entry.row().digits("quantile"));
        List<SheetRow> rows = Groups.by(SheetRow.all(results, Schema.RANKING), contest).stream()
                .filter(rivals -> rivals.size() > 1)
                .flatMap(rivals -> rivals.stream()
                        .sorted(Comparator.comparingDouble(entry -> entry.row().number("rank"))))
                .toList();
        return new PrintedTable.Builder<>(rows, WaitSheets::contestHeading)
                .column("Rank", NUMBER, orDash("rank"))
                .number("Cell", brief("cell"))
                .text("Setting", entry -> entry.cell().name())
                .column("Iterations", NUMBER, orDash("t_star"))
                .column("Interval", NUMBER, SheetRow::interval)
                .text("Behind the best", entry -> entry.row().flag("behind_best") ? "significantly" : "")
                .build(
                        "ranking",
                        "Settings ranked",
                        "By the iterations within which a share of the runs has an optimum. A dash stands for a value "
                                + "beyond the horizon, or one that takes more runs to bound.",
                        MOST_LINES);
    }

    private static String contestHeading(SheetRow entry) {
        String share = BigDecimal.valueOf(entry.row().number("quantile"))
                .movePointRight(2)
                .stripTrailingZeros()
                .toPlainString();
        String group = entry.cell().row().text("group");
        return (group.isEmpty() ? entry.cell().study() : group) + ", "
                + entry.cell().problem() + ": " + share + "% success";
    }

    private PrintedTable scaling() {
        List<SheetRow> rows =
                Groups.by(
                                SheetRow.all(results, Schema.SCALING),
                                entry -> entry.row().text("series"))
                        .stream()
                        .flatMap(List::stream)
                        .toList();
        return new PrintedTable.Builder<>(rows, WaitSheets::seriesHeading)
                .text("Problem", entry -> entry.cell().problem())
                .number("n", brief("size"))
                .column("Median t*", NUMBER, orDash("value"))
                .column("Interval", NUMBER, between("value_lower", "value_upper"))
                .text("In the fit", entry -> entry.row().flag("fitted") ? "yes" : "no")
                .number(
                        "a",
                        entry -> Rounding.brief(Rounding.ofLog10(entry.row().number("log10_factor"))))
                .number("b", brief("exponent"))
                .column("Interval of b", NUMBER, SheetRow::interval)
                .build(
                        "scaling",
                        "Growth with the size",
                        "Each series is fitted by the power law t* = a n" + Markup.sup("b")
                                + ". A dash stands for a value beyond the horizon.",
                        MOST_LINES);
    }

    private static String seriesHeading(SheetRow entry) {
        String rest = entry.cell().labelWithout(Set.of("problem"));
        boolean bent = entry.row().has("straight") && !entry.row().flag("straight");
        return "Series " + entry.row().text("series") + ", " + entry.cell().shortStudy()
                + (rest.isEmpty() ? "" : ": " + rest) + (bent ? " (a power law fits badly)" : "");
    }

    private PrintedTable comparison() {
        return pairs(SheetRow.all(results, Schema.COMPARISON))
                .column("Median", NUMBER, orDash("median"))
                .column("Other's", NUMBER, orDash("other_median"))
                .number("P(faster)", brief("p_faster"))
                .number("p (Holm)", brief("p_holm"))
                .text("Faster", winner("faster"))
                .build(
                        "comparison",
                        "Cells compared by run length",
                        "Medians of t*, with a dash beyond the horizon; the chance that a run of this cell "
                                + "beats one of the other; and a two-sided rank test after Holm's correction.",
                        MOST_LINES);
    }

    private PrintedTable finalCosts() {
        List<SheetRow> tested = SheetRow.all(results, Schema.COMPARISON).stream()
                .filter(entry -> entry.row().has("p_better"))
                .toList();
        return pairs(tested)
                .number("Median", entry -> entry.cost("median_best", "other_median_best"))
                .number("Other's", entry -> entry.cost("other_median_best", "median_best"))
                .number("P(better)", brief("p_better"))
                .number("p (Holm)", brief("best_p_holm"))
                .text("Better", winner("better"))
                .build(
                        "final-costs",
                        "Cells compared by final cost",
                        "Medians of the best value that a run ends with; the chance that a run of this cell ends "
                                + "better than one of the other; and a two-sided rank test after Holm's correction. "
                                + "From comparison.csv.",
                        MOST_LINES);
    }

    private PrintedTable.Builder<SheetRow> pairs(List<SheetRow> rows) {
        return new PrintedTable.Builder<>(rows, entry -> entry.cell().heading())
                .number("Against", brief("other_cell"))
                .text(
                        "Setting",
                        entry -> results.cell(entry.row(), "other_cell").name());
    }

    private static Function<SheetRow, String> winner(String column) {
        return entry -> entry.row().has(column) ? "cell " + entry.row().digits(column) : "neither";
    }
}
