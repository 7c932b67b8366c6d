package io.github.antproof.report.print;

import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table ready for reading, which {@link Latex}, {@link Markdown} and the page each set in their own way. All its text
 * is {@link Markup}.
 *
 * @param name the stem of its files
 */
public record PrintedTable(String name, String title, String caption, List<Column> columns, List<Line> lines) {
    /** What a column holds. Print has no room for {@code PROSE}. */
    public enum Kind {
        TEXT(null),
        NUMBER("n"),
        PROSE("prose");

        /** Its class in the style sheet, if it needs one. */
        public final @Nullable String style;

        Kind(@Nullable String style) {
            this.style = style;
        }
    }

    public record Column(String header, Kind kind) {}

    /** A row, under the heading that it shares with its neighbours; the heading may be empty. */
    public record Line(String heading, List<String> fields) {}

    /** Runs of lines that share a heading. */
    public static List<List<Line>> sections(List<Line> lines) {
        return Groups.by(lines, Line::heading);
    }

    /** With only the columns at the indices that pass. */
    PrintedTable keeping(IntPredicate wanted) {
        List<Integer> kept =
                IntStream.range(0, columns.size()).filter(wanted).boxed().toList();
        return new PrintedTable(
                name,
                title,
                caption,
                kept.stream().map(columns::get).toList(),
                lines.stream()
                        .map(line -> new Line(
                                line.heading,
                                kept.stream().map(line.fields::get).toList()))
                        .toList());
    }

    /** Builds a sheet with a line for each item, column by column. */
    public static final class Builder<T> {
        private final List<T> items;
        private final Function<T, String> heading;
        private final List<Column> columns = new ArrayList<>();
        private final List<Function<T, String>> fields = new ArrayList<>();

        public Builder(List<T> items, Function<T, String> heading) {
            this.items = items;
            this.heading = heading;
        }

        public Builder<T> column(String header, Kind kind, Function<T, String> field) {
            columns.add(new Column(header, kind));
            fields.add(field);
            return this;
        }

        public Builder<T> text(String header, Function<T, String> field) {
            return column(header, Kind.TEXT, field);
        }

        /** A column of numbers that are already rounded. */
        public Builder<T> number(String header, Function<T, String> field) {
            return column(header, Kind.NUMBER, field.andThen(Markup::number));
        }

        /** Keeps the first {@code mostLines}, says so if there were more, and drops the columns that are empty. */
        public PrintedTable build(String name, String title, String caption, int mostLines) {
            List<Line> lines = Groups.first(items, mostLines).stream()
                    .map(item -> new Line(
                            heading.apply(item),
                            fields.stream().map(field -> field.apply(item)).toList()))
                    .toList();
            String cut = Words.shown(lines.size(), items.size(), "rows; the CSV table has them all");
            return new PrintedTable(name, title, caption + cut, columns, lines)
                    .keeping(column -> lines.isEmpty()
                            || lines.stream()
                                    .anyMatch(line -> !line.fields.get(column).isEmpty()));
        }
    }
}
