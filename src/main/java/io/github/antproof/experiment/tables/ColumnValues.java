package io.github.antproof.experiment.tables;

import io.github.antproof.problem.numbers.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.columns.Column;

/** The values of one column, in the two forms that users get: the fields of a CSV file, and typed for Java. */
sealed interface ColumnValues<R> {
    Column<?> asText(String name, List<R> rows);

    List<Column<?>> typed(String name, List<R> rows);

    /** Words. In a file, a leading apostrophe keeps a spreadsheet from taking them for a formula. */
    record Texts<R>(Function<R, String> value) implements ColumnValues<R> {
        private static final String FORMULA_STARTS = "=+-@'\t\r";

        @Override
        public Column<?> asText(String name, List<R> rows) {
            return StringColumn.create(name, rows.stream().map(value).map(Texts::guarded));
        }

        @Override
        public List<Column<?>> typed(String name, List<R> rows) {
            return List.of(StringColumn.create(name, rows.stream().map(value)));
        }

        private static String guarded(String text) {
            return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        }
    }

    /** True or false. */
    record Flags<R>(Function<R, Optional<Boolean>> value) implements ColumnValues<R> {
        @Override
        public Column<?> asText(String name, List<R> rows) {
            return StringColumn.create(
                    name,
                    rows.stream()
                            .map(value)
                            .map(flag -> flag.map(String::valueOf).orElse("")));
        }

        @Override
        public List<Column<?>> typed(String name, List<R> rows) {
            BooleanColumn column = BooleanColumn.create(name);
            rows.forEach(row -> value.apply(row).ifPresentOrElse(column::append, column::appendMissing));
            return List.of(column);
        }
    }

    /** Whole numbers, with every digit. */
    record Wholes<R>(Function<R, OptionalLong> value) implements ColumnValues<R> {
        /** A column of longs is much faster to write, but takes the least long, which is a valid seed, for "none". */
        @Override
        public Column<?> asText(String name, List<R> rows) {
            List<OptionalLong> numbers = rows.stream().map(value).toList();
            return numbers.contains(OptionalLong.of(Long.MIN_VALUE))
                    ? StringColumn.create(
                            name,
                            numbers.stream().map(number -> number.isEmpty() ? "" : Long.toString(number.getAsLong())))
                    : longs(name, numbers);
        }

        @Override
        public List<Column<?>> typed(String name, List<R> rows) {
            return List.of(longs(name, rows.stream().map(value).toList()));
        }

        private static LongColumn longs(String name, List<OptionalLong> numbers) {
            LongColumn column = LongColumn.create(name);
            numbers.forEach(number -> number.ifPresentOrElse(column::append, column::appendMissing));
            return column;
        }
    }

    /** Doubles, of which an infinite one is "none". */
    record Reals<R>(ToDoubleFunction<R> value) implements ColumnValues<R> {
        @Override
        public Column<?> asText(String name, List<R> rows) {
            Map<Double, String> printed = new HashMap<>();
            return StringColumn.create(
                    name,
                    rows.stream()
                            .mapToDouble(value)
                            .mapToObj(number ->
                                    Double.isInfinite(number) ? "" : printed.computeIfAbsent(number, Numbers::text)));
        }

        @Override
        public List<Column<?>> typed(String name, List<R> rows) {
            return List.of(DoubleColumn.create(
                    name,
                    rows.stream().mapToDouble(value).map(number -> Double.isInfinite(number) ? Double.NaN : number)));
        }
    }

    /** Numbers of any size. Java gets them twice: as doubles, missing where one would be 0 or infinite, and as text. */
    record Digits<R>(Function<R, String> value) implements ColumnValues<R> {
        private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(e-?\\d+)?");

        @Override
        public Column<?> asText(String name, List<R> rows) {
            return StringColumn.create(name, rows.stream().map(value));
        }

        @Override
        public List<Column<?>> typed(String name, List<R> rows) {
            return List.of(
                    DoubleColumn.create(name, rows.stream().map(value).mapToDouble(Digits::asDouble)),
                    asText(name + "_text", rows));
        }

        private static double asDouble(String digits) {
            if (!NUMBER.matcher(digits).matches()) {
                return digits.endsWith("inf") ? Double.parseDouble(digits.replace("inf", "Infinity")) : Double.NaN;
            }
            double number = Double.parseDouble(digits);
            boolean fits = Double.isFinite(number) && Math.abs(number) >= Double.MIN_NORMAL;
            return fits || digits.equals("0") ? number : Double.NaN;
        }
    }
}
