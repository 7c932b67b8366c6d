package io.github.antproof.experiment.tables;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tech.tablesaw.io.csv.CsvWriteOptions;

/** Writes each table to a CSV file of its name. */
final class CsvFolder implements TableSink {
    private final Path folder;
    private final Set<String> begun = new HashSet<>();

    CsvFolder(Path folder) {
        this.folder = folder;
    }

    @Override
    public <R> void add(TableColumns<R> columns, List<R> rows) throws IOException {
        boolean first = begun.add(columns.name());
        // Tablesaw would hide the IOException of a full disk, so it writes to memory.
        StringWriter text = new StringWriter();
        columns.asText(rows)
                .write()
                .csv(CsvWriteOptions.builder(text)
                        .header(first)
                        .lineEnd("\r\n")
                        .ignoreLeadingWhitespaces(false)
                        .ignoreTrailingWhitespaces(false)
                        .build());
        Files.writeString(
                folder.resolve(columns.name() + ".csv"),
                text.toString(),
                StandardOpenOption.CREATE,
                first ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.APPEND);
    }
}
