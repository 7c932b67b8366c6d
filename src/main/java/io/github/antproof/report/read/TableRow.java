package io.github.antproof.report.read;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.text.Rounding;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A row of a {@link CsvTable}. */
public record TableRow(CsvTable table, int index) {
    private static final int LONGEST_QUOTE = 40;

    /** The field as it was meant: without the apostrophe that guards it from spreadsheets, and on one line. */
    public String text(String column) {
        String field = table.field(index, column);
        return Markup.plain(field.startsWith("'") ? field.substring(1) : field);
    }

    public boolean has(String column) {
        return !table.field(index, column).isEmpty();
    }

    /** Whether the field says true; false if it is empty or the column is absent. */
    public boolean flag(String column) {
        return oneOf(column, "true", "false", "").equals("true");
    }

    /** The field as a number, to all its digits; empty for "none". */
    public String digits(String column) {
        table.checkNumbers(column, false);
        return table.field(index, column);
    }

    /** NaN for "none". */
    public double number(String column) {
        return Rounding.value(digits(column));
    }

    /** The field, which must be one of these words. */
    String oneOf(String column, String... words) {
        // Spreadsheets save true as TRUE.
        String word = text(column).toLowerCase(Locale.ROOT);
        if (!List.of(words).contains(word)) {
            throw unexpected(
                    column,
                    "one of " + Stream.of(words).filter(w -> !w.isEmpty()).collect(Collectors.joining(", ")));
        }
        return word;
    }

    public BadInputException unexpected(String column, String wanted) {
        return table.refusal(
                index, column + " is \"" + Markup.shortened(text(column), LONGEST_QUOTE) + "\", not " + wanted);
    }
}
