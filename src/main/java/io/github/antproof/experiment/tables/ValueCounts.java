package io.github.antproof.experiment.tables;

import io.github.antproof.claims.stats.Histogram;
import java.util.Arrays;
import tech.tablesaw.aggregate.AggregateFunctions;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.table.TableSlice;

/**
 * How many runs come to each best value, or leave it, at each of some checkpoints. Tablesaw groups and sums the entries
 * a batch at a time, so memory grows with the distinct values and not with the runs.
 */
final class ValueCounts {
    private static final int BATCH = 16_384;

    /** Each takes 16 bytes. */
    private static final int MOST_DISTINCT = 2_000_000;

    private final IntColumn checkpoint = IntColumn.create("checkpoint");
    private final LongColumn value = LongColumn.create("value");
    private final IntColumn change = IntColumn.create("change");
    private final Table batch = Table.create("batch", checkpoint, value, change);
    private final Histogram[] counts;
    private long distinct;

    ValueCounts(int checkpoints) {
        counts = new Histogram[checkpoints];
        Arrays.fill(counts, Histogram.EMPTY);
    }

    /** Whether another run may be added. Once false it stays so, and the counts are those of the first runs. */
    boolean hasRoom() {
        if (batch.rowCount() >= BATCH) {
            sumBatch();
        }
        return distinct < MOST_DISTINCT;
    }

    void add(int at, double best) {
        append(at, best, 1);
    }

    void remove(int at, double best) {
        append(at, best, -1);
    }

    Histogram at(int index) {
        sumBatch();
        return counts[index];
    }

    private void append(int at, double best, int count) {
        checkpoint.append(at);
        // Tablesaw does not group by doubles. Nor does it sort longs that are close, so the histogram sorts.
        value.append(Double.doubleToLongBits(best + 0.0));
        change.append(count);
    }

    private void sumBatch() {
        if (batch.isEmpty()) {
            return;
        }
        Table sums = batch.summarize(change, AggregateFunctions.sum).by(checkpoint, value);
        for (TableSlice slice : sums.splitOn(checkpoint.name())) {
            Table rows = slice.asTable();
            int at = rows.intColumn(checkpoint.name()).getInt(0);
            double[] values = Arrays.stream(rows.longColumn(value.name()).asLongArray())
                    .mapToDouble(Double::longBitsToDouble)
                    .toArray();
            long[] changes = rows.doubleColumn(2).asLongColumn().asLongArray();
            distinct -= counts[at].distinct();
            counts[at] = counts[at].plus(Histogram.of(values, changes));
            distinct += counts[at].distinct();
        }
        batch.clear();
    }
}
