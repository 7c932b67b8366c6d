package io.github.antproof.format;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.tsp.TravellingSalesman;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tables of coordinates or distances, as spreadsheets save them. This class decides which of the two a table is. */
final class CsvReader {
    private static final Pattern OF_EDGES = Pattern.compile("(?i)from|to|source|target|destination|dist(ance)?|cost");

    private CsvReader() {}

    static Instance read(TextFile source, Consumer<String> warnings) {
        CsvRows csv = CsvRows.of(source);
        if (csv.rows().stream().filter(CsvRow::hasNumber).count() < 2) {
            throw source.first()
                    .error(
                            "this is no TSPLIB, QAPLIB, knapsack or DIMACS file, nor a table of coordinates or distances");
        }
        CsvSheet sheet = CsvSheet.of(csv.rows());
        Line start = sheet.body().get(0).line();
        if (sheet.width() > Limits.MATRIX_CITIES + 1 || sheet.body().size() > Limits.CITIES) {
            throw start.error("the table is past the limit of " + Limits.CITIES + " points, or " + Limits.MATRIX_CITIES
                    + " cities in a matrix");
        }
        Optional<CsvSheet> aligned = CsvLabels.alignedByName(sheet);
        CsvSheet table = aligned.orElse(sheet);
        Optional<List<Integer>> axes = CsvPoints.namedAxes(table, warnings);
        if (axes.isEmpty()) {
            Optional<CsvMatrix> matrix = CsvLabels.matrixOf(table);
            if (matrix.isPresent()) {
                double[][] distances = matrix.get().distances(csv.delimiter(), warnings);
                return start.blame(() -> TravellingSalesman.of(distances, start.placing(warnings)));
            }
        }
        if (aligned.isPresent()) {
            throw misfit(table, table.width() - 1);
        }
        CsvSheet points = axes.isEmpty() && hasNumberedHeader(table) ? table.withFirstRowAsHeader() : table;
        List<Integer> columns = axes.orElseGet(() -> unnamedAxes(points, csv.delimiter(), warnings));
        double[][] coordinates = CsvPoints.read(points, columns, csv.delimiter(), warnings);
        return start.blame(() -> TravellingSalesman.ofEuclidean(coordinates, start.placing(warnings)));
    }

    /** A data frame without column names is saved under ",0,1". */
    private static boolean hasNumberedHeader(CsvSheet table) {
        return table.body().get(0).cells().equals(List.of("", "0", "1"));
    }

    /** Without a telling header, just two columns of numbers are coordinates, perhaps after one that counts the rows. */
    private static List<Integer> unnamedAxes(CsvSheet table, char delimiter, Consumer<String> warnings) {
        List<Integer> columns = IntStream.range(0, table.width())
                .filter(column -> !table.holdsNames(column)
                        && table.column(column).stream().anyMatch(CsvRow::isNumeric))
                .boxed()
                .toList();
        CsvRow first = table.body().get(0);
        if (columns.size() == 3 && CsvRow.counts(table.column(columns.get(0)))) {
            return announced(table, columns.subList(1, 3), warnings);
        }
        if (columns.size() != 2) {
            throw misfit(table, columns.size());
        }
        String opening = first.cell(columns.get(0));
        boolean bare = first.filledCells().size() == 2;
        boolean likeKnapsack =
                bare && opening.equals(Integer.toString(table.body().size() - 1));
        boolean namesItems = table.header().stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(name -> name.matches("(?i)(profit|weight|capacity)s?"));
        if (namesItems
                || (delimiter == '\t' && likeKnapsack)
                || (delimiter == ' ' && bare && opening.matches("[1-9]\\d*"))) {
            throw first.line()
                    .error(
                            "these may be coordinates or knapsack items; name the columns x and y, or begin a knapsack file"
                                    + " with \"n capacity\" and part its numbers with spaces");
        }
        if (likeKnapsack && table.header().isEmpty()) {
            first.line()
                    .placing(warnings)
                    .accept("read as coordinates; a knapsack file would part its numbers with spaces");
        }
        return announced(table, columns, warnings);
    }

    /** A header that calls the columns something else may mean it. */
    private static List<Integer> announced(CsvSheet table, List<Integer> columns, Consumer<String> warnings) {
        table.header().filter(header -> !header.hasNumber()).ifPresent(header -> {
            List<String> names = header.only(columns).cells();
            if (names.stream().anyMatch(OF_EDGES.asMatchPredicate())) {
                throw header.line()
                        .error(
                                "this looks like a list of edges; give coordinates or a matrix, or a DIMACS file for a graph");
            }
            header.line()
                    .placing(warnings)
                    .accept("the columns " + Line.quote(names.get(0)) + " and " + Line.quote(names.get(1))
                            + " are read as x and y");
        });
        return columns;
    }

    /** Points at the row that is out of step, if there is one. */
    private static BadInputException misfit(CsvSheet table, int columns) {
        int[] counts = table.body().stream()
                .mapToInt(row -> row.numericColumns().length)
                .toArray();
        int usual = Arrays.stream(counts).sorted().toArray()[counts.length / 2];
        for (int index = 0; index < counts.length; index++) {
            CsvRow row = table.body().get(index);
            if (counts[index] != usual) {
                String text = row.cells().stream()
                        .skip(1)
                        .filter(CsvRow::isText)
                        .findFirst()
                        .map(cell -> " (" + Line.quote(cell) + " is not a number)")
                        .orElse("");
                return row.line()
                        .error("too " + (counts[index] < usual ? "few" : "many") + " numbers: this row has "
                                + counts[index] + text + " and others have " + usual
                                + ", which fits neither coordinates nor a matrix or its triangle");
            }
        }
        return table.body()
                .get(counts.length - 1)
                .line()
                .error(
                        counts.length == columns
                                ? "this square table is no distance matrix, as its diagonal is not empty, 0 or one large value; if it holds coordinates, name their columns x and y"
                                : counts.length + " rows of " + columns
                                        + " numbers are no square matrix; if they hold coordinates, name their columns x and y (and z) in a header");
    }
}
