package io.github.antproof.experiment.tables;

import io.github.antproof.claims.stats.QuantileComparison;
import io.github.antproof.claims.stats.RunLengths;
import io.github.antproof.experiment.plan.PlannedCell;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** ranking.csv: which cells need the fewest iterations for 50%, 90% and 99% success, and which significantly more. */
final class RankingTable {
    private static final List<Double> SHARES = List.of(0.5, 0.9, 0.99);

    private record Row(
            PlannedCell cell,
            int contest,
            double share,
            RunLengths.Quantile quantile,
            OptionalLong rank,
            boolean behindBest) {}

    private RankingTable() {}

    static void write(List<SampledCell> cells, TableSink sink) throws IOException {
        List<List<SampledCell>> contests = SampledCell.contests(cells);
        List<Row> rows = new ArrayList<>();
        for (int contest = 0; contest < contests.size(); contest++) {
            for (double share : SHARES) {
                rows.addAll(rank(contests.get(contest), contest + 1, share));
            }
        }
        rows.sort(Comparator.comparingInt(row -> row.cell.number()));
        new TableColumns<>("ranking", Row::cell)
                .real("quantile", Row::share)
                .wholeIfAny("t_star", row -> row.quantile.value())
                .wholeIfAny("lower", row -> row.quantile.lower())
                .wholeIfAny("upper", row -> row.quantile.upper())
                .wholeIfAny("rank", Row::rank)
                .flag("behind_best", Row::behindBest)
                .whole("contest", Row::contest)
                .write(rows, sink);
    }

    private static List<Row> rank(List<SampledCell> cells, int contest, double share) {
        List<Long> reached = cells.stream()
                .flatMap(cell -> cell.lengths().quantile(share).stream().boxed())
                .sorted()
                .toList();
        Optional<SampledCell> best = cells.stream()
                .filter(cell -> cell.lengths().quantile(share).isPresent())
                .min(Comparator.comparingLong(
                        cell -> cell.lengths().quantile(share).getAsLong()));
        double error = cells.stream().mapToDouble(SampledCell::error).min().orElseThrow();
        QuantileComparison test = new QuantileComparison(share, cells.size(), error);
        List<Row> rows = new ArrayList<>();
        for (SampledCell cell : cells) {
            RunLengths.Quantile quantile = cell.lengths().quantile(share, cell.error());
            OptionalLong rank =
                    quantile.value().stream().map(t -> reached.indexOf(t) + 1).findFirst();
            boolean behind = rank.orElse(0) != 1
                    && best.isPresent()
                    && test.slower(cell.lengths(), best.get().lengths());
            rows.add(new Row(cell.planned(), contest, share, quantile, rank, behind));
        }
        return rows;
    }
}
