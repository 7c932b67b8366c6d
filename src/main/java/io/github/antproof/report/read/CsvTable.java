package io.github.antproof.report.read;

import com.univocity.parsers.common.TextParsingException;
import io.github.antproof.problem.BadInputException;
import io.github.antproof.report.text.Rounding;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.AddCellToColumnException;
import tech.tablesaw.io.csv.CsvReadOptions;
import tech.tablesaw.io.csv.CsvReader;

/** One CSV table, checked against its {@link Schema}. Fields stay text, since a double would turn 1e-890 into 0. */
public final class CsvTable {
    private static final Pattern RAGGED_ROW =
            Pattern.compile("Row number (\\d+) contains (\\d+) columns\\. (\\d+) expected");

    private final String file;
    private final Table table;
    private final Map<String, StringColumn> columns = new LinkedHashMap<>();
    private final Set<String> numberColumns = new HashSet<>();

    private CsvTable(Path file, Table table) {
        this.file = file.toString();
        this.table = table;
        table.columnNames().forEach(name -> columns.put(name, table.stringColumn(name)));
    }

    /** The rows in the order of the file; none if an optional table is absent. */
    static List<TableRow> read(Path folder, Schema schema) {
        Path file = folder.resolve(schema.stem() + ".csv");
        if (!schema.required && !Files.exists(file)) {
            return List.of();
        }
        CsvTable csv = new CsvTable(file, parse(file, contents(file)));
        csv.check(schema);
        return IntStream.range(0, csv.table.rowCount())
                .mapToObj(index -> new TableRow(csv, index))
                .toList();
    }

    public List<String> columnNames() {
        return List.copyOf(columns.keySet());
    }

    String field(int row, String column) {
        StringColumn values = columns.get(column);
        return values == null ? "" : values.get(row);
    }

    BadInputException refusal(int row, String cause) {
        long breaksInFields = columns.values().stream()
                .mapToLong(column -> IntStream.range(0, row)
                        .flatMap(above -> column.get(above).chars())
                        .filter(c -> c == '\n')
                        .count())
                .sum();
        return BadInputException.at(file, row + 2 + breaksInFields, cause);
    }

    private void check(Schema schema) {
        for (String column : schema.columns()) {
            if (!columns.containsKey(column)) {
                throw BadInputException.at(file, 1, "the column " + column + " is missing");
            }
        }
        schema.numberColumns()
                .forEach(column -> checkNumbers(column, schema.filledColumns().contains(column)));
    }

    /** Checks a column the first time it is read as numbers. */
    void checkNumbers(String column, boolean filled) {
        if (numberColumns.add(column)) {
            for (int row = 0; row < table.rowCount(); row++) {
                String field = field(row, column);
                if (field.isEmpty() ? filled : !Rounding.isNumber(field)) {
                    throw new TableRow(this, row).unexpected(column, "a number");
                }
            }
        }
    }

    private static String contents(Path file) {
        try {
            String text = Files.readString(file);
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + ": no such table; `antproof run` writes it", e);
        } catch (CharacterCodingException e) {
            throw new BadInputException(file + ": the table is not UTF-8 text", e);
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be read: " + e.getMessage(), e);
        }
    }

    private static Table parse(Path file, String text) {
        if (text.isBlank()) {
            throw BadInputException.at(file.toString(), 1, "the table is empty, without even a header");
        }
        CsvReadOptions options = CsvReadOptions.builderFromString(text)
                .columnTypes(name -> ColumnType.STRING)
                // By default a study called "NA" or "null" would be read as having no name.
                .missingValueIndicator("")
                .maxCharsPerColumn(text.length())
                .build();
        try {
            return new CsvReader().read(options);
        } catch (TextParsingException e) {
            throw BadInputException.at(file.toString(), e.getLineIndex() + 1, "this is not a row of a CSV table");
        } catch (AddCellToColumnException | IllegalArgumentException e) {
            Matcher ragged = RAGGED_ROW.matcher(e.getMessage() + " " + e.getCause());
            if (!ragged.find()) {
                throw BadInputException.at(file.toString(), 1, "this is not the header of a results table");
            }
            throw BadInputException.at(
                    file.toString(),
                    Long.parseLong(ragged.group(1)) + 1,
                    ragged.group(2) + " fields where the header has " + ragged.group(3));
        }
    }
}
