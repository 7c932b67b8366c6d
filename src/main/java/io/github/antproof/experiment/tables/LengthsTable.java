package io.github.antproof.experiment.tables;

import io.github.antproof.claims.stats.RunLengths;
import io.github.antproof.experiment.plan.PlannedCell;
import java.io.IOException;
import java.util.List;

/** lengths.csv: the quantiles of t*, with censoring respected. */
final class LengthsTable {
    private record Row(PlannedCell cell, double share, RunLengths.Quantile quantile) {}

    private LengthsTable() {}

    static void write(List<SampledCell> cells, TableSink sink) throws IOException {
        List<Row> rows = cells.stream()
                .flatMap(cell -> cell.planned().asked().quantiles().stream()
                        .distinct()
                        .sorted()
                        .map(share ->
                                new Row(cell.planned(), share, cell.lengths().quantile(share, cell.error()))))
                .toList();
        new TableColumns<>("lengths", Row::cell)
                .real("quantile", Row::share)
                .wholeIfAny("t_star", row -> row.quantile.value())
                .wholeIfAny("lower", row -> row.quantile.lower())
                .wholeIfAny("upper", row -> row.quantile.upper())
                .write(rows, sink);
    }
}
