package io.github.antproof.report.figures;

import io.github.antproof.report.chart.Axis;
import io.github.antproof.report.chart.Pen;
import io.github.antproof.report.chart.Series;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Hypotheses;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import io.github.antproof.report.read.TableRow;
import io.github.antproof.report.text.Rounding;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The series that the figures take from pstar.csv. */
final class Curves {
    static final Axis ITERATIONS = new Axis("iteration t", Axis.Scale.LOG);
    static final Axis P_STAR = new Axis("P*(t)", Axis.Scale.PROBABILITY);
    static final int MARKERS = 8;

    /** The two forms of Theorem 1's bound. */
    enum Bound {
        SHARP("theorem-1-sharp", "log10_bound_sharp", "log10_t99_bound_sharp", "sharp bound", Pen.Dash.DASHED),
        PRINTED("theorem-1", "log10_bound", "log10_t99_bound", "Theorem 1 as printed", Pen.Dash.DOTTED);

        private final String claim;
        private final String column;
        private final String promise;
        final String title;
        final Pen.Dash dash;

        Bound(String claim, String column, String promise, String title, Pen.Dash dash) {
            this.claim = claim;
            this.column = column;
            this.promise = promise;
            this.title = title;
            this.dash = dash;
        }

        Pen pen() {
            return (this == SHARP ? Pen.GREEN : Pen.RED).with(dash);
        }
    }

    private final Results results;
    private final CellRow cell;
    private final List<TableRow> checkpoints;

    Curves(Results results, CellRow cell) {
        this.results = results;
        this.cell = cell;
        this.checkpoints = results.rows(Schema.PSTAR, cell);
    }

    static boolean isExact(CellRow cell) {
        return cell.row().text("engine").equals("exact");
    }

    /** Whether the experiment is after the waits, rather than the claims. */
    static boolean asksForWaits(CellRow cell) {
        return cell.row().text("lead").equals("waits");
    }

    /** For a figure that serves either question, and so belongs with the one that was asked. */
    static Figure.Topic topic(List<CellRow> cells) {
        return asksForWaits(cells.get(0)) ? Figure.Topic.WAITS : Figure.Topic.CLAIMS;
    }

    /** The logarithm of the t at which the bound reaches 99%; NaN where it promises nothing. */
    double log10Promise(Bound bound) {
        return ruledOut(bound) ? Double.NaN : cell.row().number(bound.promise);
    }

    /** P*(t) with its band. */
    List<Series.Point> measured() {
        return checkpoints.stream()
                .map(row -> new Series.Point(
                        row.number("t"), row.number("p_star"), row.number("lower"), row.number("upper")))
                .toList();
    }

    List<Series.Point> exact() {
        return points(row -> row.number("exact"));
    }

    /** Empty where the theorem does not apply. */
    List<Series.Point> bound(Bound bound) {
        return ruledOut(bound) ? List.of() : points(row -> StrictMath.pow(10, row.number(bound.column)));
    }

    /** By how many decades P*(t) exceeds the bound, wherever that applies and P*(t) is known to be positive. */
    List<Series.Point> looseness(Bound bound) {
        return ruledOut(bound)
                ? List.of()
                : points(row ->
                        Rounding.log10(row.digits(row.has("exact") ? "exact" : "p_star")) - row.number(bound.column));
    }

    private boolean ruledOut(Bound bound) {
        return results.hypotheses(bound.claim, cell) == Hypotheses.NOT_MET;
    }

    private List<Series.Point> points(ToDoubleFunction<TableRow> value) {
        return checkpoints.stream()
                .map(row -> Series.Point.of(row.number("t"), value.applyAsDouble(row)))
                .filter(point -> Double.isFinite(point.y()))
                .toList();
    }
}
