package io.github.antproof.report.figures;

import io.github.antproof.report.chart.Panel;
import io.github.antproof.report.chart.Series;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Hypotheses;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import io.github.antproof.report.read.TableRow;
import io.github.antproof.report.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cells of one study that differ in a single parameter, in its order, with their rows of some table. */
record Sweep(String title, List<CellRow> cells, List<TableRow> rows, String parameter) {
    /**
     * The sweeps over {@code parameter} in which at least two of its values have something to show.
     *
     * @param keys the keys of an experiment file that set the parameter
     */
    static List<Sweep> over(
            String parameter, Set<String> keys, Results results, Schema table, Predicate<TableRow> measured) {
        List<CellRow> usable = results.cells().stream()
                .filter(cell -> Double.isFinite(cell.row().number(parameter))
                        && results.row(table, cell).filter(measured).isPresent())
                .sorted(Comparator.comparingDouble(cell -> cell.row().number(parameter)))
                .toList();
        return Groups.by(usable, cell -> List.of(cell.study(), cell.labelWithout(keys))).stream()
                .filter(cells ->
                        Groups.by(cells, cell -> cell.row().number(parameter)).size() > 1)
                .sorted(Comparator.comparingInt(cells -> cells.get(0).number()))
                .map(cells -> new Sweep(
                        cells.get(0).nameWithProblem(keys),
                        cells,
                        cells.stream()
                                .map(cell -> results.row(table, cell).orElseThrow())
                                .toList(),
                        parameter))
                .toList();
    }

    /** As many as one figure can hold, the longest first to be kept. */
    static Shortlist<Sweep> shortlist(List<Sweep> sweeps) {
        int longest =
                sweeps.stream().mapToInt(sweep -> sweep.cells.size()).max().orElse(0);
        return Shortlist.of(sweeps, Facets.MOST_PANELS, sweep -> sweep.cells.size() == longest);
    }

    List<Series.Point> points(String column) {
        return points(column, column, column);
    }

    List<Series.Point> points(String column, String lower, String upper) {
        return IntStream.range(0, cells.size())
                .filter(i -> rows.get(i).has(column))
                .mapToObj(i -> new Series.Point(
                        cells.get(i).row().number(parameter),
                        rows.get(i).number(column),
                        rows.get(i).number(lower),
                        rows.get(i).number(upper)))
                .toList();
    }

    /** A panel of those series that have points. Its title warns unless their claim applies to every cell. */
    Panel panel(Function<CellRow, Hypotheses> hypotheses, Series... series) {
        List<Hypotheses> doubts = cells.stream()
                .map(hypotheses)
                .filter(state -> state != Hypotheses.MET)
                .toList();
        String warning = doubts.isEmpty()
                ? ""
                : ", " + doubts.get(0).warning
                        + (doubts.size() == cells.size() ? "" : " in " + Words.count(doubts.size(), "cell"));
        return new Panel(
                title + warning,
                Stream.of(series).filter(one -> !one.points().isEmpty()).toList());
    }
}
