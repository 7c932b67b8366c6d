package io.github.antproof.experiment.tables;

import io.github.antproof.claims.stats.Interval;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.problem.numbers.Numbers;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.csv.CsvWriteOptions;

/** A table that is declared column by column, as functions of its rows. */
final class TableColumns<R> {
    private static final String FORMULA_STARTS = "=+-@'\t\r";

    private final String name;
    private final Map<String, Function<R, String>> columns = new LinkedHashMap<>();

    /** Every table starts with the cell and its study. */
    TableColumns(String name, Function<R, PlannedCell> cell) {
        this.name = name;
        whole("cell", row -> cell.apply(row).number());
        text("study", row -> cell.apply(row).study());
    }

    TableColumns<R> raw(String column, Function<R, String> value) {
        columns.put(column, value);
        return this;
    }

    TableColumns<R> text(String column, Function<R, String> value) {
        return raw(column, row -> guarded(value.apply(row)));
    }

    TableColumns<R> flag(String column, Predicate<R> value) {
        return raw(column, row -> Boolean.toString(value.test(row)));
    }

    TableColumns<R> whole(String column, ToLongFunction<R> value) {
        return raw(column, row -> Long.toString(value.applyAsLong(row)));
    }

    TableColumns<R> wholeIfAny(String column, Function<R, OptionalLong> value) {
        return raw(column, row -> {
            OptionalLong number = value.apply(row);
            return number.isPresent() ? Long.toString(number.getAsLong()) : "";
        });
    }

    /** An infinite value is "none". */
    TableColumns<R> real(String column, ToDoubleFunction<R> value) {
        return raw(column, row -> {
            double number = value.applyAsDouble(row);
            return Double.isInfinite(number) ? "" : Numbers.text(number);
        });
    }

    TableColumns<R> realIfAny(String column, Function<R, OptionalDouble> value) {
        return real(column, row -> value.apply(row).orElse(Double.POSITIVE_INFINITY));
    }

    /** The two ends of an interval, as {@code prefix}lower and {@code prefix}upper. */
    TableColumns<R> interval(String prefix, Function<R, Optional<Interval>> value) {
        return real(
                        prefix + "lower",
                        row -> value.apply(row).map(Interval::lower).orElse(Double.POSITIVE_INFINITY))
                .real(
                        prefix + "upper",
                        row -> value.apply(row).map(Interval::upper).orElse(Double.POSITIVE_INFINITY));
    }

    /** Keeps a spreadsheet from taking text for a formula. */
    static String guarded(String text) {
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    void write(List<R> rows, Path folder) throws IOException {
        Table table = Table.create(name);
        columns.forEach((column, value) ->
                table.addColumns(StringColumn.create(column, rows.stream().map(value))));
        Files.writeString(folder.resolve(name + ".csv"), csv(table, true));
    }

    static String csv(Table table, boolean header) {
        StringWriter out = new StringWriter();
        table.write()
                .csv(CsvWriteOptions.builder(out)
                        .header(header)
                        .lineEnd("\r\n")
                        .ignoreLeadingWhitespaces(false)
                        .ignoreTrailingWhitespaces(false)
                        .build());
        return out.toString();
    }
}
