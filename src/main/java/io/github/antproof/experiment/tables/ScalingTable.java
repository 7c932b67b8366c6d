package io.github.antproof.experiment.tables;

import io.github.antproof.claims.stats.PowerLaw;
import io.github.antproof.claims.stats.RunLengths;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** scaling.csv: the median of t* against the size of the problem, with a fitted power, for each sweep over size. */
final class ScalingTable {
    /** The keys that change with the instance along one sweep. */
    private static final Set<String> OF_THE_INSTANCE = Set.of("problem", "optimum");

    /** Over a narrower range, instances differ by more than their size explains. */
    private static final double LEAST_SPAN = 1.2;

    private record Row(SampledCell cell, int series, RunLengths.Quantile median, Optional<PowerLaw> fit) {}

    private ScalingTable() {}

    static void write(List<SampledCell> cells, TableSink sink) throws IOException {
        List<Row> rows = new ArrayList<>();
        int series = 0;
        for (List<SampledCell> sweep : SampledCell.groupedBy(cells, ScalingTable::allButTheInstance)) {
            IntSummaryStatistics sizes =
                    sweep.stream().mapToInt(cell -> cell.instance().size()).summaryStatistics();
            if (sizes.getMax() >= LEAST_SPAN * sizes.getMin()) {
                rows.addAll(rows(sweep, ++series));
            }
        }
        new TableColumns<Row>("scaling", row -> row.cell.planned())
                .whole("series", Row::series)
                .whole("size", row -> row.cell.instance().size())
                .text("statistic", row -> "median")
                .wholeIfAny("value", row -> row.median.value())
                .wholeIfAny("value_lower", row -> row.median.lower())
                .wholeIfAny("value_upper", row -> row.median.upper())
                .flag(
                        "fitted",
                        row -> row.fit
                                .filter(fit -> fit.includes(point(row.cell)))
                                .isPresent())
                .realOf("exponent", Row::fit, PowerLaw::exponent)
                .interval("", row -> row.fit.map(PowerLaw::interval))
                .realOf("log10_factor", Row::fit, PowerLaw::log10Factor)
                .flagIfAny("straight", row -> row.fit.flatMap(PowerLaw::straight))
                .write(rows, sink);
    }

    private static Object allButTheInstance(SampledCell cell) {
        Map<String, String> settings = new HashMap<>(cell.planned().written().settings());
        settings.keySet().removeAll(OF_THE_INSTANCE);
        return List.of(cell.planned().study(), cell.instance().kind(), settings);
    }

    private static List<Row> rows(List<SampledCell> sweep, int series) {
        double error = sweep.get(0).error();
        Optional<PowerLaw> fit =
                PowerLaw.fit(sweep.stream().map(ScalingTable::point).toList(), error);
        return sweep.stream()
                .sorted(Comparator.comparingInt(cell -> cell.instance().size()))
                .map(cell -> new Row(cell, series, cell.lengths().quantile(0.5, error), fit))
                .toList();
    }

    private static PowerLaw.Point point(SampledCell cell) {
        return new PowerLaw.Point(cell.instance().size(), cell.lengths());
    }
}
