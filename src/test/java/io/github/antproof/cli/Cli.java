package io.github.antproof.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.csv.CsvReadOptions;

/** One command, run in this JVM, with what it printed. A message that was wrapped is one line again in {@code err}. */
public record Cli(int status, String out, String err) {
    public static Cli run(Object... words) {
        Cli printed = asPrinted(words);
        return new Cli(printed.status, printed.out, unwrapped(printed.err));
    }

    static String unwrapped(String messages) {
        return messages.replaceAll("\\R {2}(?=\\S)", " ");
    }

    static Cli asPrinted(Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                new Interruption(new PrintWriter(err)),
                Arrays.stream(words).map(Object::toString).toArray(String[]::new));
        return new Cli(status, out.toString(), err.toString());
    }

    /** A CSV file as rows of text by column name. */
    public static List<Map<String, String>> rows(Path file) {
        Table table = Table.read().csv(CsvReadOptions.builder(file.toFile()).columnTypes(name -> ColumnType.STRING));
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> table.columnNames().stream()
                        .collect(Collectors.toMap(name -> name, name -> table.getString(row, name))))
                .toList();
    }
}
