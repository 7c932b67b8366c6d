package io.github.antproof.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** How a table writes numbers: 1,234.5 or 1.234,5. It is decided once, from all the cells that are used. */
enum NumberNotation {
    POINT('.', ','),
    COMMA(',', '.');

    private final char decimal;
    private final String grouping;
    private final Pattern number;

    NumberNotation(char decimal, char group) {
        this.decimal = decimal;
        grouping = group + "'’ ";
        number = Pattern.compile(
                "[+-]?([1-9]\\d{0,2}([" + grouping + "]\\d{3}){1,6}|\\d*+)([" + decimal + "]\\d*+)?([eE][+-]?\\d++)?");
    }

    static NumberNotation of(List<CsvRow> rows, char delimiter, Consumer<String> warnings) {
        Optional<Line> point = first(rows, true, false);
        Optional<Line> comma = first(rows, false, true);
        if (point.isPresent() && comma.isPresent()) {
            throw comma.get()
                    .error(Line.quote(comma.get().text()) + " has a decimal comma, but "
                            + Line.quote(point.get().text()) + " on line "
                            + point.get().number() + " has a decimal point");
        }
        if (point.isPresent() || comma.isPresent()) {
            return point.isPresent() ? POINT : COMMA;
        }
        return first(rows, true, true)
                .map(doubtful -> byCustom(doubtful, rows, delimiter, warnings))
                .orElse(POINT);
    }

    /** Every mark in the table has three digits after it, so it may be a decimal mark or part thousands. */
    private static NumberNotation byCustom(
            Line doubtful, List<CsvRow> rows, char delimiter, Consumer<String> warnings) {
        NumberNotation asDecimal = doubtful.text().contains(",") ? COMMA : POINT;
        List<String> cells = rows.stream()
                .flatMap(row -> row.cells().stream())
                .filter(CsvRow::isNumeric)
                .toList();
        boolean bothMarks = cells.stream().anyMatch(cell -> cell.indexOf(asDecimal.grouping.charAt(0)) >= 0);
        boolean customary = (asDecimal == COMMA) == (delimiter == ';');
        // Thousands would leave the smaller numbers without a mark; a fixed number of decimals leaves none but 0.
        boolean allMarked = cells.stream().allMatch(cell -> cell.equals("0") || cell.indexOf(asDecimal.decimal) >= 0);
        if (bothMarks || !(customary || (allMarked && delimiter != ','))) {
            throw doubtful.error(Line.quote(doubtful.text())
                    + " is ambiguous: its mark may be a decimal one or part thousands; write the numbers without thousands"
                    + " separators, or one of them with a fourth decimal");
        }
        // One number of four digits without a mark shows that the writer does not part thousands.
        boolean mayPartThousands = cells.stream().noneMatch(cell -> cell.matches("[+-]?\\d{4,}"));
        if (!customary || (!allMarked && mayPartThousands)) {
            doubtful.placing(warnings)
                    .accept(Line.quote(doubtful.text()) + " is read as having three decimals, not as thousands; write"
                            + " thousands without a mark, or to confirm the decimals give one number a fourth");
        }
        return asDecimal;
    }

    /** The first cell with a mark that is a number in just these notations. */
    private static Optional<Line> first(List<CsvRow> rows, boolean withPoint, boolean withComma) {
        for (CsvRow row : rows) {
            for (String cell : row.cells()) {
                if (StringUtils.containsAny(cell, '.', ',')
                        && CsvRow.isNumeric(cell)
                        && POINT.fits(cell) == withPoint
                        && COMMA.fits(cell) == withComma) {
                    return Optional.of(row.line().withText(cell));
                }
            }
        }
        return Optional.empty();
    }

    private boolean fits(String cell) {
        return number.matcher(cell).matches();
    }

    double value(CsvRow row, int column) {
        String cell = row.cell(column);
        if (cell.isEmpty()) {
            throw row.line().error("a number is missing: this row has too few");
        }
        if (!CsvRow.isNumeric(cell) || !fits(cell)) {
            throw row.line()
                    .error(Line.quote(cell)
                            + (Line.isNotFinite(cell) ? " is not a finite number" : " is not a number"));
        }
        return row.line().real(StringUtils.replaceChars(cell, grouping, "").replace(decimal, '.'));
    }
}
