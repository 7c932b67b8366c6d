package io.github.antproof.report.figures;

import io.github.antproof.report.chart.Panel;
import io.github.antproof.report.chart.Pen;
import io.github.antproof.report.chart.Series;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The P*(t) of a study's cells over one another: a pen for each setting, and a panel for each problem that has several. */
final class PStarOverlay {
    private static final int MOST_PANELS = 6;
    private static final int MOST_SETTINGS = 8;
    private static final int MOST_SETTINGS_IN_A_SMALL_PANEL = 5;
    /** A bound below this cannot be told from the axis. */
    private static final double VISIBLE = 0.02;

    private final Results results;
    private final List<List<CellRow>> groups;
    private final boolean byProblem;
    private final List<String> settings = new ArrayList<>();

    PStarOverlay(Results results, List<CellRow> study) {
        this.results = results;
        List<List<CellRow>> problems = Groups.by(study, cell -> cell.row().text("problem"));
        byProblem = problems.size() > 1 && problems.size() < study.size();
        groups = byProblem
                ? Groups.spread(problems, MOST_PANELS).stream()
                        .map(cells -> Groups.spread(cells, MOST_SETTINGS_IN_A_SMALL_PANEL))
                        .toList()
                : List.of(Groups.spread(study, MOST_SETTINGS));
        groups.stream().flatMap(List::stream).map(this::setting).distinct().forEach(settings::add);
    }

    int cellsShown() {
        return groups.stream().mapToInt(List::size).sum();
    }

    List<Panel> panels() {
        return groups.stream().map(this::panel).toList();
    }

    private Panel panel(List<CellRow> cells) {
        List<Series> series = new ArrayList<>();
        for (CellRow cell : cells) {
            series.add(Series.band(
                    setting(cell),
                    pen(cell).marked(byProblem ? Curves.MARKERS / 2 : Curves.MARKERS),
                    new Curves(results, cell).measured()));
        }
        for (Curves.Bound bound : Curves.Bound.values()) {
            series.addAll(bounds(cells, bound));
        }
        CellRow first = cells.get(0);
        boolean oneProblem = Groups.by(cells, CellRow::problem).size() == 1;
        return new Panel(first.shortStudy() + (oneProblem ? ": " + first.problem() : ""), series);
    }

    /** A bound that rises takes its cell's colour. Those that lie on the axis share one grey line, the highest. */
    private List<Series> bounds(List<CellRow> cells, Curves.Bound bound) {
        List<Series> series = new ArrayList<>();
        List<Series.Point> level = List.of();
        for (CellRow cell : cells) {
            List<Series.Point> points = new Curves(results, cell).bound(bound);
            if (top(points) > VISIBLE) {
                series.add(Series.line("", pen(cell).with(bound.dash), points));
            } else if (top(points) > top(level)) {
                level = points;
            }
        }
        if (!series.isEmpty() || !level.isEmpty()) {
            series.add(Series.line(bound.title, Pen.GREY.with(bound.dash), level));
        }
        return series;
    }

    private static double top(List<Series.Point> points) {
        return points.stream().mapToDouble(Series.Point::y).max().orElse(-1);
    }

    private String setting(CellRow cell) {
        return byProblem ? cell.labelWithout(Set.of("problem")) : cell.label();
    }

    private Pen pen(CellRow cell) {
        return Pen.of(settings.indexOf(setting(cell)));
    }
}
