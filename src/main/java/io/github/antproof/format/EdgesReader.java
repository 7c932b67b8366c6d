package io.github.antproof.format;

import io.github.antproof.problem.Instance;
import io.github.antproof.problem.numbers.Numbers;
import io.github.antproof.problem.tsp.TravellingSalesman;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A TSP or ATSP as a table with a row for each edge: two cities, by number or by name, and their distance. */
final class EdgesReader implements FormatReader {
    private static final List<Pattern> COLUMNS = Stream.of(
                    "from|source|origin|tail", "to|target|destination|head", "dist(ance)?|cost|weight|length|km|time")
            .map(names -> Pattern.compile("(?i)[#\\s]*+(" + names + ")\\s*+([(\\[].*)?"))
            .toList();
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

    private final ProblemTable table;
    private final List<Integer> named;
    private final CsvSheet sheet;

    EdgesReader(ProblemTable table) {
        this.table = table;
        // A first edge that lost its distance stands where a header would.
        Optional<CsvRow> header = table.sheet().above().stream()
                .filter(row -> !namedColumns(row).isEmpty())
                .findFirst();
        named = header.map(EdgesReader::namedColumns).orElse(List.of());
        sheet = header.map(row -> table.sheet().under(row).only(named)).orElse(table.sheet());
    }

    /** The columns of the two cities and of the distance, which among three needs no known name; or none. */
    private static List<Integer> namedColumns(CsvRow header) {
        List<Integer> columns = new ArrayList<>();
        for (Pattern name : COLUMNS) {
            boolean last = columns.size() == 2 && header.filledCells().size() == 3;
            int[] found = IntStream.range(0, header.cells().size())
                    .filter(column ->
                            !columns.contains(column) && !header.cell(column).isEmpty())
                    .filter(column -> last || name.matcher(header.cell(column)).matches())
                    .toArray();
            if (found.length != 1) {
                return List.of();
            }
            columns.add(found[0]);
        }
        return columns;
    }

    @Override
    public Resemblance resemblance() {
        if (!named.isEmpty()) {
            boolean points =
                    PointsReader.namesAxes(table.sheet().header().orElseThrow().cells());
            return points ? Resemblance.FAINT : Resemblance.CERTAIN;
        }
        if (sheet.width() != 3) {
            return Resemblance.NONE;
        }
        boolean names = sheet.holdsNames(0) && sheet.holdsNames(1);
        return names || numbersCities() ? Resemblance.FAINT : Resemblance.NONE;
    }

    /** Whether the first two columns hold all numbers from 0 or 1 on, and hardly the same one in a row. */
    private boolean numbersCities() {
        if (!ends().allMatch(NUMBER.asMatchPredicate()) || !CsvRow.counts(cities())) {
            return false;
        }
        return sheet.body().stream()
                .allMatch(row -> !row.cell(0).equals(row.cell(1)) || row.cell(2).matches("0++(\\.0*+)?"));
    }

    private Stream<String> ends() {
        return sheet.body().stream().flatMap(row -> Stream.of(row.cell(0), row.cell(1)));
    }

    /** By number, or else in the order of their first mention. */
    private List<String> cities() {
        List<String> cities = ends().distinct().toList();
        return cities.stream().allMatch(NUMBER.asMatchPredicate())
                ? cities.stream()
                        .sorted(Comparator.comparingInt(Integer::parseInt))
                        .toList()
                : cities;
    }

    @Override
    public ProblemReading read(Remarks remarks) {
        for (CsvRow row : sheet.entries()) {
            if (row.filledCells().size() != 3 || !CsvRow.isNumeric(row.cell(2))) {
                throw row.line()
                        .error("expected two cities and their distance, found "
                                + Line.quote(String.join(" ", row.cells())));
            }
        }
        List<String> cities = cities();
        if (cities.size() > Limits.MATRIX_CITIES) {
            throw sheet.start().error("a list of edges is past the limit of " + Limits.MATRIX_CITIES + " cities");
        }
        table.requireCount(cities.size());
        double[][] distances = given(cities, remarks);
        mirrorIfUndirected(distances);
        bridgeGaps(distances, remarks);
        Instance instance = sheet.start()
                .blame(() -> TravellingSalesman.of(distances, sheet.start().placing(remarks)));
        String words = "a list of " + sheet.body().size() + (instance.kind().equals("tsp") ? "" : " directed")
                + " edges between " + cities.size() + " cities";
        return ProblemReading.of(instance, Format.EDGES, words, Cities.named(cities));
    }

    /** NaN where no edge is given. */
    private double[][] given(List<String> cities, Remarks remarks) {
        Map<String, Integer> indices = new HashMap<>();
        cities.forEach(city -> indices.put(city, indices.size()));
        double[][] distances = new double[cities.size()][cities.size()];
        Arrays.stream(distances).forEach(row -> Arrays.fill(row, Double.NaN));
        NumberNotation notation = table.notation(sheet.only(List.of(2)).body(), remarks);
        for (CsvRow row : sheet.body()) {
            double[] from = distances[indices.getOrDefault(row.cell(0), 0)];
            int to = indices.getOrDefault(row.cell(1), 0);
            double distance = notation.value(row, 2);
            if (!Double.isNaN(from[to]) && from[to] != distance) {
                throw row.line().error("this edge was given before, with the distance " + Numbers.text(from[to]));
            }
            from[to] = distance;
        }
        IntStream.range(0, distances.length).forEach(city -> distances[city][city] = 0);
        return distances;
    }

    /** Edges hold both ways, unless some pair of cities has two different distances. */
    private static void mirrorIfUndirected(double[][] distances) {
        int size = distances.length;
        boolean directed = IntStream.range(0, size * size)
                .anyMatch(cell -> distances[cell / size][cell % size] < distances[cell % size][cell / size]);
        for (int cell = 0; cell < size * size && !directed; cell++) {
            if (Double.isNaN(distances[cell / size][cell % size])) {
                distances[cell / size][cell % size] = distances[cell % size][cell / size];
            }
        }
    }

    /** The proof needs every tour to be feasible, so a missing edge is made too long to be of use. */
    private void bridgeGaps(double[][] distances, Remarks remarks) {
        if (Arrays.stream(distances).flatMapToDouble(Arrays::stream).noneMatch(Double::isNaN)) {
            return;
        }
        double detour = MatrixDoubts.longerThanAnyTour(distances);
        for (double[] row : distances) {
            Arrays.setAll(row, to -> Double.isNaN(row[to]) ? detour : row[to]);
        }
        sheet.start()
                .placing(remarks)
                .accept("of the " + distances.length + " cities, those without an edge between them get the distance "
                        + Numbers.text(detour)
                        + ", longer than any tour along the edges; for a shortest path, give a DIMACS file");
    }
}
