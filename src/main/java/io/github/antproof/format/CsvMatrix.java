package io.github.antproof.format;

import io.github.antproof.problem.numbers.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows without labels that form a square of distances or one triangle of it. */
final class CsvMatrix {
    private static final double LARGEST_RESIDUE = 0.01;
    private static final double RESIDUE_SHARE = 1e-4;

    private final List<CsvRow> rows;
    private final Shape shape;
    private final boolean diagonal;
    private final List<String> names;

    private enum Shape {
        SQUARE,
        LOWER,
        UPPER
    }

    /** A triangle's rows hold its numbers alone, and a square's have an empty diagonal. */
    private CsvMatrix(List<CsvRow> rows, Shape shape, boolean diagonal, List<String> names) {
        this.names = names;
        this.rows = rows;
        this.shape = shape;
        this.diagonal = diagonal;
    }

    static Optional<CsvMatrix> of(List<CsvRow> rows) {
        return rows.size() < 2 || rows.size() > Limits.MATRIX_CITIES
                ? Optional.empty()
                : triangle(rows).or(() -> square(rows));
    }

    private static Optional<CsvMatrix> triangle(List<CsvRow> rows) {
        int size = rows.size();
        int[][] columns = rows.stream().map(CsvRow::numericColumns).toArray(int[][]::new);
        IntPredicate unbroken =
                row -> columns[row][columns[row].length - 1] - columns[row][0] == columns[row].length - 1;
        boolean flushLeft = all(size, row -> columns[row][0] == columns[0][0]);
        boolean lower = flushLeft && all(size, row -> columns[row].length == row + 1);
        boolean upper = all(size, row -> columns[row].length == size - row)
                && (flushLeft || all(size, row -> columns[row][0] == columns[0][0] + row));
        if (!(lower || upper)
                || !all(size, unbroken)
                || rows.stream().flatMap(row -> row.cells().stream()).anyMatch(CsvRow::isText)) {
            return Optional.empty();
        }
        List<CsvRow> runs = IntStream.range(0, size)
                .mapToObj(row ->
                        rows.get(row).only(Arrays.stream(columns[row]).boxed().toList()))
                .toList();
        List<String> edge = IntStream.range(0, size)
                .mapToObj(row -> runs.get(row).cell(lower ? row : 0))
                .toList();
        long zeros = edge.stream()
                .filter(cell -> isZero(cell) || isResidue(cell, rows) || Line.isNotFinite(cell))
                .count();
        boolean filler = edge.stream().distinct().count() == 1 && edge.get(0).matches("9{4,}");
        if (zeros < size && 2 * zeros > size) {
            int odd = IntStream.range(0, size)
                    .filter(row -> !isZero(edge.get(row)))
                    .findFirst()
                    .orElse(0);
            throw rows.get(odd)
                    .line()
                    .error("the triangle's edge is mostly 0, like a diagonal, but here it is "
                            + Line.quote(edge.get(odd)) + "; give the full matrix");
        }
        return Optional.of(new CsvMatrix(runs, lower ? Shape.LOWER : Shape.UPPER, zeros == size || filler, List.of()));
    }

    private static Optional<CsvMatrix> square(List<CsvRow> rows) {
        int size = rows.size();
        boolean square = size >= 3
                && rows.stream().allMatch(row -> row.cells().stream().skip(size).allMatch(String::isEmpty))
                && 2
                                * rows.stream()
                                        .filter(row -> CsvRow.isNumeric(row.cell(size - 1)))
                                        .count()
                        > size;
        if (!square) {
            return Optional.empty();
        }
        List<String> marks = IntStream.range(0, size)
                .mapToObj(index -> rows.get(index).cell(index))
                .filter(cell -> !CsvRow.isVoid(cell) && !isZero(cell) && !Line.isNotFinite(cell))
                .filter(cell -> !isResidue(cell, rows))
                .toList();
        // Three rows of three may be points, so there a filler must look like one.
        boolean filler = marks.stream().distinct().count() == 1
                && marks.size() == size
                && (size > 3 || marks.get(0).length() > 3);
        if (!marks.isEmpty() && !filler) {
            return Optional.empty();
        }
        List<CsvRow> cleared = IntStream.range(0, size)
                .mapToObj(index -> new CsvRow(
                        rows.get(index).line(),
                        IntStream.range(0, size)
                                .mapToObj(column ->
                                        column == index ? "" : rows.get(index).cell(column))
                                .toList()))
                .toList();
        return Optional.of(new CsvMatrix(cleared, Shape.SQUARE, true, List.of()));
    }

    private static boolean all(int size, IntPredicate test) {
        return IntStream.range(0, size).allMatch(test);
    }

    private static boolean isZero(String cell) {
        return cell.matches("[+-]?0++([.,]0*+)?([eE][+-]?\\d++)?");
    }

    /** What a calculation leaves of a city's distance from itself, such as 1.3e-6. */
    private static boolean isResidue(String cell, List<CsvRow> rows) {
        double size = magnitude(cell);
        return size < LARGEST_RESIDUE
                && Stream.of(rows.get(0), rows.get(rows.size() - 1))
                        .flatMap(row -> row.cells().stream())
                        .anyMatch(other -> size <= RESIDUE_SHARE * magnitude(other));
    }

    private static double magnitude(String cell) {
        String plain = cell.replace(',', '.');
        return Line.isNumber(plain) ? Math.abs(Double.parseDouble(plain)) : Double.NaN;
    }

    CsvMatrix named(List<String> newNames) {
        return new CsvMatrix(rows, shape, diagonal, newNames);
    }

    List<String> names() {
        return names;
    }

    int cities() {
        return diagonal ? rows.size() : rows.size() + 1;
    }

    boolean lacksDiagonal() {
        return !diagonal;
    }

    boolean lacksLastRow() {
        return !diagonal && shape == Shape.UPPER;
    }

    double[][] distances(ProblemTable table, Remarks remarks) {
        NumberNotation notation = table.notation(rows, remarks);
        Optional<Line> gap = Optional.empty();
        double[][] matrix = new double[cities()][cities()];
        for (int index = 0; index < rows.size(); index++) {
            CsvRow row = rows.get(index);
            int from = shape == Shape.LOWER && !diagonal ? index + 1 : index;
            int firstColumn = shape != Shape.UPPER ? 0 : diagonal ? index : index + 1;
            for (int cell = 0; cell < row.cells().size(); cell++) {
                int to = firstColumn + cell;
                String text = row.cell(cell);
                boolean missing = from != to && !startsNumber(text) && (CsvRow.isVoid(text) || Line.isNotFinite(text));
                gap = missing && gap.isEmpty() ? Optional.of(row.line().withText(text)) : gap;
                matrix[from][to] = from == to || missing ? 0 : notation.value(row, cell);
                if (shape != Shape.SQUARE) {
                    matrix[to][from] = matrix[from][to];
                }
            }
        }
        if (gap.isPresent()) {
            String text = gap.get().text();
            throw gap.get()
                    .error((text.isEmpty() ? "a number is missing" : Line.quote(text) + " is not a finite number")
                            + "; where there is no edge, write a distance longer than any tour, such as "
                            + Numbers.text(MatrixDoubts.longerThanAnyTour(matrix)));
        }
        mirrorIfHalfIsZero(matrix, remarks);
        return matrix;
    }

    /** Spares the patterns for nearly every cell of a large matrix. */
    private static boolean startsNumber(String cell) {
        return !cell.isEmpty() && Character.isDigit(cell.charAt(0));
    }

    /** Array libraries fill the unused triangle with zeros. As an ATSP, such a matrix would be a silent misreading. */
    private void mirrorIfHalfIsZero(double[][] matrix, Consumer<String> warnings) {
        boolean lowerIsZero = all(matrix.length, row -> all(row, column -> matrix[row][column] == 0));
        boolean upperIsZero = all(matrix.length, row -> all(row, column -> matrix[column][row] == 0));
        if (lowerIsZero == upperIsZero) {
            return;
        }
        rows.get(0)
                .line()
                .placing(warnings)
                .accept("one triangle is all zeros, so the other is read as a symmetric matrix");
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < row; column++) {
                matrix[row][column] += matrix[column][row];
                matrix[column][row] = matrix[row][column];
            }
        }
    }
}
