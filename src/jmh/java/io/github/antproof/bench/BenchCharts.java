package io.github.antproof.bench;

import io.github.antproof.report.chart.Axis;
import io.github.antproof.report.chart.Chart;
import io.github.antproof.report.chart.Panel;
import io.github.antproof.report.chart.Pen;
import io.github.antproof.report.chart.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tech.tablesaw.api.Table;

/** Draws a table of measurements. */
record BenchCharts(Table table, String machine) {
    Chart ofRace() {
        Axis y = new Axis("solutions a second, over the peer's", Axis.Scale.LOG);
        List<Series> series = lines(
                all(), row -> text(row, "algorithm").toUpperCase(Locale.ROOT) + " over " + text(row, "peer"), "ratio");
        series.add(Series.horizontal("as fast as the peer", Pen.GREY.with(Pen.Dash.DASHED), 1));
        return new Chart("antproof against its peers", sizes(), y, List.of(new Panel("", series)), machine);
    }

    Chart ofMicrobenchmarks() {
        List<Panel> panels = new ArrayList<>();
        group(all(), this::panelOf)
                .forEach((title, rows) -> panels.add(new Panel(title, lines(rows, this::codeOf, "ns"))));
        return new Chart("Microbenchmarks", sizes(), new Axis("nanoseconds", Axis.Scale.LOG), panels, machine);
    }

    Chart ofScaling() {
        List<String> names = all().stream()
                .map(row -> text(row, "comparison") + " (" + text(row, "unit") + "): " + text(row, "case"))
                .toList();
        List<Series.Point> points = all().stream()
                .map(row -> Series.Point.of(number(row, "ratio"), row))
                .toList();
        return new Chart(
                "antproof against itself",
                new Axis("ratio", Axis.Scale.LINEAR),
                Axis.of("", names),
                List.of(new Panel("", List.of(Series.markers("", Pen.BLUE, points)))),
                machine);
    }

    private Axis sizes() {
        return new Axis("size of the problem", Axis.Scale.LOG)
                .markedAt(all().stream().mapToDouble(this::size));
    }

    private String panelOf(int row) {
        String title = text(row, "benchmark");
        if (!text(row, "problem").isEmpty()) {
            return title + ", " + text(row, "problem").replaceFirst(":.*", "");
        }
        return text(row, "trails").isEmpty()
                ? title
                : title + ", " + text(row, "trails") + " trails, α = " + text(row, "alpha");
    }

    private String codeOf(int row) {
        return text(row, "kernel").toLowerCase(Locale.ROOT) + text(row, "algorithm");
    }

    private double size(int row) {
        return text(row, "cities").isEmpty()
                ? Double.parseDouble(text(row, "problem").split(":", -1)[1])
                : number(row, "cities");
    }

    /** A name has one pen in every panel. */
    private List<Series> lines(List<Integer> rows, IntFunction<String> name, String column) {
        List<String> names = List.copyOf(group(all(), name).keySet());
        List<Series> lines = new ArrayList<>();
        group(rows, name)
                .forEach((own, members) -> lines.add(Series.line(
                        own,
                        Pen.of(names.indexOf(own)).marked(),
                        members.stream()
                                .map(row -> Series.Point.of(size(row), number(row, column)))
                                .filter(point -> point.y() > 0)
                                .sorted(Comparator.comparingDouble(Series.Point::x))
                                .toList())));
        return lines;
    }

    private static Map<String, List<Integer>> group(List<Integer> rows, IntFunction<String> key) {
        return rows.stream().collect(Collectors.groupingBy(key::apply, LinkedHashMap::new, Collectors.toList()));
    }

    private List<Integer> all() {
        return IntStream.range(0, table.rowCount()).boxed().toList();
    }

    private String text(int row, String column) {
        return table.stringColumn(column).get(row);
    }

    private double number(int row, String column) {
        return Double.parseDouble(text(row, column).replace(",", ""));
    }
}
