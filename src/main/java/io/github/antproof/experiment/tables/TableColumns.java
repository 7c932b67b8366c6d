package io.github.antproof.experiment.tables;

import io.github.antproof.claims.stats.Interval;
import io.github.antproof.experiment.plan.PlannedCell;
import java.io.IOException;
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
import tech.tablesaw.api.Table;

/** A table that is declared column by column, as functions of its rows. */
public final class TableColumns<R> {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final String name;
    private final Map<String, ColumnValues<R>> columns = new LinkedHashMap<>();

    private TableColumns(String name) {
        this.name = name;
    }

    /** Every table of a results folder starts with the cell and its study. */
    TableColumns(String name, Function<R, PlannedCell> cell) {
        this(name);
        whole("cell", row -> cell.apply(row).number());
        text("study", row -> cell.apply(row).study());
    }

    /** A table with no columns yet. */
    public static <R> TableColumns<R> named(String name) {
        return new TableColumns<>(name);
    }

    private TableColumns<R> with(String column, ColumnValues<R> values) {
        columns.put(column, values);
        return this;
    }

    /** Numbers that are text already, since they may be beyond a double. */
    public TableColumns<R> raw(String column, Function<R, String> value) {
        return with(column, new ColumnValues.Digits<>(value));
    }

    public TableColumns<R> text(String column, Function<R, String> value) {
        return with(column, new ColumnValues.Texts<>(value));
    }

    public TableColumns<R> flag(String column, Predicate<R> value) {
        return flagIfAny(column, row -> Optional.of(value.test(row)));
    }

    public TableColumns<R> flagIfAny(String column, Function<R, Optional<Boolean>> value) {
        return with(column, new ColumnValues.Flags<>(value));
    }

    public TableColumns<R> whole(String column, ToLongFunction<R> value) {
        return wholeIfAny(column, row -> OptionalLong.of(value.applyAsLong(row)));
    }

    public TableColumns<R> wholeIfAny(String column, Function<R, OptionalLong> value) {
        return with(column, new ColumnValues.Wholes<>(value));
    }

    /** An infinite value is "none". */
    public TableColumns<R> real(String column, ToDoubleFunction<R> value) {
        return with(column, new ColumnValues.Reals<>(value));
    }

    public TableColumns<R> realIfAny(String column, Function<R, OptionalDouble> value) {
        return real(column, row -> value.apply(row).orElse(NONE));
    }

    /** A value of a part that some rows lack. */
    <P> TableColumns<R> realOf(String column, Function<R, Optional<P>> part, ToDoubleFunction<P> value) {
        return real(column, row -> part.apply(row).map(value::applyAsDouble).orElse(NONE));
    }

    /** The two ends of an interval, as {@code prefix}lower and {@code prefix}upper. */
    TableColumns<R> interval(String prefix, Function<R, Optional<Interval>> value) {
        return realOf(prefix + "lower", value, Interval::lower).realOf(prefix + "upper", value, Interval::upper);
    }

    /** Writes a CSV file of the table's name into the folder. */
    public void write(List<R> rows, Path folder) throws IOException {
        write(rows, new CsvFolder(folder));
    }

    void write(List<R> rows, TableSink sink) throws IOException {
        sink.add(this, rows);
    }

    String name() {
        return name;
    }

    /** The fields of the CSV file. */
    Table asText(List<R> rows) {
        Table table = Table.create(name);
        columns.forEach((column, values) -> table.addColumns(values.asText(column, rows)));
        return table;
    }

    Table typed(List<R> rows) {
        Table table = Table.create(name);
        columns.forEach((column, values) -> values.typed(column, rows).forEach(table::addColumns));
        return table;
    }
}
