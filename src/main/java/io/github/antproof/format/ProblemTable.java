package io.github.antproof.format;

import io.github.antproof.problem.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A file as a table of points, distances or edges.
 *
 * @param count the line above it that gives the number of cities, with that number as its text
 */
record ProblemTable(TextFile source, char delimiter, CsvSheet sheet, Optional<Line> count) {
    static ProblemTable of(TextFile source) {
        CsvRows csv = CsvRows.of(source);
        List<CsvRow> rows = new ArrayList<>(csv.rows());
        rows.removeIf(row -> row.cells().size() == 1 && row.cell(0).equalsIgnoreCase("EOF"));
        if (rows.stream().filter(CsvRow::hasNumber).count() < 2) {
            throw source.first()
                    .error(
                            "this is no TSPLIB, QAPLIB, knapsack or DIMACS file, nor a table of coordinates or distances");
        }
        CsvSheet sheet = CsvSheet.of(rows);
        Optional<Line> count = count(sheet.body());
        if (count.isPresent()) {
            int cities = count.get().whole(count.get().text(), "the number of cities", 1, Limits.CITIES);
            int countLine = count.get().number();
            rows.removeIf(row -> row.line().number() == countLine);
            sheet = CsvSheet.of(unwrapped(rows, cities));
        }
        if (sheet.width() > Limits.MATRIX_CITIES + 1 || sheet.body().size() > Limits.CITIES) {
            throw TableSize.pastLimit(sheet.body().get(0).line());
        }
        return new ProblemTable(source, csv.delimiter(), withCommentAsHeader(sheet, source), count);
    }

    /** A whole number alone on the first row, unless it is the tip of a triangle; or one before the number of edges. */
    private static Optional<Line> count(List<CsvRow> body) {
        List<String> first = body.get(0).filledCells();
        boolean triangle = IntStream.range(0, Math.min(3, body.size()))
                .allMatch(row -> body.get(row).numericColumns().length == row + 1);
        boolean beforeEdges = first.size() == 2
                && Line.count(first.get(1)) == body.size() - 1
                && body.size() > 3
                && body.stream().skip(1).allMatch(row -> row.filledCells().size() == 3);
        return ((first.size() == 1 && !triangle) || beforeEdges) && Line.count(first.get(0)) > 0
                ? Optional.of(body.get(0).line().withText(first.get(0)))
                : Optional.empty();
    }

    /** After a count, the long rows of a matrix may be broken into several lines. */
    private static List<CsvRow> unwrapped(List<CsvRow> rows, int size) {
        if (rows.size() <= size
                || rows.stream().mapToLong(row -> row.cells().size()).sum() != (long) size * size
                || !rows.stream().allMatch(row -> row.cells().stream().allMatch(CsvRow::isNumeric))) {
            return rows;
        }
        List<CsvRow> whole = new ArrayList<>();
        List<String> cells = new ArrayList<>();
        for (CsvRow row : rows) {
            for (String cell : row.cells()) {
                cells.add(cell);
                if (cells.size() == size) {
                    whole.add(new CsvRow(row.line(), List.copyOf(cells)));
                    cells.clear();
                }
            }
        }
        return whole;
    }

    /** NumPy and gnuplot write the header as a comment. */
    private static CsvSheet withCommentAsHeader(CsvSheet sheet, TextFile source) {
        List<String> names = source.commentAbove();
        return sheet.header().isEmpty() && names.size() == sheet.width() && PointsReader.namesAxes(names)
                ? new CsvSheet(List.of(new CsvRow(sheet.start(), names)), sheet.body(), sheet.below())
                : sheet;
    }

    NumberNotation notation(List<CsvRow> numbers, Remarks remarks) {
        return NumberNotation.of(numbers, delimiter, remarks);
    }

    void requireCount(int cities) {
        if (count.isPresent() && Line.count(count.get().text()) != cities) {
            throw miscount(cities);
        }
    }

    private BadInputException miscount(int cities) {
        Line announced = count.orElseThrow();
        return sheet.end()
                .error("too " + (cities < Line.count(announced.text()) ? "few" : "many") + " rows: line "
                        + announced.number() + " announces " + announced.text()
                        + " cities, but there are " + cities);
    }

    /** The complaint about a table of no known shape. It points at the row that is out of step, if there is one. */
    BadInputException misfit() {
        List<CsvRow> body = sheet.body();
        int[] counts =
                body.stream().mapToInt(row -> row.numericColumns().length).toArray();
        int usual = Arrays.stream(counts).sorted().toArray()[counts.length / 2];
        int step = counts.length > 3 ? Integer.signum(counts[counts.length - 1] - counts[0]) : 0;
        boolean triangle = Arrays.stream(counts).distinct().count() > Math.max(2, counts.length / 2);
        for (int index = 0; index < counts.length; index++) {
            int due = triangle && step != 0 ? counts[0] + step * index : usual;
            if (counts[index] != due) {
                String text = body.get(index).cells().stream()
                        .skip(1)
                        .filter(CsvRow::isText)
                        .findFirst()
                        .map(cell -> " (" + Line.quote(cell) + " is not a number)")
                        .orElse("");
                return body.get(index)
                        .line()
                        .error("too " + (counts[index] < due ? "few" : "many") + " numbers: this row has "
                                + counts[index] + text + " where " + due
                                + " are due, which fits neither coordinates nor a matrix or its triangle");
            }
        }
        if (count.isPresent() && Line.count(count.get().text()) != counts.length) {
            return miscount(counts.length);
        }
        return sheet.end()
                .error(
                        counts.length == usual
                                ? "this square table is no distance matrix, as its diagonal is not empty, 0 or one large value; if it holds coordinates, name their columns x and y"
                                : counts.length + " rows of " + usual
                                        + " numbers are no square matrix; if they hold coordinates, name their columns x and y (and z) in a header");
    }
}
