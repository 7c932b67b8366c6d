package io.github.antproof.format;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.numbers.Numbers;
import io.github.antproof.problem.tsp.Metric;
import io.github.antproof.problem.tsp.TravellingSalesman;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The TSP or ATSP that the keywords and sections of a TSPLIB file describe. */
final class TsplibProblem {
    private static final String COORDINATES = "NODE_COORD_SECTION";
    private static final String WEIGHTS = "EDGE_WEIGHT_SECTION";
    private static final String DISPLAY = "DISPLAY_DATA_SECTION";
    private static final Set<String> SECTIONS = Set.of(COORDINATES, WEIGHTS, DISPLAY, "TOUR_SECTION");

    private final TsplibFile file;
    private final Consumer<String> warnings;
    private final String type;

    private TsplibProblem(TsplibFile file, Consumer<String> warnings) {
        this.file = file;
        this.warnings = warnings;
        type = file.value("TYPE").map(Line::text).orElse("");
    }

    static ProblemReading read(TextFile source, Consumer<String> warnings) {
        TsplibProblem problem = new TsplibProblem(TsplibFile.of(source, warnings), warnings);
        problem.refuseOtherProblems();
        return problem.reading();
    }

    private ProblemReading reading(TravellingSalesman undirected, String distances, Cities cities) {
        Instance instance = type.equals("ATSP") ? undirected.directed() : undirected;
        String words = (instance.kind().equals("tsp") ? "a TSP of " : "an ATSP of ") + instance.size() + " cities with "
                + distances + " distances";
        return ProblemReading.of(instance, Format.TSPLIB, words, cities);
    }

    private void refuseOtherProblems() {
        if (!Set.of("TSP", "ATSP", "").contains(type)) {
            throw file.value("TYPE")
                    .orElseThrow()
                    .error(
                            type.equals("TOUR")
                                    ? "this is a tour, not a problem; give it as the solution"
                                    : "TYPE " + Line.quote(type) + " is another problem; only TSP and ATSP are read");
        }
        for (String section : file.sectionNames()) {
            if (!SECTIONS.contains(section)) {
                throw file.requiredHeading(section)
                        .error(
                                section.equals("FIXED_EDGES_SECTION")
                                        ? "FIXED_EDGES_SECTION: fixed edges make this another problem than the TSP"
                                        : Line.quote(section) + " is no part of a plain TSP or ATSP");
            }
        }
    }

    private ProblemReading reading() {
        Line dimension = file.dimension().orElseThrow(() -> file.missing("DIMENSION"));
        int cities = dimension.whole(dimension.text(), "DIMENSION", 3, Limits.CITIES);
        Optional<Line> weightType = file.value("EDGE_WEIGHT_TYPE");
        if (weightType
                .map(line -> line.text().equals("EXPLICIT"))
                .orElse(file.heading(WEIGHTS).isPresent())) {
            dimension.whole(dimension.text(), "the DIMENSION of a matrix", 3, Limits.MATRIX_CITIES);
            return reading(explicit(cities), "EXPLICIT", displayed(cities));
        }
        Metric metric = named(Metric.values(), "EDGE_WEIGHT_TYPE", "EXPLICIT, ");
        Optional<Line> matrix = file.heading(WEIGHTS);
        if (matrix.isPresent()) {
            throw matrix.get().error(WEIGHTS + " contradicts EDGE_WEIGHT_TYPE " + metric + "; a matrix needs EXPLICIT");
        }
        double[][] points = points(COORDINATES, cities, metric, warnings);
        Line heading = file.requiredHeading(COORDINATES);
        TravellingSalesman instance = heading.blame(() -> TravellingSalesman.ofPoints(points, metric));
        if (roundingSwampsDistances(instance, points)) {
            heading.placing(warnings)
                    .accept(metric + " rounds each distance to a whole number, and these points are so close that few"
                            + " differences are left, or none; multiply the coordinates by 1000, or give them as a CSV"
                            + " table, whose distances are not rounded");
        }
        return reading(instance, metric.name(), metric == Metric.GEO ? onTheGlobe(points) : Cities.at(points));
    }

    /** Neighbours among n points that span d are about d/√n apart. */
    private static boolean roundingSwampsDistances(TravellingSalesman instance, double[][] points) {
        return IntStream.range(1, points.length).allMatch(city -> instance.units(0, city) <= Math.sqrt(points.length))
                && Arrays.stream(points).flatMapToDouble(Arrays::stream).anyMatch(value -> value != Math.rint(value));
    }

    /** GEO gives latitude and then longitude, each as degrees and minutes, DDD.MM. */
    private static Cities onTheGlobe(double[][] points) {
        DoubleUnaryOperator degrees = value -> value + (value % 1) * 2 / 3;
        return Cities.at(Arrays.stream(points)
                        .map(point -> new double[] {degrees.applyAsDouble(point[1]), degrees.applyAsDouble(point[0])})
                        .toArray(double[][]::new))
                .onTheGlobe();
    }

    /** Beside a matrix, coordinates serve only for drawing, so faulty ones are no reason to refuse the file. */
    private Cities displayed(int cities) {
        try {
            String section = file.heading(DISPLAY).isPresent() ? DISPLAY : COORDINATES;
            return Cities.at(points(section, cities, Metric.EUC_2D, warning -> {}));
        } catch (BadInputException e) {
            return Cities.UNKNOWN;
        }
    }

    private <T> T named(T[] choices, String keyword, String others) {
        Line line = file.value(keyword).orElseThrow(() -> file.missing(keyword));
        List<String> names = Arrays.stream(choices).map(Object::toString).toList();
        if (!names.contains(line.text())) {
            throw line.error(keyword + " " + Line.quote(line.text()) + " is not supported here; use one of " + others
                    + String.join(", ", names));
        }
        return choices[names.indexOf(line.text())];
    }

    private TravellingSalesman explicit(int cities) {
        MatrixFormat format = named(MatrixFormat.values(), "EDGE_WEIGHT_FORMAT", "");
        Line heading = file.requiredHeading(WEIGHTS);
        NumberList numbers = new NumberList(heading);
        file.linesOf(WEIGHTS).forEach(numbers::addAll);
        numbers.requireExactly(format.entries(cities), format + " with DIMENSION " + cities);
        format.opposite()
                .filter(other -> other.rowLengths(cities)
                                .equals(file.linesOf(WEIGHTS)
                                        .map(line -> line.words().size())
                                        .toList())
                        || (other.hasZeroDiagonal(numbers, cities) && !format.hasZeroDiagonal(numbers, cities)))
                .ifPresent(other -> heading.placing(warnings)
                        .accept("read as " + format + ", as declared, but the numbers are laid out as " + other
                                + "; correct EDGE_WEIGHT_FORMAT if that is meant"));
        double[][] matrix = format.unpack(numbers, cities);
        for (int row = 0; row < cities && type.equals("TSP"); row++) {
            for (int column = 0; column < row; column++) {
                if (matrix[row][column] != matrix[column][row]) {
                    throw numbers.lineOf(row * cities + column)
                            .error("TYPE is TSP, but the matrix is asymmetric: " + (row + 1) + " to " + (column + 1)
                                    + " is "
                                    + Numbers.text(matrix[row][column]) + " and the way back "
                                    + Numbers.text(matrix[column][row]) + "; use TYPE: ATSP");
                }
            }
        }
        return heading.blame(() -> TravellingSalesman.of(matrix, heading.placing(warnings)));
    }

    private double[][] points(String section, int cities, Metric metric, Consumer<String> notes) {
        List<Line> lines = file.linesOf(section).limit(cities + 1L).toList();
        for (Line line : lines) {
            List<String> words = line.words();
            words.forEach(line::real);
            if (words.size() != metric.dimensions() + 1) {
                throw line.error(metric + " needs a city's number and " + metric.dimensions()
                        + " coordinates, but this line has " + words.size() + " numbers");
            }
        }
        if (lines.size() != cities) {
            Line last = lines.isEmpty() ? file.requiredHeading(section) : lines.get(lines.size() - 1);
            throw last.error(
                    lines.size() < cities
                            ? "too few cities: DIMENSION is " + cities + ", but there are " + lines.size()
                            : "too many cities: DIMENSION is " + cities);
        }
        int first = lines.get(0).words().get(0).equals("0") ? 0 : 1;
        if (first == 0) {
            lines.get(0).placing(notes).accept("the cities are numbered from 0 here; tours number them from 1");
        }
        double[][] points = new double[cities][];
        for (Line line : lines) {
            List<String> words = line.words();
            int city = line.whole(words.get(0), "a city's number", first, cities - 1 + first);
            if (points[city - first] != null) {
                throw line.error("city " + city + " appears twice");
            }
            points[city - first] =
                    words.stream().skip(1).mapToDouble(line::real).toArray();
        }
        return points;
    }
}
