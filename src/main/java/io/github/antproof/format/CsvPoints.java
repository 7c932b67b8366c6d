package io.github.antproof.format;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.tsp.TravellingSalesman;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The points in these columns of a sheet. */
record CsvPoints(ProblemTable table, CsvSheet sheet, List<Integer> columns) {
    private static final Pattern SUMMARY =
            Pattern.compile("(?i)((grand |sub)?totals?|sum|summe|gesamt|mean|average)\\W*+");
    private static final Pattern LABEL = Pattern.compile("(?i)[#\\s]*+(id|name|label|city|node|nr|no)?\\.?");
    private static final int DIGITS_OF_RESIDUE = 9;
    private static final double LARGEST_RESIDUE = 1e-4;

    ProblemReading read(Remarks remarks) {
        checkRows(remarks);
        table.requireCount(sheet.body().size());
        List<CsvRow> rows = sheet.only(columns).body();
        NumberNotation notation = table.notation(rows, remarks);
        double[][] points = rows.stream()
                .map(row -> IntStream.range(0, columns.size())
                        .mapToDouble(axis -> notation.value(row, axis))
                        .toArray())
                .toArray(double[][]::new);
        String words = points.length + " points in " + (columns.size() == 2 ? "the plane" : "space");
        return ProblemReading.of(
                instance(points, remarks),
                Format.POINTS,
                words,
                Cities.at(points).withNames(names()));
    }

    private Instance instance(double[][] points, Remarks remarks) {
        Line start = sheet.start();
        try {
            return start.blame(() -> TravellingSalesman.ofEuclidean(points, start.placing(remarks)));
        } catch (BadInputException e) {
            double[][] rounded = withoutResidue(points);
            Instance instance = start.blame(() -> TravellingSalesman.ofEuclidean(rounded, start.placing(remarks)));
            start.placing(remarks).accept("coordinates that are 0 but for rounding lose their last digits");
            return instance;
        }
    }

    /** What a calculation leaves of 0, such as 9.12345e-9 beside 40, has more decimals than exact sums can hold. */
    private static double[][] withoutResidue(double[][] points) {
        double typical = Arrays.stream(points)
                .mapToDouble(point -> Arrays.stream(point).map(Math::abs).max().orElse(0))
                .sorted()
                .toArray()[points.length / 2];
        BigDecimal scale = new BigDecimal(typical);
        int decimals = DIGITS_OF_RESIDUE - (scale.precision() - scale.scale());
        return Arrays.stream(points)
                .map(point -> Arrays.stream(point)
                        .map(value -> Math.abs(value) >= LARGEST_RESIDUE * typical
                                ? value
                                : new BigDecimal(value)
                                        .setScale(decimals, RoundingMode.HALF_EVEN)
                                        .doubleValue())
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The first column of text, or else a first column that the header does not call anything else. */
    private List<String> names() {
        boolean firstLabels = sheet.header()
                .map(header -> LABEL.matcher(header.cell(0)).matches())
                .orElse(true);
        return IntStream.concat(
                        IntStream.range(0, sheet.width()).filter(sheet::holdsNames),
                        IntStream.of(0).filter(column -> firstLabels))
                .filter(column -> !columns.contains(column))
                .mapToObj(sheet::column)
                .findFirst()
                .orElse(List.of());
    }

    private void checkRows(Remarks remarks) {
        // Under a header every row is a city, and one that lost its numbers must not vanish.
        Optional<CsvRow> empty =
                sheet.entries().stream().filter(row -> !row.hasNumber()).findFirst();
        if (empty.isPresent()) {
            throw noCoordinates(empty.get());
        }
        CsvRow last = sheet.body().get(sheet.body().size() - 1);
        if (last.cells().stream().anyMatch(SUMMARY.asMatchPredicate())) {
            throw last.line().error("the last row looks like a summary and not a city; delete it, or rename the city");
        }
        if (sheet.header().isEmpty()) {
            sheet.above().forEach(row -> checkTitle(row, remarks));
            List<String> first = sheet.body().get(0).only(columns).cells();
            if (table.count().isEmpty() && CsvRow.counts(first)) {
                remarks.doubt(
                        sheet.start(),
                        "this row is read as a city, but may be a header of column numbers; for that, write x,y instead",
                        Format.POINTS);
            }
        }
    }

    /** Without a header, a first city that lost its numbers stands where a title would. */
    private void checkTitle(CsvRow row, Remarks remarks) {
        List<String> coordinates = row.only(columns).cells();
        if (!coordinates.stream().allMatch(CsvRow::isVoid)) {
            return;
        }
        if (!coordinates.contains("")) {
            throw noCoordinates(row);
        }
        if (sheet.width() > columns.size() || coordinates.stream().anyMatch(cell -> !cell.isEmpty())) {
            row.line()
                    .placing(remarks)
                    .accept(
                            "this row is read as a title, and not as a city without coordinates; a header x,y under it would say so");
        }
    }

    private static BadInputException noCoordinates(CsvRow row) {
        return row.line().error("this row has no coordinates: " + Line.quote(String.join(" ", row.cells())));
    }
}
