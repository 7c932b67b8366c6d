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
            return withRowLabels(table).or(() -> numberedHeader(table).flatMap(CsvLabels::withRowLabels));
        }
        if (!CsvRow.isNumeric(table.body().get(0).cell(0)) && !frame(table).isEmpty()) {
            return isBare(table)
                    ? withoutRowLabels(table)
                    : withRowLabels(table.withFirstRowAsHeader()).or(() -> withoutRowLabels(table));
        }
        // Where spaces part the cells, an empty corner is no cell at all.
        List<String> top = table.body().get(0).filledCells();
        if (top.size() >= 3
                && top.size() < table.width()
                && top.equals(table.column(0).subList(1, table.body().size()))) {
            return withRowLabels(table.withFirstRowAsHeader());
        }
        return withoutRowLabels(table)
                .or(() -> numberedHeader(table).flatMap(CsvLabels::withoutRowLabels))
                .or(() ->
                        CsvRow.counts(table.column(0)) && table.width() > 3 ? withRowLabels(table) : Optional.empty());
    }

    /** The first row after its corner, if the first column repeats it; else empty. */
    static List<String> frame(CsvSheet table) {
        List<String> across = table.body().get(0).withoutFirst().filledCells();
        return across.equals(table.column(0).subList(1, table.body().size())) ? across : List.of();
    }

    /** A symmetric matrix with an empty diagonal has such a frame without having labels. */
    static boolean isBare(CsvSheet table) {
        return IntStream.range(0, table.body().size())
                        .noneMatch(index ->
                                CsvRow.isNumeric(table.body().get(index).cell(index)))
                && withoutRowLabels(table).isPresent();
    }

    private static Optional<CsvSheet> numberedHeader(CsvSheet table) {
        List<String> numbers =
                table.body().get(0).cells().stream().filter(CsvRow::isNumeric).toList();
        boolean numbered = CsvRow.counts(numbers)
                && numbers.size() >= 3
                && numbers.size() >= table.body().size() - 1;
        return numbered ? Optional.of(table.withFirstRowAsHeader()) : Optional.empty();
    }

    static Optional<CsvMatrix> withRowLabels(CsvSheet table) {
        return labelled(
                table,
                table.body().stream().map(CsvRow::withoutFirst).toList(),
                table.entries().stream().map(row -> row.cell(0)).toList());
    }

    private static Optional<CsvMatrix> withoutRowLabels(CsvSheet table) {
        return labelled(table, table.body(), List.of());
    }

    private static Optional<CsvMatrix> labelled(CsvSheet table, List<CsvRow> rows, List<String> rowLabels) {
        // With an empty diagonal, one row of a triangle has its label and nothing else.
        List<CsvRow> filled = rows.stream().filter(CsvRow::hasNumber).toList();
        Optional<CsvMatrix> matrix = rows.size() - filled.size() > 1 ? Optional.empty() : CsvMatrix.of(filled);
        return matrix.map(found -> found.named(checkedLabels(table, rowLabels, found)));
    }

    /** The cities' names; empty unless all have one. */
    private static List<String> checkedLabels(CsvSheet table, List<String> rows, CsvMatrix matrix) {
        int spare = matrix.lacksLastRow() ? 1 : 0;
        if (table.below().size() > spare) {
            throw table.below().get(spare).line().error("this row has no distances");
        }
        if (table.body().size() > matrix.cities()) {
            throw table.end().error("too many rows for a matrix of " + matrix.cities() + " cities");
        }
        List<String> byRow = rows.size() == matrix.cities() ? rows : List.of();
        if (table.header().isEmpty()) {
            return byRow;
        }
        CsvRow header = table.header().get();
        boolean corner = !rows.isEmpty() && !header.cell(0).equals(rows.get(0));
        // A number in the corner may equal the first label, as 0 does where cities count from 0.
        boolean numberInCorner =
                !rows.isEmpty() && header.withoutFirst().filledCells().equals(rows);
        List<String> columns = (corner || numberInCorner ? header.withoutFirst() : header).filledCells();
        // Where the diagonal is left out, so may be the label of the column without entries.
        boolean shortened = matrix.lacksDiagonal() && columns.size() == matrix.cities() - 1;
        if (columns.size() != matrix.cities() && !shortened) {
            throw table.end()
                    .error("the header on line " + header.line().number() + " names " + columns.size()
                            + " cities, but the distances are those of " + matrix.cities());
        }
        if (!columns.equals(rows) && new HashSet<>(columns).equals(new HashSet<>(rows))) {
            throw header.line().error("the columns name the cities in another order than the rows; sort both alike");
        }
        return shortened ? byRow : columns;
    }
}
