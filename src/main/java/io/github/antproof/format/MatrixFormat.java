package io.github.antproof.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** TSPLIB's orders for the entries of a matrix. A triangle by columns is the opposite triangle by rows. */
enum MatrixFormat {
    FULL_MATRIX(true, true, true),
    UPPER_ROW(false, false, true),
    LOWER_ROW(true, false, false),
    UPPER_DIAG_ROW(false, true, true),
    LOWER_DIAG_ROW(true, true, false),
    UPPER_COL(true, false, false),
    LOWER_COL(false, false, true),
    UPPER_DIAG_COL(true, true, false),
    LOWER_DIAG_COL(false, true, true);

    private final boolean left;
    private final boolean diagonal;
    private final boolean right;

    MatrixFormat(boolean left, boolean diagonal, boolean right) {
        this.left = left;
        this.diagonal = diagonal;
        this.right = right;
    }

    long entries(long size) {
        long triangle = size * (size - 1) / 2;
        return (left ? triangle : 0) + (diagonal ? size : 0) + (right ? triangle : 0);
    }

    /** The order by rows of the other triangle; empty for a full matrix. */
    Optional<MatrixFormat> opposite() {
        return Arrays.stream(values())
                .filter(other ->
                        left != right && other.left == right && other.right == left && other.diagonal == diagonal)
                .findFirst();
    }

    /** How many entries each row has, for the rows that have any. */
    List<Integer> rowLengths(int size) {
        return IntStream.range(0, size)
                .map(row -> (left ? row : 0) + (diagonal ? 1 : 0) + (right ? size - 1 - row : 0))
                .filter(length -> length > 0)
                .boxed()
                .toList();
    }

    boolean hasZeroDiagonal(NumberList numbers, int size) {
        double[][] matrix = unpack(numbers, size);
        return diagonal && IntStream.range(0, size).allMatch(city -> matrix[city][city] == 0);
    }

    double[][] unpack(NumberList numbers, int size) {
        double[][] matrix = new double[size][size];
        int next = 0;
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                if (column < row ? left : column == row ? diagonal : right) {
                    matrix[row][column] = numbers.get(next++);
                    if (this != FULL_MATRIX) {
                        matrix[column][row] = matrix[row][column];
                    }
                }
            }
        }
        return matrix;
    }
}
