package io.github.antproof.experiment.tables;

import io.github.antproof.experiment.run.JudgedCell;
import io.github.antproof.experiment.store.Journal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import tech.tablesaw.api.Table;

/** Writes every CSV table of a results folder. */
public final class Tables {
    private Tables() {}

    /** Tablesaw scans the class path when it is first used; this has that done beside the planning, which leaves a core idle. */
    public static void prepare() {
        Thread loader = new Thread(Table::create, "antproof-tablesaw");
        loader.setDaemon(true);
        loader.start();
    }

    public static void write(List<JudgedCell> cells, Journal journal, Path folder) throws IOException {
        CellsTable.write(cells, folder);
        RunsTable.write(cells, journal, folder);
        MeasurementTables.writePStar(cells, folder);
        MeasurementTables.writeTransition(cells, folder);
        MeasurementTables.writeLimit(cells, folder);
        ClaimsTable.write(cells, folder);
        LengthTables.writeQuantiles(cells, folder);
        LengthTables.writeComparison(cells, folder);
        TraceTable.write(cells, folder);
    }
}
