package io.github.antproof.report.figures;

import io.github.antproof.report.chart.Axis;
import io.github.antproof.report.chart.Chart;
import io.github.antproof.report.chart.Panel;
import io.github.antproof.report.chart.Pen;
import io.github.antproof.report.chart.Series;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The usual convergence curves: the median of the best value so far, between its quartiles. */
final class BestFigures {
    private BestFigures() {}

    static List<Figure> of(Results results) {
        List<CellRow> followed = results.cells().stream()
                .filter(cell -> curve(results, cell).size() > 1)
                .toList();
        return Figure.numbered(groups(followed).stream()
                .filter(cells -> cells.stream()
                        .anyMatch(cell -> curve(results, cell).stream()
                                .anyMatch(point -> !solved(point, cell.row().number("optimum")))))
                .map(cells -> figure(results, cells))
                .toList());
    }

    /** The cells that are compared with each other, and then all those that stand alone. */
    static List<List<CellRow>> groups(List<CellRow> cells) {
        List<List<CellRow>> groups = Groups.by(cells, CellRow::group);
        List<CellRow> alone = groups.stream()
                .filter(group -> group.size() == 1)
                .flatMap(List::stream)
                .toList();
        return Stream.concat(groups.stream().filter(group -> group.size() > 1), Stream.of(alone))
                .filter(group -> !group.isEmpty())
                .toList();
    }

    private static Figure figure(Results results, List<CellRow> cells) {
        Facets facets = Facets.byProblem(results, cells);
        boolean oneProblem =
                Groups.by(cells, cell -> cell.row().text("problem")).size() == 1;
        Axis values = new Axis("best value so far", Axis.Scale.LINEAR);
        List<Panel> panels = new ArrayList<>();
        Crop longest = new Crop(0, 0);
        for (Facets.Facet facet : facets.panels()) {
            double optimum = facet.cells().get(0).row().number("optimum");
            Crop crop = crop(results, oneProblem ? facets.cells().shown() : facet.cells(), optimum);
            longest = crop.end() > longest.end() ? crop : longest;
            List<Series> series = new ArrayList<>();
            for (Facets.Member member : facet.members()) {
                boolean alone = member.name().isEmpty();
                series.add(Series.band(
                        alone ? "median, between the quartiles" : member.name(),
                        member.pen().marked(alone ? 0 : facets.markers()),
                        crop.of(curve(results, member.cell()))));
            }
            series.add(Series.horizontal("optimum", Pen.GREY.with(Pen.Dash.DASHED), optimum));
            Panel panel = new Panel(facet.title(), series);
            panels.add(oneProblem ? panel : panel.withY(values));
        }
        String caption = Wording.sentences(
                "The line is the median over the runs, and half of them lie in the band.",
                CostFigures.closest(results, cells),
                longest.words(),
                facets.leftOut("best.csv"));
        return new Figure(
                "best",
                Curves.topic(cells),
                facets.cells().shown(),
                caption,
                new Chart(
                        "The best value so far" + Wording.where(cells),
                        Curves.ITERATIONS,
                        values,
                        panels,
                        facets.cells().note("cells")));
    }

    /** A band may still narrow after its median has stopped, so each quartile counts as a curve. */
    private static Crop crop(Results results, List<CellRow> cells, double optimum) {
        List<List<Series.Point>> lines = cells.stream()
                .flatMap(cell -> Stream.of("q25", "median", "q75")
                        .map(column -> results.rows(Schema.BEST, cell).stream()
                                .map(row -> Series.Point.of(row.number("t"), row.number(column)))
                                .toList()))
                .toList();
        return Crop.of(lines, end -> solved(end, optimum), 0);
    }

    private static boolean solved(Series.Point point, double optimum) {
        return point.low() == optimum && point.high() == optimum;
    }

    private static List<Series.Point> curve(Results results, CellRow cell) {
        return results.rows(Schema.BEST, cell).stream()
                .filter(row -> row.number("t") > 0)
                .map(row ->
                        new Series.Point(row.number("t"), row.number("median"), row.number("q25"), row.number("q75")))
                .toList();
    }
}
