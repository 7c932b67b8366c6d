package io.github.antproof.report.figures;

import io.github.antproof.report.chart.Axis;
import io.github.antproof.report.chart.Chart;
import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.chart.Panel;
import io.github.antproof.report.chart.Pen;
import io.github.antproof.report.chart.Series;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import io.github.antproof.report.read.TableRow;
import io.github.antproof.report.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** t* against the size of the problem on logarithmic axes, with the power law that scaling.csv fits to each series. */
final class ScalingFigures {
    private static final int MOST_SERIES = 8;
    private static final int FIT_POINTS = 12;

    /** A cell with its row of scaling.csv. */
    private record Size(CellRow cell, TableRow row) {}

    private ScalingFigures() {}

    static List<Figure> of(Results results) {
        List<Size> sizes = results.cells().stream()
                .flatMap(cell -> results.rows(Schema.SCALING, cell).stream().map(row -> new Size(cell, row)))
                .sorted(Comparator.comparingDouble(size -> size.row.number("size")))
                .toList();
        List<List<Size>> series = Groups.by(
                        sizes, size -> List.of(size.cell.study(), size.row.text("series"), size.row.text("statistic")))
                .stream()
                // Two sizes among other problems are a coincidence, not a sweep.
                .filter(one -> one.size() > 2 || covers(results, results.study(one.get(0).cell)))
                .sorted(Comparator.comparingInt(one -> one.get(0).cell.number()))
                .toList();
        return Figure.numbered(
                Groups.by(
                                series,
                                one -> List.of(
                                        one.get(0).cell.group(), one.get(0).row.text("statistic")))
                        .stream()
                        .filter(group -> group.stream().flatMap(List::stream).anyMatch(size -> size.row.has("value")))
                        .flatMap(group -> Groups.chunks(group, MOST_SERIES).stream())
                        .map(group -> figure(results, group))
                        .toList());
    }

    /** Whether each of these cells is part of a sweep over size. */
    static boolean covers(Results results, List<CellRow> cells) {
        return cells.stream().allMatch(cell -> results.row(Schema.SCALING, cell).isPresent());
    }

    private static Figure figure(Results results, List<List<Size>> group) {
        List<CellRow> firsts = group.stream().map(one -> one.get(0).cell).toList();
        List<Size> sizes = group.stream().flatMap(List::stream).toList();
        List<Pen> pens = new Palette(results).apart(firsts);
        List<Series> series = new ArrayList<>();
        List<String> laws = new ArrayList<>();
        List<String> curved = new ArrayList<>();
        for (int index = 0; index < group.size(); index++) {
            TableRow fit = group.get(index).get(0).row;
            String name = name(firsts.get(index), firsts);
            series.add(Series.line("", pens.get(index).with(Pen.Dash.THIN), line(group.get(index))));
            series.add(Series.errorBars(
                    name + ": "
                            + (!fit.has("exponent")
                                    ? "no fit"
                                    : tellsNothing(fit) ? "no single power fits" : "exponent " + exponent(fit)),
                    pens.get(index).with(Pen.Dash.NONE).marked(),
                    group.get(index).stream()
                            .filter(size -> size.row.has("value"))
                            .map(ScalingFigures::point)
                            .toList()));
            if (fit.has("exponent") && !tellsNothing(fit)) {
                laws.add(exponent(fit) + " for " + name);
            }
            if (fit.has("straight") && !fit.flag("straight")) {
                curved.add(name);
            }
        }
        List<Series.Point> beyond = sizes.stream()
                .filter(size -> !size.row.has("value"))
                .map(size ->
                        Series.Point.of(size.row.number("size"), size.cell.row().number("iterations")))
                .distinct()
                .toList();
        if (!beyond.isEmpty()) {
            series.add(Series.markers(WaitFigures.BEYOND, WaitFigures.CENSORED, beyond));
        }
        String statistic = sizes.get(0).row.text("statistic");
        long unfitted = sizes.stream()
                .filter(size -> size.row.has("fitted") && !size.row.flag("fitted"))
                .count();
        String caption = Wording.sentences(
                laws.isEmpty()
                        ? (curved.isEmpty()
                                ? "Too few sizes have a " + statistic + " wait to fit a power of n."
                                : "No single power of n describes the " + statistic + " wait.")
                        : "Over these sizes the " + statistic + " wait grows like a power of n with the exponent "
                                + Wording.some(laws) + ".",
                curved.isEmpty()
                        ? ""
                        : "The points bend away from the line"
                                + (curved.size() < laws.size() ? " (" + Wording.some(curved) + ")" : "")
                                + ", so the fit says little of other sizes.",
                laws.isEmpty() ? "" : "Lines are the fitted powers; bars and brackets are confidence intervals.",
                unfitted > 0 && !laws.isEmpty()
                        ? "The fits leave out " + Words.count(unfitted, "cell") + ", which scaling.csv marks."
                        : "");
        List<CellRow> cells = sizes.stream().map(Size::cell).toList();
        Axis waits = Axis.counting(
                statistic + " of t* (iterations)", sizes.stream().mapToDouble(size -> size.row.number("value")));
        return new Figure(
                "scaling",
                Figure.Topic.WAITS,
                cells,
                caption,
                new Chart(
                        "How the wait grows with the size of the problem" + Wording.where(cells),
                        new Axis("size n", Axis.Scale.LOG)
                                .markedAt(sizes.stream().mapToDouble(size -> size.row.number("size"))),
                        waits,
                        List.of(new Panel("", series)),
                        ""));
    }

    /** The kind of problem, and whatever else sets the series apart. */
    private static String name(CellRow cell, List<CellRow> firsts) {
        Function<CellRow, String> withoutStudy = one -> Wording.joined(
                ", ",
                one.row().text("kind"),
                Groups.by(firsts, CellRow::algorithm).size() > 1 ? one.algorithmName() : "",
                one.labelWithout(Set.of("problem", "algorithm")));
        return Wording.joined(
                ", ",
                Groups.by(firsts, withoutStudy).size() < firsts.size() ? cell.shortStudy() : "",
                withoutStudy.apply(cell));
    }

    private static Series.Point point(Size size) {
        TableRow row = size.row;
        boolean open = row.has("value_lower") && !row.has("value_upper");
        return new Series.Point(
                row.number("size"),
                row.number("value"),
                row.number("value_lower"),
                open ? Double.POSITIVE_INFINITY : row.number("value_upper"));
    }

    /** In several steps, since the axis bends near 0 if it has to show a wait of 0. */
    private static List<Series.Point> line(List<Size> series) {
        TableRow fit = series.get(0).row;
        DoubleSummaryStatistics span = series.stream()
                .filter(size -> size.row.has("fitted") ? size.row.flag("fitted") : size.row.number("value") > 0)
                .mapToDouble(size -> StrictMath.log10(size.row.number("size")))
                .summaryStatistics();
        return IntStream.rangeClosed(0, FIT_POINTS)
                .mapToDouble(step -> span.getMin() + (span.getMax() - span.getMin()) * step / FIT_POINTS)
                .mapToObj(log10 -> Series.Point.of(
                        StrictMath.pow(10, log10),
                        StrictMath.pow(10, fit.number("log10_factor") + fit.number("exponent") * log10)))
                .filter(point -> Double.isFinite(point.y()))
                .toList();
    }

    /** The points bend so much that the exponent's interval takes in 0. */
    private static boolean tellsNothing(TableRow fit) {
        return fit.has("straight") && !fit.flag("straight") && fit.has("lower") && fit.number("lower") < 0;
    }

    private static String exponent(TableRow fit) {
        return decimals(fit.number("exponent"), RoundingMode.HALF_UP)
                + (fit.has("lower") && fit.has("upper")
                        ? " [" + decimals(fit.number("lower"), RoundingMode.FLOOR) + ", "
                                + decimals(fit.number("upper"), RoundingMode.CEILING) + "]"
                        : "");
    }

    private static String decimals(double value, RoundingMode mode) {
        return Markup.number(BigDecimal.valueOf(value).setScale(2, mode).toPlainString());
    }
}
