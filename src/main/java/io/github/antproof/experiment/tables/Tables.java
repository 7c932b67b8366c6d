package io.github.antproof.experiment.tables;

import io.github.antproof.experiment.run.JudgedCell;
import io.github.antproof.experiment.store.Journal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tech.tablesaw.api.Table;

/** The list of result tables. */
public final class Tables {
    private Tables() {}

    /** Tablesaw scans the class path when it is first used; this has that done beside the planning, which leaves a core idle. */
    public static void prepare() {
        Thread loader = new Thread(Table::create, "antproof-tablesaw");
        loader.setDaemon(true);
        loader.start();
    }

    /**
     * Writes every table as CSV.
     *
     * @return a warning for each cell whose stored runs lack something that a table needs
     */
    public static List<String> write(List<JudgedCell> cells, Journal journal, Path folder) throws IOException {

        return write(cells, journal, new CsvFolder(folder));
    }

    /** Every table by its name, with typed columns. */
    public static Map<String, Table> typed(List<JudgedCell> cells, Journal journal) throws IOException {
        Map<String, Table> tables = new LinkedHashMap<>();
        write(cells, journal, new TableSink() {
            @Override
            public <R> void add(TableColumns<R> columns, List<R> rows) {
                tables.merge(columns.name(), columns.typed(rows), Table::append);
            }
        });
        return tables;
    }

    private static List<String> write(List<JudgedCell> cells, Journal journal, TableSink sink) throws IOException {
        List<SampledCell> sampled = SampledCell.all(cells, journal);
        CellsTable.write(cells, sink);
        RunsTable.write(cells, journal, sink);
        MeasurementTables.writePStar(cells, sink);
        MeasurementTables.writeTransition(cells, sink);
        MeasurementTables.writeLimit(cells, sink);
        ClaimsTable.write(cells, sink);
        LengthsTable.write(sampled, sink);
        WaitsTable.write(sampled, sink);
        RankingTable.write(sampled, sink);
        ComparisonTable.write(sampled, sink);
        ScalingTable.write(sampled, sink);
        TraceTable.write(cells, sink);
        StillsTable.write(cells, sink);
        return BestTable.write(sampled, journal, sink);
    }
}
