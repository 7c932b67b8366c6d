package io.github.antproof.report.figures;

import io.github.antproof.report.chart.Axis;
import io.github.antproof.report.chart.Panel;
import io.github.antproof.report.chart.Pen;
import io.github.antproof.report.chart.Series;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The panels of P*(t) for some cells, with Theorem 1's bounds, and the words that go with them. */
final class PStarPanels {
    /** A probability below this cannot be told from the axis. */
    static final double VISIBLE = 0.02;

    /** A bound that gets this high is worth room of its own. */
    private static final double TELLING = 0.25;

    private static final double UNSEEN = 0.002;
    private static final int SAMPLE_MARKERS = 14;
    private static final double ROOM_FOR_A_BOUND = 100;

    private final Results results;
    private final Facets facets;
    private final List<CellRow> cells;
    private final Map<Set<String>, Crop> crops = new HashMap<>();

    PStarPanels(Results results, Facets facets) {
        this.results = results;
        this.facets = facets;
        this.cells = facets.cells().shown();
    }

    /** Whether any curve leaves 0. */
    static boolean rises(Results results, List<CellRow> cells) {
        return cells.stream()
                .flatMap(cell -> results.rows(Schema.PSTAR, cell).stream())
                .anyMatch(row -> row.number("t") > 0 && (row.number("p_star") > 0 || row.number("exact") > VISIBLE));
    }

    Facets facets() {
        return facets;
    }

    /** Exact curves may stay so low that only a logarithmic scale shows them. */
    Axis axis() {
        boolean low = cells.stream().allMatch(cell -> Curves.isExact(cell) && height(cell) < VISIBLE);
        return low ? new Axis(Curves.P_STAR.title(), Axis.Scale.LOG) : Curves.P_STAR;
    }

    List<Panel> measured() {
        return facets.panels().stream()
                .map(facet -> new Panel(facet.title(), curves(facet)))
                .toList();
    }

    List<Panel> withBounds() {
        return facets.panels().stream()
                .map(facet -> {
                    List<Series> series = curves(facet);
                    Stream.of(Curves.Bound.values()).forEach(bound -> series.addAll(bounds(facet, bound)));
                    return new Panel(facet.title(), series);
                })
                .toList();
    }

    boolean showsABoundRising() {
        return Stream.of(Curves.Bound.values()).anyMatch(bound -> highest(bound) > TELLING);
    }

    /** How far the bounds get; empty if they apply nowhere. */
    String bounds() {
        double sharp = highest(Curves.Bound.SHARP);
        double printed = highest(Curves.Bound.PRINTED);
        if (Math.max(sharp, printed) <= VISIBLE) {
            return printed < 0 ? "" : "Here Theorem 1's bounds stay below " + Wording.number(VISIBLE) + ".";
        }
        DoubleFunction<String> rise = top -> top > VISIBLE
                ? "rises to " + Wording.number(Math.floor(100 * top) / 100)
                : "stays below " + Wording.number(VISIBLE);
        return "Here Theorem 1's bound " + rise.apply(printed) + " as printed"
                + (sharp < 0 ? "" : ", and " + rise.apply(sharp) + " in its sharp form")
                + (cells.size() > 1 ? "; a bound that rises has the colour of its cell." : ".");
    }

    private double highest(Curves.Bound bound) {
        return facets.panels().stream()
                .flatMapToDouble(facet -> {
                    Crop own = cropOf(facet);
                    return facet.cells().stream()
                            .mapToDouble(cell -> top(own.of(new Curves(results, cell).bound(bound))));
                })
                .max()
                .orElse(-1);
    }

    String findings() {
        return Wording.sentences(arrivals(), shortfalls());
    }

    /** How far to trust the picture. */
    String method() {
        String confidence = cells.stream()
                .filter(cell -> !Curves.isExact(cell))
                .map(cell -> cell.row().has("confidence")
                        ? " with " + Wording.percent(cell.row().number("confidence")) + " confidence"
                        : "")
                .distinct()
                .reduce((one, other) -> "")
                .map(level -> "A band holds at all checkpoints at once" + level + ".")
                .orElse("");
        return Wording.sentences(confidence, crop(cells).words(), facets.leftOut("pstar.csv"));
    }

    private String arrivals() {
        List<CellRow> all = facets.cells().all();
        List<CellRow> arrived = all.stream()
                .filter(cell -> wait99(cell).reached())
                .sorted(Comparator.comparingDouble(cell -> wait99(cell).t()))
                .toList();
        if (arrived.isEmpty()) {
            return "";
        }
        CellRow first = arrived.get(0);
        CellRow last = arrived.get(arrived.size() - 1);
        if (all.size() == 1) {
            return "P*(t) reaches 0.5 at "
                    + Wait.of(results, first, Wait.MEDIAN).equation(first) + " and 0.99 at "
                    + wait99(first).equation(first) + ".";
        }
        Function<CellRow, String> when = cell -> wait99(cell).equation(cell) + " (" + Wording.name(cell, all) + ")";
        String times = wait99(first).t() < wait99(last).t()
                ? "first at " + when.apply(first) + " and last at " + when.apply(last)
                : "at "
                        + (arrived.size() == 1
                                ? when.apply(first)
                                : wait99(first).equation(first));
        return "P*(t) reaches 0.99 in " + Wording.share(arrived.size(), all.size(), "cell") + ", " + times + ".";
    }

    private String shortfalls() {
        List<CellRow> all = facets.cells().all();
        List<String> ends = all.stream()
                .filter(cell -> !wait99(cell).reached())
                .sorted(Comparator.comparingDouble(this::height))
                .map(cell -> {
                    List<Series.Point> curve = new Curves(results, cell).measured();
                    double level = Crop.levelFrom(curve, 0);
                    boolean stalled = height(cell) > 0
                            && 10 * level <= curve.get(curve.size() - 1).x();
                    return Wording.number(height(cell))
                            + (stalled ? " since t = " + Wording.compact(level) : "")
                            + (all.size() > 1 ? " (" + Wording.name(cell, all) + ")" : "");
                })
                .toList();
        return ends.isEmpty() ? "" : "At the horizon P*(t) is only " + Wording.some(ends) + ".";
    }

    private List<Series> curves(Facets.Facet facet) {
        Crop own = cropOf(facet);
        Pen thin = Pen.BLACK.with(Pen.Dash.THIN);
        List<Series> series = new ArrayList<>();
        for (Facets.Member member : facet.members()) {
            Curves curves = new Curves(results, member.cell());
            List<Series.Point> measured = own.of(curves.measured());
            // Panels in several colours would make the legend's one key untrue.
            String sampled = new Palette(results).comparesAlgorithms()
                    ? member.cell().algorithmName()
                    : "sampled, with its band";
            if (!member.name().isEmpty()) {
                series.add(Series.band(member.name(), member.pen().marked(facets.markers()), measured));
            } else if (Curves.isExact(member.cell())) {
                series.add(Series.band("exact", thin, measured));
            } else if (curves.exact().isEmpty()) {
                series.add(Series.band(sampled, member.pen(), measured));
            } else {
                // Two lines would hide each other.
                series.add(Series.band(sampled, member.pen().with(Pen.Dash.NONE).marked(SAMPLE_MARKERS), measured));
                series.add(Series.line("exact", thin, own.of(curves.exact())));
            }
        }
        return series;
    }

    /** A bound that rises takes its cell's colour. Those that lie on the axis share one grey line, the highest. */
    private List<Series> bounds(Facets.Facet facet, Curves.Bound bound) {
        List<Series> series = new ArrayList<>();
        List<Series.Point> level = List.of();
        for (Facets.Member member : facet.members()) {
            List<Series.Point> points = cropOf(facet).of(new Curves(results, member.cell()).bound(bound));
            if (top(points) > VISIBLE) {
                series.add(Series.line("", member.pen().with(bound.dash), points));
            } else if (top(points) > top(level) && !Curves.asksForWaits(member.cell())) {
                level = points;
            }
        }
        if (!series.isEmpty() || !level.isEmpty()) {
            series.add(Series.line(bound.title, Pen.GREY.with(bound.dash), level));
        }
        return series;
    }

    /** Panels of one problem share their axis, so that they can be compared. */
    private Crop cropOf(Facets.Facet facet) {
        Set<String> problems = facet.cells().stream().map(CellRow::problem).collect(Collectors.toSet());
        return crops.computeIfAbsent(
                problems,
                these -> crop(cells.stream()
                        .filter(cell -> these.contains(cell.problem()))
                        .toList()));
    }

    /** A bound is followed to its end too, if that no more than about doubles the axis. */
    private Crop crop(List<CellRow> some) {
        List<Curves> curves =
                some.stream().map(cell -> new Curves(results, cell)).toList();
        double unseen = some.stream().allMatch(cell -> height(cell) < VISIBLE) ? 0 : UNSEEN;
        Crop measured = Crop.of(curves.stream().map(Curves::measured).toList(), end -> end.y() >= 1 - UNSEEN, unseen);
        return measured.reaching(curves.stream()
                .flatMap(curve -> Stream.of(Curves.Bound.values()).map(curve::bound))
                .filter(bound -> top(bound) > TELLING)
                .mapToDouble(bound -> Crop.levelFrom(bound, UNSEEN))
                .filter(t -> t <= ROOM_FOR_A_BOUND * measured.end() * measured.end())
                .max()
                .orElse(0));
    }

    private Wait wait99(CellRow cell) {
        return Wait.of(results, cell, Wait.NEARLY_ALL);
    }

    private double height(CellRow cell) {
        return results.horizon(cell).number("p_star");
    }

    private static double top(List<Series.Point> points) {
        return points.stream().mapToDouble(Series.Point::y).max().orElse(-1);
    }
}
