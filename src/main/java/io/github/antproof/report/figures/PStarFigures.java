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
import java.util.List;
import java.util.Set;

/** P*(t) with its band, the exact curve and both forms of Theorem 1's bound, a figure to a study. */
public final class PStarFigures {
    private static final int MOST_FIGURES = 8;
    private static final int MOST_CELLS = 6;
    private static final int SAMPLE_MARKERS = 14;

    private final Results results;

    private PStarFigures(Results results) {
        this.results = results;
    }

    public static List<Figure> of(Results results) {
        List<List<CellRow>> groups = groups(results.studies());
        PStarFigures figures = new PStarFigures(results);
        List<Figure> drawn = new ArrayList<>();
        for (List<CellRow> group : Groups.first(groups, MOST_FIGURES)) {
            boolean lastOfMany = drawn.size() == MOST_FIGURES - 1 && groups.size() > MOST_FIGURES;
            drawn.add(figures.figure(
                    "pstar-" + (drawn.size() + 1),
                    group,
                    lastOfMany ? " Later studies have no figure of this kind." : ""));
        }
        return drawn;
    }

    /** Neighbouring studies of one cell each share a figure. */
    private static List<List<CellRow>> groups(List<List<CellRow>> studies) {
        List<List<CellRow>> groups = new ArrayList<>();
        List<CellRow> singles = new ArrayList<>();
        for (List<CellRow> study : studies) {
            if (study.size() > 1) {
                groups.add(study);
            } else {
                if (singles.isEmpty() || singles.size() == MOST_CELLS) {
                    singles = new ArrayList<>();
                    groups.add(singles);
                }
                singles.addAll(study);
            }
        }
        return groups;
    }

    private Figure figure(String name, List<CellRow> group, String remark) {
        boolean oneStudy = Groups.by(group, CellRow::study).size() == 1;
        // An exact curve beside a sampled one needs a panel to itself.
        boolean apart = group.size() == 1
                || !oneStudy
                || group.stream().anyMatch(cell -> results.horizon(cell).has("exact"));
        List<Panel> panels;
        int shown;
        if (apart) {
            panels = Groups.spread(group, MOST_CELLS).stream()
                    .map(cell ->
                            panel(cell, oneStudy && group.size() > 1 ? cell.label() : cell.nameWithProblem(Set.of())))
                    .toList();
            shown = panels.size();
        } else {
            PStarOverlay overlay = new PStarOverlay(results, group);
            panels = overlay.panels();
            shown = overlay.cellsShown();
        }
        String title = "The probability of having found an optimum"
                + (oneStudy ? ", in the study " + group.get(0).shortStudy() : "");
        String caption =
                "Each band holds at all checkpoints at once. Theorem 1's bounds are left out where it does not apply"
                        + (apart
                                ? "."
                                : ". They have the colour of their cell, or are grey if they are too small to tell from 0.");
        return new Figure(
                name,
                Figure.Topic.WAITS,
                group,
                caption + remark,
                new Chart(
                        title,
                        Curves.ITERATIONS,
                        Curves.P_STAR,
                        panels,
                        Words.shown(shown, group.size(), "cells").strip()));
    }

    private Panel panel(CellRow cell, String title) {
        Curves curves = new Curves(results, cell);
        Pen exact = Pen.BLACK.with(Pen.Dash.THIN);
        List<Series> series = new ArrayList<>();
        if (cell.row().text("engine").equals("exact")) {
            series.add(Series.band("exact", exact, curves.measured()));
        } else {
            // Two lines would hide each other.
            Pen sampled = curves.exact().isEmpty()
                    ? Pen.BLUE
                    : Pen.BLUE.with(Pen.Dash.NONE).marked(SAMPLE_MARKERS);
            series.add(Series.band("sampled, with its band", sampled, curves.measured()));
            series.add(Series.line("exact", exact, curves.exact()));
        }
        for (Curves.Bound bound : Curves.Bound.values()) {
            series.add(Series.line(bound.title, bound.pen(), curves.bound(bound)));
        }
        series.removeIf(one -> one.points().isEmpty());
        return new Panel(title, series);
    }
}
