package io.github.antproof.report.figures;

import io.github.antproof.report.chart.Chart;
import io.github.antproof.report.chart.Panel;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Results;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * P*(t) with its band, the exact curve and both forms of Theorem 1's bound, a figure to a study. The first is the
 * staircase: that of the study to which the theorem promises least, with its {@link Promises}.
 */
final class PStarFigures {
    private static final int MOST_SINGLE_CELLS = 6;

    private PStarFigures() {}

    /** Without a figure that would only repeat curves which are already {@code compared}. */
    static List<Figure> of(Results results, Set<CellRow> compared) {
        List<PStarPanels> groups = groups(results.studies()).stream()
                .filter(cells -> PStarPanels.rises(results, cells))
                .map(cells -> new PStarPanels(results, facets(results, cells)))
                .filter(group -> !compared.containsAll(group.facets().cells().all())
                        || group.showsABoundRising()
                        || group.facets().cells().all().stream().anyMatch(cell -> hasBothCurves(results, cell)))
                .toList();
        Optional<PStarPanels> staircase = groups.stream()
                .filter(group -> new Promises(results, group.facets()).fit())
                .max(Comparator.comparingDouble(group -> new Promises(results, group.facets()).decades()));
        Stream<Figure> first = staircase.stream().map(group -> staircase(group, new Promises(results, group.facets())));
        Stream<Figure> others = groups.stream()
                .filter(group -> !staircase.equals(Optional.of(group)))
                .map(group -> figure(group, group.withBounds(), group.bounds()));
        return Figure.numbered(Stream.concat(first, others).toList());
    }

    /** Neighbouring studies of one cell each share a figure. */
    private static List<List<CellRow>> groups(List<List<CellRow>> studies) {
        List<List<CellRow>> groups = new ArrayList<>();
        List<CellRow> singles = new ArrayList<>();
        for (List<CellRow> study : studies) {
            if (study.size() > 1) {
                groups.add(study);
            } else {
                if (singles.isEmpty() || singles.size() == MOST_SINGLE_CELLS) {
                    singles = new ArrayList<>();
                    groups.add(singles);
                }
                singles.addAll(study);
            }
        }
        return groups;
    }

    /** An exact curve beside a sampled one needs a panel to itself. */
    private static Facets facets(Results results, List<CellRow> cells) {
        boolean apart = cells.size() == 1
                || Groups.by(cells, CellRow::study).size() > 1
                || cells.stream().anyMatch(cell -> hasBothCurves(results, cell));
        return apart ? Facets.apart(results, cells) : Facets.of(results, cells);
    }

    private static boolean hasBothCurves(Results results, CellRow cell) {
        return !Curves.isExact(cell) && results.horizon(cell).has("exact");
    }

    private static Figure staircase(PStarPanels group, Promises promises) {
        List<Panel> panels = new ArrayList<>(group.withBounds());
        panels.add(promises.panel());
        return figure(group, panels, promises.caption());
    }

    private static Figure figure(PStarPanels group, List<Panel> panels, String bounds) {
        Shortlist<CellRow> cells = group.facets().cells();
        return new Figure(
                "pstar",
                Curves.topic(cells.all()),
                cells.shown(),
                Wording.sentences(group.findings(), bounds, group.method()),
                new Chart(
                        "The probability of having found an optimum" + Wording.where(cells.all()),
                        Curves.ITERATIONS,
                        group.axis(),
                        panels,
                        cells.note("cells")));
    }
}
