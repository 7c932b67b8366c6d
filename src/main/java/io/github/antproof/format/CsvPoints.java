package io.github.antproof.format;

import io.github.antproof.problem.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tables with a row for each point. */
final class CsvPoints {
    private static final List<Pattern> PLANE = List.of(axis("x|easting"), axis("y|northing"), axis("z"));
    private static final List<Pattern> GLOBE = List.of(axis("lon|lng|long|longitude"), axis("lat|latitude"));
    private static final Pattern SUMMARY =
            Pattern.compile("(?i)((grand |sub)?totals?|sum|summe|gesamt|mean|average)\\W*+");

    private CsvPoints() {}

    /** Matches such names as "x", "# x", "X (km)", "x_coord" and "pos.x". */
    private static Pattern axis(String names) {
        String affix = "(coord(inate)?s?|koord(inate)?|pos(ition)?|k?m|deg)";
        return Pattern.compile(
                "[#\\s]*+(" + affix + "[ _.-]?)?(" + names + ")([ _.-]?" + affix + ")?\\.?\\s*+([(\\[].*)?");
    }

    /** The columns that the header calls coordinates. */
    static Optional<List<Integer>> namedAxes(CsvSheet table, Consumer<String> warnings) {
        if (table.header().isEmpty()) {
            return Optional.empty();
        }
        CsvRow header = table.header().get();
        // Cities may be called X and Y too, and then they name the rows of a matrix as well.
        List<String> names = table.column(0);
        if (names.stream().noneMatch(CsvRow::isNumeric) && header.cells().containsAll(names)) {
            return Optional.empty();
        }
        Optional<List<Integer>> plane = columns(header, PLANE);
        Optional<List<Integer>> axes = plane.or(() -> columns(header, GLOBE));
        if (axes.isPresent() && plane.isEmpty()) {
            header.line()
                    .placing(warnings)
                    .accept("latitude and longitude are taken as plane coordinates, not as places on the globe");
        }
        int named = header.cells().size();
        for (CsvRow row : axes.isPresent() ? table.body() : List.<CsvRow>of()) {
            if (row.cells().stream().skip(named).anyMatch(cell -> !cell.isEmpty())) {
                throw row.line()
                        .error("too many cells: the header has " + named
                                + "; a name or number that holds the delimiter needs quotes");
            }
        }
        if (axes.isPresent() && mayBeMatrix(table, axes.get())) {
            throw header.line()
                    .error(
                            "these may be coordinates, or distances between cities called x and y; begin each row with a name: that of its column for a matrix, any other for points");
        }
        return axes;
    }

    /** Points have zeros along the diagonal by chance, but hardly with symmetry, or with a further column that is no count. */
    private static boolean mayBeMatrix(CsvSheet table, List<Integer> axes) {
        List<CsvRow> rows = table.body();
        return rows.size() == table.width()
                && rows.stream().allMatch(CsvRow::hasNumber)
                && CsvMatrix.of(rows).isPresent()
                && ((table.width() > axes.size() && !CsvRow.counts(table.column(0)))
                        || IntStream.range(0, rows.size())
                                .allMatch(row -> rows.get(row).cells().equals(table.column(row))));
    }

    private static Optional<List<Integer>> columns(CsvRow header, List<Pattern> axes) {
        List<Integer> columns = new ArrayList<>();
        for (Pattern axis : axes) {
            List<Integer> found = IntStream.range(0, header.cells().size())
                    .filter(column -> axis.matcher(header.cell(column).toLowerCase(Locale.ROOT))
                            .matches())
                    .boxed()
                    .toList();
            if (found.size() > 1) {
                throw header.line()
                        .error("two columns name one coordinate: " + Line.quote(header.cell(found.get(0))) + " and "
                                + Line.quote(header.cell(found.get(1))));
            }
            if (found.isEmpty()) {
                break;
            }
            columns.addAll(found);
        }
        return columns.size() >= 2 ? Optional.of(columns) : Optional.empty();
    }

    static double[][] read(CsvSheet table, List<Integer> columns, char delimiter, Consumer<String> warnings) {
        // Under a header every row is a city, and one that lost its numbers must not vanish.
        Optional<CsvRow> empty =
                table.entries().stream().filter(row -> !row.hasNumber()).findFirst();
        if (empty.isPresent()) {
            throw noCoordinates(empty.get());
        }
        if (table.header().isEmpty()) {
            table.above().forEach(row -> checkTitle(row, table, columns, warnings));
        }
        CsvRow last = table.body().get(table.body().size() - 1);
        if (last.cells().stream().anyMatch(SUMMARY.asMatchPredicate())) {
            throw last.line().error("the last row looks like a summary and not a city; delete it, or rename the city");
        }
        List<CsvRow> rows = table.body().stream().map(row -> row.only(columns)).toList();
        if (table.header().isEmpty()
                && rows.get(0).cells().equals(List.of("0", "1", "2").subList(0, Math.min(3, columns.size())))) {
            rows.get(0)
                    .line()
                    .placing(warnings)
                    .accept("this row is read as a city; if it is a header of column numbers, write x,y instead");
        }
        Notation notation = Notation.of(rows, delimiter, warnings);
        return rows.stream()
                .map(row -> IntStream.range(0, columns.size())
                        .mapToDouble(axis -> notation.value(row, axis))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Without a header, a first city that lost its numbers stands where a title would. */
    private static void checkTitle(CsvRow row, CsvSheet table, List<Integer> columns, Consumer<String> warnings) {
        List<String> coordinates = row.only(columns).cells();
        if (!coordinates.stream().allMatch(CsvRow::isVoid)) {
            return;
        }
        if (!coordinates.contains("")) {
            throw noCoordinates(row);
        }
        if (table.width() > columns.size() || coordinates.stream().anyMatch(cell -> !cell.isEmpty())) {
            row.line()
                    .placing(warnings)
                    .accept(
                            "this row is read as a title, and not as a city without coordinates; a header x,y under it would say so");
        }
    }

    private static BadInputException noCoordinates(CsvRow row) {
        return row.line().error("this row has no coordinates: " + Line.quote(String.join(" ", row.cells())));
    }
}
