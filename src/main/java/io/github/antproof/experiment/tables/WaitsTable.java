package io.github.antproof.experiment.tables;

import io.github.antproof.claims.stats.Interval;
import io.github.antproof.claims.stats.MeanWait;
import io.github.antproof.claims.stats.Restart;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** waits.csv: the mean wait for an optimum, with and without restarts, and where the runs ended. */
final class WaitsTable {
    private record Row(
            SampledCell cell,
            OptionalDouble mean,
            Optional<Interval> interval,
            OptionalDouble ert,
            Optional<Restart> restart) {
        static Row of(SampledCell cell) {
            MeanWait wait = MeanWait.of(cell.lengths());
            return new Row(
                    cell,
                    wait.mean(),
                    wait.interval(cell.error()),
                    wait.perSuccess(),
                    Restart.of(cell.lengths(), cell.error()));
        }
    }

    private WaitsTable() {}

    static void write(List<SampledCell> cells, TableSink sink) throws IOException {
        new TableColumns<Row>("waits", row -> row.cell.planned())
                .realIfAny("mean", Row::mean)
                .interval("mean_", Row::interval)
                .realIfAny("ert", Row::ert)
                .wholeIfAny(
                        "restart_at",
                        row -> row.restart
                                .map(restart -> OptionalLong.of(restart.period()))
                                .orElseGet(OptionalLong::empty))
                .realIfAny("restart_mean", row -> row.restart.map(Restart::mean).orElseGet(OptionalDouble::empty))
                .interval("restart_", row -> row.restart.map(Restart::interval))
                .realIfAny("restart_gain", row -> row.restart.map(Restart::gain).orElseGet(OptionalDouble::empty))
                .flagIfAny("restart_helps", row -> row.restart.map(Restart::helps))
                .wholeIfAny("longest", row -> row.cell.lengths().longest())
                .real("best_q25", row -> row.cell.finalBests().quantile(0.25))
                .real("best_median", row -> row.cell.finalBests().quantile(0.5))
                .real("best_q75", row -> row.cell.finalBests().quantile(0.75))
                .write(cells.stream().map(Row::of).toList(), sink);
    }
}
