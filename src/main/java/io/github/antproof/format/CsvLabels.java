package io.github.antproof.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Parts a distance matrix from the labels of its rows and columns, which may be numbers too. */
final class CsvLabels {
    private CsvLabels() {}

    /**
     * If the header repeats the names of the rows, the table with those names first and its columns in their order.
     * Columns of remarks are left out.
     */
    static Optional<CsvSheet> alignedByName(CsvSheet table) {
        List<String> header = table.header().map(CsvRow::cells).orElse(List.of());
        for (int column = 0; column < header.size() && table.body().size() <= header.size(); column++) {
            int nameColumn = column;
            if (!table.holdsNames(nameColumn)) {
                continue;
            }
            List<Integer> order = new ArrayList<>(List.of(nameColumn));
            table.entries().forEach(row -> order.add(header.indexOf(row.cell(nameColumn))));
            boolean losesNumbers = IntStream.range(0, table.width())
                    .anyMatch(other -> !order.contains(other)
                            && table.column(other).stream().anyMatch(CsvRow::isNumeric));
            boolean losesCity = IntStream.range(0, header.size())
                    .anyMatch(other -> !order.contains(other)
                            && !header.get(other).isEmpty()
                            && table.column(other).stream().allMatch(CsvRow::isVoid));
            if (!order.contains(-1) && new HashSet<>(order).size() == order.size() && !losesNumbers && !losesCity) {
                return Optional.of(table.only(order));
            }
        }
        return Optional.empty();
    }

    /** Empty if the table is no matrix. Numbers are taken as labels only where they could not all be distances. */
    static Optional<CsvMatrix> matrixOf(CsvSheet table) {
        if (table.holdsNames(0)) {
            return labelled(table, true).or(() -> underNumberedHeader(table, true));
        }
        Optional<CsvMatrix> plain = labelled(table, false);
        CsvRow top = table.body().get(0);
        List<String> columnLabels = top.withoutFirst().filledCells();
        List<String> rowLabels = table.column(0).subList(1, table.body().size());
        if (!CsvRow.isNumeric(top.cell(0)) && columnLabels.equals(rowLabels)) {
            Optional<CsvMatrix> framed = labelled(table.withFirstRowAsHeader(), true);
            // A bare symmetric matrix with an empty diagonal has the same first row and column as well.
            boolean bare = plain.isPresent()
                    && IntStream.range(0, table.body().size())
                            .noneMatch(index ->
                                    CsvRow.isNumeric(table.body().get(index).cell(index)));
            if (bare && framed.isPresent() && CsvRow.counts(rowLabels)) {
                throw top.line()
                        .error(
                                "the first row and column may be labels or distances; put a word such as \"city\" in the corner, or 0 on the diagonal");
            }
            return bare ? plain : framed.or(() -> plain);
        }
        if (plain.isPresent()
                && table.width() == 3
                && table.body().size() == 3
                && CsvRow.counts(table.column(0))
                && !top.filledCells().equals(table.column(0))) {
            throw top.line()
                    .error(
                            "this may be a matrix or three numbered points; add a header with the cities' names, or with x and y");
        }
        return plain.or(() -> underNumberedHeader(table, false))
                .or(() ->
                        CsvRow.counts(table.column(0)) && table.width() > 3 ? labelled(table, true) : Optional.empty());
    }

    private static Optional<CsvMatrix> underNumberedHeader(CsvSheet table, boolean rowLabels) {
        List<String> numbers =
                table.body().get(0).cells().stream().filter(CsvRow::isNumeric).toList();
        boolean numbered = CsvRow.counts(numbers)
                && numbers.size() >= 3
                && numbers.size() >= table.body().size() - 1;
        return numbered ? labelled(table.withFirstRowAsHeader(), rowLabels) : Optional.empty();
    }

    private static Optional<CsvMatrix> labelled(CsvSheet table, boolean rowLabels) {
        List<CsvRow> rows = table.body().stream()
                .map(row -> rowLabels ? row.withoutFirst() : row)
                .toList();
        // With an empty diagonal, one row of a triangle has its label and nothing else.
        List<CsvRow> filled = rows.stream().filter(CsvRow::hasNumber).toList();
        Optional<CsvMatrix> matrix = rows.size() - filled.size() > 1 ? Optional.empty() : CsvMatrix.of(filled);
        matrix.ifPresent(found -> checkLabels(table, rowLabels, found));
        return matrix;
    }

    private static void checkLabels(CsvSheet table, boolean rowLabels, CsvMatrix matrix) {
        int spare = matrix.lacksLastRow() ? 1 : 0;
        if (table.below().size() > spare) {
            throw table.below().get(spare).line().error("this row has no distances");
        }
        Line last = table.body().get(table.body().size() - 1).line();
        if (table.body().size() > matrix.cities()) {
            throw last.error("too many rows for a matrix of " + matrix.cities() + " cities");
        }
        if (table.header().isEmpty()) {
            return;
        }
        CsvRow header = table.header().get();
        List<String> rows = table.entries().stream().map(row -> row.cell(0)).toList();
        boolean corner = rowLabels && !header.cell(0).equals(rows.get(0));
        List<String> columns = (corner ? header.withoutFirst() : header).filledCells();
        // Where the diagonal is left out, so may be the label of the column without entries.
        boolean shortened = matrix.lacksDiagonal() && columns.size() == matrix.cities() - 1;
        if (columns.size() != matrix.cities() && !shortened) {
            throw last.error("the header on line " + header.line().number() + " names " + columns.size()
                    + " cities, but the distances are those of " + matrix.cities());
        }
        if (rowLabels && !columns.equals(rows) && new HashSet<>(columns).equals(new HashSet<>(rows))) {
            throw header.line().error("the columns name the cities in another order than the rows; sort both alike");
        }
    }
}
