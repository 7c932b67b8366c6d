package io.github.antproof.report.figures;

import io.github.antproof.report.chart.Chart;
import io.github.antproof.report.chart.Panel;
import io.github.antproof.report.chart.Pen;
import io.github.antproof.report.chart.Series;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The algorithms side by side, for each problem on which more than one was run. */
public final class AlgorithmFigures {
    private static final int MOST_FIGURES = 3;

    private AlgorithmFigures() {}

    public static List<Figure> of(Results results) {
        List<List<CellRow>> contests = Groups.by(
                        results.cells(), cell -> cell.row().text("problem"))
                .stream()
                .filter(cells -> Groups.by(cells, CellRow::algorithm).size() > 1)
                .toList();
        List<Figure> figures = new ArrayList<>();
        for (List<CellRow> contest : Groups.first(contests, MOST_FIGURES)) {
            List<CellRow> cells = oneOfEachFirst(contest);
            List<Series> series = new ArrayList<>();
            for (CellRow cell : cells) {
                series.add(Series.band(
                        name(cell, cells),
                        Pen.of(series.size()).marked(Curves.MARKERS),
                        new Curves(results, cell).measured()));
            }
            String problem = cells.get(0).problem();
            String caption = "P*(t) with its band; a curve further left finds the optimum in fewer iterations."
                    + Words.shown(Math.min(MOST_FIGURES, contests.size()), contests.size(), "problems, a figure each");
            Chart chart = new Chart(
                    "The algorithms side by side on " + problem,
                    Curves.ITERATIONS,
                    Curves.P_STAR,
                    List.of(new Panel(problem, series)),
                    Words.shown(cells.size(), contest.size(), "cells").strip());
            figures.add(new Figure("algorithms-" + (figures.size() + 1), Figure.Topic.WAITS, cells, caption, chart));
        }
        return figures;
    }

    /** As many cells as there are pens, and no algorithm twice before each is there once. */
    private static List<CellRow> oneOfEachFirst(List<CellRow> contest) {
        Stream<CellRow> firsts = Groups.by(contest, CellRow::algorithm).stream().map(cells -> cells.get(0));
        return Stream.concat(firsts, contest.stream())
                .distinct()
                .limit(Pen.DISTINCT)
                .sorted(Comparator.comparingInt(CellRow::number))
                .toList();
    }

    /** The algorithm, and whatever else tells the cell from the others that run it. */
    private static String name(CellRow cell, List<CellRow> shown) {
        boolean studyMatters = shown.stream()
                .anyMatch(other -> other.algorithm().equals(cell.algorithm())
                        && !other.study().equals(cell.study()));
        String details = Stream.of(
                        studyMatters ? cell.shortStudy() : "", cell.labelWithout(Set.of("problem", "algorithm")))
                .filter(part -> !part.isEmpty() && !part.equals(cell.algorithm()))
                .collect(Collectors.joining(": "));
        return details.isEmpty() ? cell.algorithm() : cell.algorithm() + " (" + details + ")";
    }
}
