package io.github.antproof.experiment.tables;

import java.io.IOException;
import java.util.List;

/** Where result tables go: into CSV files, or into memory. */
interface TableSink {
    /** Adds rows to the table of these columns. A long table comes in several batches. */
    <R> void add(TableColumns<R> columns, List<R> rows) throws IOException;
}
