package io.github.antproof.report.answer;

import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.TableRow;
import io.github.antproof.report.text.Rounding;
import io.github.antproof.report.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;

/** Numbers and lists as the answer words them, in markup. */
final class AnswerWords {
    private static final int MOST_NAMED = 3;
    private static final int PERCENT_DIGITS = 3;

    private AnswerWords() {}

    static String number(TableRow row, String column) {
        return Markup.number(Rounding.brief(row.digits(column)));
    }

    static String iterations(TableRow row, String column) {
        return number(row, column) + (row.number(column) == 1 ? " iteration" : " iterations");
    }

    /** The interval in two columns, in brackets and led by a space; empty if it has no lower end. */
    static String range(TableRow row, String lower, String upper) {
        if (!row.has(lower)) {
            return "";
        }
        return " ("
                + (row.has(upper) ? number(row, lower) + " to " + number(row, upper) : "at least " + number(row, lower))
                + ")";
    }

    /** Rounded down, so that a share just short of 99% is not shown as that. */
    static String percent(double part, double whole) {
        double percent = 100 * part / whole;
        return !Double.isFinite(percent)
                ? "?"
                : new BigDecimal(percent, MathContext.DECIMAL32)
                                .round(new MathContext(PERCENT_DIGITS, RoundingMode.DOWN))
                                .stripTrailingZeros()
                                .toPlainString()
                        + "%";
    }

    /** What the intervals and tests of these cells are held to, such as "99% confidence". */
    static String confidence(List<CellRow> cells) {
        List<String> levels = cells.stream()
                .map(cell -> cell.row().digits("confidence"))
                .distinct()
                .toList();
        return levels.size() == 1 && levels.get(0).matches("0\\.\\d+")
                ? new BigDecimal(levels.get(0)).movePointRight(2).toPlainString() + "% confidence"
                : "each cell's confidence";
    }

    /** The first few names, and a count of the rest. */
    static String some(List<String> names) {
        List<String> marked = names.stream()
                .map(name -> names.size() > 1 && name.contains(", ") ? "(" + name + ")" : name)
                .toList();
        return Words.list(
                marked.size() <= MOST_NAMED
                        ? marked
                        : Stream.concat(
                                        marked.stream().limit(MOST_NAMED - 1),
                                        Stream.of(Words.count(marked.size() - MOST_NAMED + 1, "other")))
                                .toList());
    }

    /** Which of its rivals a winner is significantly ahead of, as a clause. */
    static String lead(List<String> beaten, List<String> close) {
        if (close.isEmpty()) {
            return "is significantly ahead of "
                    + (beaten.size() > 2 ? "all " + beaten.size() + " others" : some(beaten));
        }
        String undecided = beaten.isEmpty()
                ? "is not significantly ahead of " + (close.size() > 1 ? "any other" : some(close))
                : "is significantly ahead of " + (beaten.size() > 2 ? beaten.size() + " others" : some(beaten))
                        + ", but not of " + some(close);
        return undecided + "; more runs may tell them apart";
    }
}
