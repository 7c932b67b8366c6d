package io.github.antproof.format;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sheet's rows, parted into what stands above the numbers, the rows from the first number to the last, and the rest.
 */
record CsvSheet(List<CsvRow> above, List<CsvRow> body, List<CsvRow> below) {
    /** Some row has a number. An empty margin on the left is dropped, even if a title stands in it. */
    static CsvSheet of(List<CsvRow> rows) {
        int first = afterTitles(rows);
        while (!rows.get(first).hasNumber()) {
            first++;
        }
        int end = rows.size();
        while (!rows.get(end - 1).hasNumber()) {
            end--;
        }
        CsvSheet table = new CsvSheet(rows.subList(0, first), rows.subList(first, end), rows.subList(end, rows.size()));
        int margin = IntStream.range(0, table.width())
                .filter(column ->
                        table.body.stream().anyMatch(row -> !row.cell(column).isEmpty())
                                || table.header()
                                        .filter(row -> !row.cell(column).isEmpty())
                                        .isPresent())
                .findFirst()
                .orElse(0);
        return new CsvSheet(from(table.above, margin), from(table.body, margin), from(table.below, margin));
    }

    /** A title may hold a number, such as a year or a date, if a header follows it. */
    private static int afterTitles(List<CsvRow> rows) {
        int start = 0;
        for (int index = 0; index < rows.size() && rows.get(index).numericColumns().length < 2; index++) {
            CsvRow row = rows.get(index);
            boolean names = !row.hasNumber()
                    && row.cells().stream()
                                    .filter(cell -> cell.matches("(?s)\\p{L}.*"))
                                    .count()
                            > 1;
            boolean numbersFollow =
                    index + 1 < rows.size() && rows.get(index + 1).numericColumns().length > 1;
            start = names && numbersFollow ? index : start;
        }
        return start;
    }

    private static List<CsvRow> from(List<CsvRow> rows, int margin) {
        return rows.stream()
                .map(row -> new CsvRow(
                        row.line(),
                        row.cells()
                                .subList(
                                        Math.min(margin, row.cells().size()),
                                        row.cells().size())))
                .toList();
    }

    /** The last row above the numbers that names several columns. */
    Optional<CsvRow> header() {
        return above.stream()
                .filter(row -> row.filledCells().size() > 1)
                .filter(row -> row.cells().stream()
                                .filter(cell -> !CsvRow.isVoid(cell) || cell.equalsIgnoreCase("x"))
                                .count()
                        > 1)
                .reduce((earlier, later) -> later);
    }

    Line start() {
        return body.get(0).line();
    }

    Line end() {
        return body.get(body.size() - 1).line();
    }

    /** The columns up to the last that holds something in the body. */
    int width() {
        int width = 0;
        for (CsvRow row : body) {
            for (int column = width; column < row.cells().size(); column++) {
                width = row.cell(column).isEmpty() ? width : column + 1;
            }
        }
        return width;
    }

    List<String> column(int index) {
        return body.stream().map(row -> row.cell(index)).toList();
    }

    /** Whether most of a column is text, so that one mistyped number does not turn it into names. */
    boolean holdsNames(int index) {
        return 2 * column(index).stream().filter(CsvRow::isText).count() > body.size();
    }

    /** Every row under the header, with numbers or without. */
    List<CsvRow> entries() {
        int headerLine = header().map(row -> row.line().number()).orElse(Integer.MAX_VALUE);
        Stream<CsvRow> early = above.stream().filter(row -> row.line().number() > headerLine);
        return Stream.of(early, body.stream(), below.stream())
                .flatMap(part -> part)
                .toList();
    }

    CsvSheet only(List<Integer> columns) {
        UnaryOperator<List<CsvRow>> select =
                rows -> rows.stream().map(row -> row.only(columns)).toList();
        return new CsvSheet(select.apply(above), select.apply(body), select.apply(below));
    }

    /** With one of the rows above as its header, and every row after that one in its body. */
    CsvSheet under(CsvRow header) {
        Stream<CsvRow> early = above.stream().skip(above.indexOf(header) + 1L);
        return new CsvSheet(List.of(header), Stream.concat(early, body.stream()).toList(), below);
    }

    CsvSheet withFirstRowAsHeader() {
        return new CsvSheet(body.subList(0, 1), body.subList(1, body.size()), below);
    }
}
