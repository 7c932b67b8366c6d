package io.github.antproof.format;

import io.github.antproof.problem.Instance;
import io.github.antproof.problem.numbers.Numbers;
import io.github.antproof.problem.tsp.Metric;
import io.github.antproof.problem.tsp.TravellingSalesman;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** TSPLIB95 files of type TSP and ATSP. */
final class TsplibReader {
    private static final String COORDINATES = "NODE_COORD_SECTION";
    private static final String WEIGHTS = "EDGE_WEIGHT_SECTION";
    private static final Set<String> SECTIONS = Set.of(COORDINATES, WEIGHTS, "DISPLAY_DATA_SECTION", "TOUR_SECTION");

    private final TsplibFile file;
    private final Consumer<String> warnings;
    private final String type;

    private TsplibReader(TsplibFile file, Consumer<String> warnings) {
        this.file = file;
        this.warnings = warnings;
        type = file.value("TYPE").map(Line::text).orElse("");
    }

    static Instance read(TextFile source, Consumer<String> warnings) {
        TsplibReader reader = new TsplibReader(TsplibFile.of(source, warnings), warnings);
        reader.refuseOtherProblems();
        TravellingSalesman instance = reader.instance();
        return reader.type.equals("ATSP") ? instance.directed() : instance;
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

    private TravellingSalesman instance() {
        Line dimension = file.dimension().orElseThrow(() -> file.missing("DIMENSION"));
        int cities = dimension.whole(dimension.text(), "DIMENSION", 3, Limits.CITIES);
        Optional<Line> weightType = file.value("EDGE_WEIGHT_TYPE");
        if (weightType
                .map(line -> line.text().equals("EXPLICIT"))
                .orElse(file.heading(WEIGHTS).isPresent())) {
            return explicit(dimension.whole(dimension.text(), "the DIMENSION of a matrix", 3, Limits.MATRIX_CITIES));
        }
        Metric metric = named(Metric.values(), "EDGE_WEIGHT_TYPE", "EXPLICIT, ");
        Optional<Line> matrix = file.heading(WEIGHTS);
        if (matrix.isPresent()) {
            throw matrix.get().error(WEIGHTS + " contradicts EDGE_WEIGHT_TYPE " + metric + "; a matrix needs EXPLICIT");
        }
        double[][] points = points(cities, metric);
        return file.requiredHeading(COORDINATES).blame(() -> TravellingSalesman.ofPoints(points, metric));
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

    private double[][] points(int cities, Metric metric) {
        List<Line> lines = file.linesOf(COORDINATES).limit(cities + 1L).toList();
        for (Line line : lines) {
            List<String> words = line.words();
            words.forEach(line::real);
            if (words.size() != metric.dimensions() + 1) {
                throw line.error(metric + " needs a city's number and " + metric.dimensions()
                        + " coordinates, but this line has " + words.size() + " numbers");
            }
        }
        if (lines.size() != cities) {
            Line last = lines.isEmpty() ? file.requiredHeading(COORDINATES) : lines.get(lines.size() - 1);
            throw last.error(
                    lines.size() < cities
                            ? "too few cities: DIMENSION is " + cities + ", but there are " + lines.size()
                            : "too many cities: DIMENSION is " + cities);
        }
        int first = lines.get(0).words().get(0).equals("0") ? 0 : 1;
        if (first == 0) {
            lines.get(0).placing(warnings).accept("the cities are numbered from 0 here; tours number them from 1");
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
