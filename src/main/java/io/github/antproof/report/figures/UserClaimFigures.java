package io.github.antproof.report.figures;

import io.github.antproof.report.chart.Axis;
import io.github.antproof.report.chart.Chart;
import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.chart.Panel;
import io.github.antproof.report.chart.Pen;
import io.github.antproof.report.chart.Series;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Check;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Outcome;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.TableRow;
import io.github.antproof.report.text.Rounding;
import io.github.antproof.report.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Each claim of the user's: what was observed beside its bound, against a swept key or else cell by cell. */
final class UserClaimFigures {
    private static final int MOST_ROWS = 30;
    /** Beyond this many decades from 1, a value is drawn by its logarithm alone. */
    private static final double WIDEST_DOUBLE = 300;

    private static final Pen BOUND = Pen.BLACK.with(Pen.Dash.DASHED).shapedAs(8).marked();
    private static final Pen VIOLATED = Pen.RED.shapedAs(1);
    private static final Pen OUTSIDE = Pen.GREY.shapedAs(5);

    /** Checks that differ in one number. */
    private record Line(String title, Axis axis, ToDoubleFunction<CellRow> position, List<Check> checks) {}

    private final List<Check> all;
    private final List<Check> measured;
    private final List<CellRow> cells;
    private final Axis values;

    private UserClaimFigures(List<Check> all) {
        this.all = all;
        this.measured = all.stream()
                .filter(check -> check.row().has("observed") || check.row().has("bound"))
                .toList();
        this.cells = measured.stream().map(Check::cell).toList();
        boolean extreme = measured.stream()
                .flatMap(check -> Stream.of("observed", "bound").map(column -> log10(check, column)))
                .anyMatch(log10 -> Double.isFinite(log10) && Math.abs(log10) > WIDEST_DOUBLE);
        String title = "observed value and bound";
        this.values = extreme
                ? new Axis(title, Axis.Scale.DECADES)
                : Axis.fitting(
                        title,
                        measured.stream()
                                .flatMapToDouble(check -> DoubleStream.of(
                                        check.row().number("observed"),
                                        check.row().number("bound"))));
    }

    static List<Figure> of(Results results) {
        List<Check> own = results.checks().stream()
                .filter(check -> check.row().text("origin").equals("user"))
                .toList();
        return Figure.numbered(Groups.by(own, Check::claim).stream()
                .filter(checks -> checks.stream().anyMatch(check -> check.row().has("observed")))
                .map(checks -> new UserClaimFigures(checks).figure())
                .toList());
    }

    private Figure figure() {
        List<Line> lines = Groups.by(measured, check -> check.cell().study()).stream()
                .flatMap(study -> lines(study).stream())
                .toList();
        boolean swept = lines.size() <= Facets.MOST_PANELS
                && lines.stream()
                                .flatMap(line -> line.checks.stream())
                                .distinct()
                                .count()
                        == measured.size();
        if (swept) {
            return figure(
                    new Shortlist<>(measured, measured),
                    lines.get(0).axis,
                    values,
                    lines.stream().map(this::panel).toList());
        }
        Set<Check> tightest = Set.copyOf(Groups.first(byTightness(), MOST_ROWS / 2));
        Shortlist<Check> rows = Shortlist.of(measured, MOST_ROWS, tightest::contains);
        List<Check> shown = rows.shown();
        BiFunction<Check, String, Series.Point> point =
                (check, column) -> Series.Point.of(value(check, column), shown.indexOf(check));
        Axis names = Axis.of(
                "",
                shown.stream().map(check -> Wording.name(check.cell(), cells)).toList());
        return figure(rows, values, names, List.of(new Panel("", series(shown, BOUND.with(Pen.Dash.NONE), point))));
    }

    /** Along the numeric key with the most values, where the size of the problem counts as one. */
    private List<Line> lines(List<Check> study) {
        List<CellRow> own = study.stream().map(Check::cell).toList();
        List<SweptKey> keys = SweptKey.of(own);
        Optional<SweptKey> along = keys.stream()
                .filter(key -> own.stream().allMatch(key::usedBy))
                .filter(key -> key.numeric() || (key.is(SweptKey.PROBLEM) && differOnlyInSize(key)))
                .max(Comparator.comparingInt(key -> key.samples().size()));
        if (along.isEmpty()) {
            return List.of();
        }
        SweptKey key = along.get();
        ToDoubleFunction<CellRow> position =
                key.numeric() ? key::number : cell -> cell.row().number("size");
        Axis axis = key.numeric()
                ? key.scale()
                : Axis.fitting("size n", own.stream().mapToDouble(position))
                        .markedAt(own.stream().mapToDouble(position));
        List<SweptKey> others =
                keys.stream().filter(other -> !other.is(key.name())).toList();
        String prefix = own.size() == cells.size() ? "" : own.get(0).shortStudy();
        return SweptKey.combinations(own, others).stream()
                .flatMap(same ->
                        Groups.by(same, cell -> key.numeric() ? "" : cell.row().text("kind")).stream())
                .map(same -> new Line(
                        Wording.joined(
                                ": ",
                                prefix,
                                Wording.joined(
                                        ", ",
                                        key.numeric() ? "" : same.get(0).row().text("kind"),
                                        SweptKey.title(same, others))),
                        axis,
                        position,
                        study.stream()
                                .filter(check -> same.contains(check.cell()))
                                .sorted(Comparator.comparingDouble(check -> position.applyAsDouble(check.cell())))
                                .toList()))
                .toList();
    }

    /** Whether each kind of problem comes in several sizes, and in each only once. */
    private static boolean differOnlyInSize(SweptKey problems) {
        return Groups.by(problems.samples(), cell -> cell.row().text("kind")).stream()
                .allMatch(kind -> kind.size() > 1
                        && Groups.by(kind, cell -> cell.row().text("size")).size() == kind.size());
    }

    private Panel panel(Line line) {
        return new Panel(
                        line.title,
                        series(
                                line.checks,
                                BOUND,
                                (check, column) -> Series.Point.of(
                                        line.position.applyAsDouble(check.cell()), value(check, column))))
                .withX(line.axis);
    }

    private List<Series> series(List<Check> checks, Pen bound, BiFunction<Check, String, Series.Point> point) {
        Function<Predicate<Check>, List<Series.Point>> observed = which -> checks.stream()
                .filter(check -> check.row().has("observed") && which.test(check))
                .map(check -> point.apply(check, "observed"))
                .toList();
        String side = switch (checks.get(0).relation()) {
            case "<=" -> "upper bound";
            case ">=" -> "lower bound";
            default -> "claimed value";
        };
        return Stream.of(
                        Series.line(
                                side,
                                bound,
                                checks.stream()
                                        .filter(check -> check.row().has("bound"))
                                        .map(check -> point.apply(check, "bound"))
                                        .toList()),
                        Series.markers(
                                "observed", Pen.BLUE, observed.apply(check -> check.applies() && !violated(check))),
                        Series.markers(
                                "observed, violating the claim", VIOLATED, observed.apply(UserClaimFigures::violated)),
                        Series.markers(
                                "observed where the claim does not apply",
                                OUTSIDE,
                                observed.apply(check -> !check.applies())))
                .filter(one -> !one.points().isEmpty())
                .toList();
    }

    private Figure figure(Shortlist<Check> shown, Axis x, Axis y, List<Panel> panels) {
        TableRow first = all.get(0).row();
        String formula = first.text(first.has("formula") ? "formula" : "statement");
        long unplaced = all.size()
                - measured.stream()
                        .filter(check -> Double.isFinite(value(check, "observed") + value(check, "bound")))
                        .count();
        String caption = Wording.sentences(
                verdict(),
                unplaced > 0
                        ? "In " + Words.count(unplaced, "cell")
                                + " the observed value or the bound has no point here; claims.csv says why."
                        : "",
                shown.leftOut(check -> Wording.name(check.cell(), cells), "claims.csv"));
        return new Figure(
                "claim",
                Figure.Topic.CLAIMS,
                shown.shown().stream().map(Check::cell).toList(),
                caption,
                new Chart(
                        "The claim “" + all.get(0).claim() + "” beside the runs",
                        x,
                        y,
                        panels,
                        Wording.joined(". ", all.get(0).claim() + ": " + formula, shown.note("cells"))));
    }

    private String verdict() {
        List<Check> applying = all.stream().filter(Check::applies).toList();
        if (applying.isEmpty()) {
            return "The claim applies in no cell.";
        }
        long violated = applying.stream().filter(UserClaimFigures::violated).count();
        long holding = applying.stream()
                .filter(check -> check.verdict() == Outcome.HOLDS)
                .count();
        String count = violated > 0
                ? "is violated in " + Wording.share(violated, applying.size(), "cell")
                : holding > 0
                        ? "holds in " + Wording.share(holding, applying.size(), "cell")
                        : "is inconclusive in " + Wording.share(applying.size(), applying.size(), "cell");
        long safe = applying.stream()
                .filter(check -> check.verdict() == Outcome.HOLDS
                        && check.row().has("could_fail")
                        && !check.row().flag("could_fail"))
                .count();
        String untested =
                safe == 0 ? "" : "In " + Words.count(safe, "cell") + " these runs could not have violated it.";
        String nearest = byTightness().stream()
                .findFirst()
                .map(check -> (violated > 0 ? "The worst is " : "The nearest to breaking it is ")
                        + Wording.name(check.cell(), cells) + ", with " + Markup.number(check.observed())
                        + " against a bound of " + Markup.number(check.bound()) + ".")
                .orElse("");
        return Wording.sentences(
                "The claim " + count + (applying.size() < all.size() ? " where it applies." : "."), untested, nearest);
    }

    private List<Check> byTightness() {
        return measured.stream()
                .filter(check -> check.applies()
                        && check.row().has("observed")
                        && check.row().has("bound"))
                .sorted(Comparator.comparing((Check check) -> !violated(check)).thenComparingDouble(Check::slack))
                .toList();
    }

    private double value(Check check, String column) {
        return values.scale() == Axis.Scale.DECADES
                ? log10(check, column)
                : check.row().number(column);
    }

    private static double log10(Check check, String column) {
        TableRow row = check.row();
        return row.has("log10_" + column) ? row.number("log10_" + column) : Rounding.log10(row.digits(column));
    }

    private static boolean violated(Check check) {
        return check.applies() && check.verdict() == Outcome.VIOLATED;
    }
}
