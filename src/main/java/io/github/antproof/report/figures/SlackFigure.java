package io.github.antproof.report.figures;

import io.github.antproof.report.chart.Axis;
import io.github.antproof.report.chart.Chart;
import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.chart.Panel;
import io.github.antproof.report.chart.Pen;
import io.github.antproof.report.chart.Series;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.text.Symbols;
import io.github.antproof.report.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** How much room one claim had to spare over a searched space, in a small panel for each parameter that varied. */
public final class SlackFigure {
    /** Of the trials in one square of such a grid, one dot is enough. */
    private static final int GRID = 18;

    private static final double WIDEST_LINEAR = 6;
    /** Where infinite slacks are drawn: beyond the finite ones, by this share of their range. */
    private static final double BEYOND = 0.12;

    /**
     * One cell that was tried.
     *
     * @param parameters by the name of their key; panels follow the order of the map
     * @param slack about ln(bound/observed): 0 where the bound is attained, negative beyond it, NaN if there is none
     */
    public record Trial(Map<String, Double> parameters, double slack, Role role) {}

    /** What the search made of a trial. */
    public enum Role {
        TRIED,
        TIGHTEST,
        COUNTEREXAMPLE
    }

    private final List<Trial> trials;
    private final Axis slacks;
    private final double lowest;
    private final double highest;

    private SlackFigure(List<Trial> trials) {
        this.trials = trials;
        DoubleSummaryStatistics span = DoubleStream.concat(
                        DoubleStream.of(0), trials.stream().mapToDouble(Trial::slack))
                .filter(Double::isFinite)
                .summaryStatistics();
        double range = span.getMax() - span.getMin();
        this.slacks = new Axis("slack", range > WIDEST_LINEAR ? Axis.Scale.LOG_FROM_ZERO : Axis.Scale.LINEAR);
        double gap = range == 0 ? 1 : BEYOND * (slacks.place(span.getMax()) - slacks.place(span.getMin()));
        this.lowest = -beyond(-span.getMin(), gap);
        this.highest = beyond(span.getMax(), gap);
    }

    /**
     * Writes {@code stem.svg} and {@code stem.pdf}, and makes their folder. Nothing is written if no trial has a slack, or
     * no parameter varies.
     *
     * @return a warning if the figure could not be drawn, as on a Java without AWT
     */
    public static List<String> write(String claim, List<Trial> trials, Path stem) throws IOException {
        List<String> warnings = new ArrayList<>();
        List<Figure> figures = chart(claim, trials).stream()
                .map(chart -> new Figure(String.valueOf(stem.getFileName()), Figure.Topic.CLAIMS, List.of(), "", chart))
                .toList();
        new FigureFiles(stem.resolveSibling(""), step -> {}, warnings::add).draw(figures);
        return warnings;
    }

    static Optional<Chart> chart(String claim, List<Trial> all) {
        List<Trial> trials =
                all.stream().filter(trial -> !Double.isNaN(trial.slack)).toList();
        SlackFigure figure = new SlackFigure(trials);
        List<String> varied = trials.stream()
                .flatMap(trial -> trial.parameters.keySet().stream())
                .distinct()
                .filter(name -> figure.values(name).distinct().count() > 1)
                .toList();
        if (varied.isEmpty()) {
            return Optional.empty();
        }
        String name = Markup.plain(claim);
        String note = name + " in " + Words.count(trials.size(), "cell")
                + ". The slack is the logarithm of the factor to spare.";
        List<Panel> panels = varied.stream().map(figure::panel).toList();
        return Optional.of(
                new Chart("The slack of " + name, panels.get(0).x().orElseThrow(), figure.slacks, panels, note));
    }

    private Panel panel(String parameter) {
        Axis axis = Axis.fitting(Symbols.of(Markup.plain(parameter)), values(parameter));
        Function<Predicate<Trial>, List<Series.Point>> points = which -> thinned(parameter, axis, which);
        Predicate<Trial> plain = trial -> trial.role == Role.TRIED && Double.isFinite(trial.slack);
        List<Series> series = Stream.of(
                        Series.horizontal("bound attained", Pen.BLACK.with(Pen.Dash.THIN), 0),
                        Series.dots("within the bound", Pen.BLUE, points.apply(plain.and(trial -> trial.slack >= 0))),
                        Series.dots("beyond it", Pen.RED, points.apply(plain.and(trial -> trial.slack < 0))),
                        Series.markers(
                                "slack ∞",
                                Pen.BLUE.shapedAs(7),
                                points.apply(trial -> trial.slack == Double.POSITIVE_INFINITY)),
                        Series.markers(
                                "slack −∞",
                                Pen.RED.shapedAs(9),
                                points.apply(trial -> trial.slack == Double.NEGATIVE_INFINITY)),
                        Series.markers(
                                "tightest cell",
                                Pen.BLACK.shapedAs(3),
                                points.apply(trial -> trial.role == Role.TIGHTEST)),
                        Series.markers(
                                "counterexample",
                                Pen.BLACK.shapedAs(1),
                                points.apply(trial -> trial.role == Role.COUNTEREXAMPLE)))
                .filter(one -> !one.points().isEmpty())
                .toList();
        return new Panel("", series).withX(axis);
    }

    /** The trial with the least slack in each square of the grid. */
    private List<Series.Point> thinned(String parameter, Axis axis, Predicate<Trial> which) {
        DoubleSummaryStatistics span = values(parameter).map(axis::place).summaryStatistics();
        double width = (span.getMax() - span.getMin()) / GRID;
        double height = (slacks.place(highest) - slacks.place(lowest)) / GRID;
        List<Series.Point> points = trials.stream()
                .filter(which)
                .map(trial -> Series.Point.of(
                        trial.parameters.getOrDefault(parameter, Double.NaN),
                        Math.max(lowest, Math.min(highest, trial.slack))))
                .filter(point -> Double.isFinite(point.x()))
                .sorted(Comparator.comparingDouble(Series.Point::y))
                .toList();
        return Groups.by(
                        points,
                        point -> List.of(
                                Math.round(axis.place(point.x()) / width),
                                Math.round(slacks.place(point.y()) / height)))
                .stream()
                .map(square -> square.get(0))
                .toList();
    }

    private DoubleStream values(String parameter) {
        return trials.stream()
                .mapToDouble(trial -> trial.parameters.getOrDefault(parameter, Double.NaN))
                .filter(Double::isFinite);
    }

    /** The value that lies {@code gap} further out on the axis than one that is not negative. */
    private double beyond(double value, double gap) {
        return slacks.scale() == Axis.Scale.LINEAR ? value + gap : (1 + value) * StrictMath.pow(10, gap) - 1;
    }
}
