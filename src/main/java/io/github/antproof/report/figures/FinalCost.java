package io.github.antproof.report.figures;

import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import io.github.antproof.report.read.TableRow;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The best values of a cell's runs at the horizon. The quartiles are NaN where the tables have only the mean. */
record FinalCost(double mean, double q25, double median, double q75, double optimum) {
    static FinalCost of(Results results, CellRow cell) {
        TableRow own = cell.row();
        Optional<TableRow> last = results.rows(Schema.BEST, cell).stream()
                .filter(row -> row.number("t") == own.number("iterations"))
                .findFirst();
        Optional<TableRow> waits = results.row(Schema.WAITS, cell);
        ToDoubleFunction<String> quartile = column -> last.map(row -> row.number(column))
                .or(() -> waits.map(row -> row.number("best_" + column)))
                .orElse(Double.NaN);
        return new FinalCost(
                own.number("mean_best"),
                quartile.applyAsDouble("q25"),
                quartile.applyAsDouble("median"),
                quartile.applyAsDouble("q75"),
                own.number("optimum"));
    }

    boolean hasQuartiles() {
        return Double.isFinite(median);
    }

    /** The median, or failing that the mean. */
    double typical() {
        return hasQuartiles() ? median : mean;
    }

    String statistic() {
        return hasQuartiles() ? "median" : "mean";
    }

    /** From the optimum, so that less is better for costs and profits alike. */
    double distance() {
        return Math.abs(typical() - optimum);
    }

    /** Such as "431, 1.17% above the optimum of 426". */
    String words() {
        if (distance() == 0) {
            return Wording.cost(optimum) + ", the optimum";
        }
        String gap = optimum > 0 ? Wording.number(100 * distance() / optimum) + "%" : Wording.cost(distance());
        return Wording.cost(typical()) + ", " + gap + (typical() > optimum ? " above" : " below") + " the optimum of "
                + Wording.cost(optimum);
    }
}
