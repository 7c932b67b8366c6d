package io.github.antproof.format;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A row of a table, with trimmed cells. Cells past its end are empty. */
record CsvRow(Line line, List<String> cells) {
    private static final Pattern NUMERIC = Pattern.compile("[+-]?[.,]?\\d[\\d.,'’ ]*+([eE][+-]?\\d++)?");
    private static final Pattern FAILED_FORMULA = Pattern.compile("#[A-Z/0]++[!?]|#N/A|#{3,}");
    private static final Pattern NO_VALUE = Pattern.compile("(?i)[-–—*.?]*+|x|n/?a|null|none");

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Whether a cell is meant as a number, in any notation and even if it is not finite or failed to compute. */
    static boolean isNumeric(String cell) {
        return NUMERIC.matcher(cell).matches()
                || Line.isNotFinite(cell)
                || FAILED_FORMULA.matcher(cell).matches();
    }

    /** Whether a cell is empty or holds a mark such as "-", which people put on a diagonal. */
    static boolean isVoid(String cell) {
        return NO_VALUE.matcher(cell).matches();
    }

    static boolean isText(String cell) {
        return !isNumeric(cell) && !isVoid(cell);
    }

    int[] numericColumns() {
        return IntStream.range(0, cells.size())
                .filter(column -> isNumeric(cells.get(column)))
                .toArray();
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(CsvRow::isNumeric);
    }

    List<String> filledCells() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    CsvRow only(List<Integer> columns) {
        return new CsvRow(line, columns.stream().map(this::cell).toList());
    }

    CsvRow withoutFirst() {
        return new CsvRow(line, cells.subList(Math.min(1, cells.size()), cells.size()));
    }

    /** Whether these are 1, 2, 3, ... or 0, 1, 2, ..., as the labels of rows or columns are. */
    static boolean counts(List<String> labels) {
        int first = !labels.isEmpty() && labels.get(0).equals("0") ? 0 : 1;
        return !labels.isEmpty()
                && IntStream.range(0, labels.size())
                        .allMatch(index -> labels.get(index).equals(Integer.toString(first + index)));
    }
}
