package io.github.antproof.report.headline;

import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Outcome;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.TableRow;
import io.github.antproof.report.text.Rounding;
import io.github.antproof.report.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Where the cells stand at the horizon: the opening for tables that decide no claim and rank no waits. */
public final class HorizonHeadline {
    private static final int MOST_CELLS = 16;

    private HorizonHeadline() {}

    public static Headline of(Results results) {
        List<CellRow> cells = results.cells();
        List<String> details = new ArrayList<>();
        Groups.first(cells, MOST_CELLS).forEach(cell -> details.add(told(cell, results.horizon(cell))));
        if (cells.size() > MOST_CELLS) {
            details.add("See cells.csv and pstar.csv for " + Words.count(cells.size() - MOST_CELLS, "more cell") + ".");
        }
        return new Headline(
                "What did the search find?",
                Outcome.DOES_NOT_APPLY,
                "The chance of an optimum by the horizon is " + chances(results, cells) + ".",
                details);
    }

    /** P* at the horizon in these cells, as markup: one value, or a range. */
    public static String chances(Results results, List<CellRow> cells) {
        List<String> chances = cells.stream()
                .map(results::horizon)
                .sorted(Comparator.comparingDouble(row -> row.number("p_star")))
                .map(row -> Markup.number(Rounding.brief(row.digits("p_star"))))
                .distinct()
                .toList();
        return chances.get(0) + (chances.size() == 1 ? "" : " to " + chances.get(chances.size() - 1));
    }

    private static String told(CellRow cell, TableRow horizon) {
        String best = cell.row().digits("mean_best");
        String optimum = cell.row().digits("optimum");
        return cell.heading() + ": P* = " + Markup.number(Rounding.brief(horizon.digits("p_star"))) + " at t = "
                + Markup.number(Rounding.brief(horizon.digits("t")))
                + (best.isEmpty()
                        ? "."
                        : "; mean best " + Markup.number(Rounding.cost(best, optimum)) + ", optimum "
                                + Markup.number(Rounding.cost(optimum, best)) + ".");
    }
}
