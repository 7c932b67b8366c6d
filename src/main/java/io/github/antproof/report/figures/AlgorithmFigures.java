package io.github.antproof.report.figures;

import io.github.antproof.report.chart.Chart;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Results;
import java.util.List;

/** The algorithms side by side, for each problem on which different studies ran different ones. */
final class AlgorithmFigures {
    private AlgorithmFigures() {}

    static List<Figure> of(Results results) {
        return Figure.numbered(Groups.by(results.cells(), cell -> cell.row().text("problem")).stream()
                .filter(cells -> Groups.by(cells, CellRow::algorithm).size() > 1)
                .filter(cells -> Groups.by(cells, CellRow::study).size() > 1)
                .filter(cells -> PStarPanels.rises(results, cells))
                .map(cells -> figure(new PStarPanels(results, Facets.byProblem(results, cells))))
                .toList());
    }

    private static Figure figure(PStarPanels curves) {
        Shortlist<CellRow> cells = curves.facets().cells();
        return new Figure(
                "algorithms",
                Curves.topic(cells.all()),
                cells.shown(),
                Wording.sentences(curves.findings(), curves.method()),
                new Chart(
                        "The algorithms side by side" + Wording.where(cells.all()),
                        Curves.ITERATIONS,
                        curves.axis(),
                        curves.measured(),
                        cells.note("cells")));
    }
}
