package io.github.antproof.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table with a row for each point. This class finds the columns that hold the coordinates. */
final class PointsReader implements FormatReader {
    private static final List<Pattern> PLANE = List.of(axis("x|easting"), axis("y|northing"), axis("z"));
    private static final List<Pattern> GLOBE = List.of(axis("lon|lng|long|longitude"), axis("lat|latitude"));
    private static final Pattern OF_ANOTHER_PROBLEM =
            Pattern.compile("(?i)from|to|source|target|destination|dist(ance)?|cost|(profit|weight|capacity)s?");

    private final ProblemTable table;
    private final CsvSheet sheet;

    PointsReader(ProblemTable table) {
        this.table = table;
        // Data frames without column names are saved under such a header.
        List<String> top = table.sheet().body().get(0).cells();
        boolean numbered = top.equals(List.of("", "0", "1")) || top.equals(List.of("", "1", "2"));
        sheet = numbered && table.sheet().body().size() > 1 ? table.sheet().withFirstRowAsHeader() : table.sheet();
    }

    /** Matches such names as "x", "# x", "X (km)", "x_coord" and "pos.x". */
    private static Pattern axis(String names) {
        String affix = "(coord(inate)?s?|koord(inate)?|pos(ition)?|k?m|deg)";
        return Pattern.compile(
                "[#\\s]*+(" + affix + "[ _.-]?)?(" + names + ")([ _.-]?" + affix + ")?\\.?\\s*+([(\\[].*)?");
    }

    static boolean namesAxes(List<String> names) {
        return List.of(PLANE, GLOBE).stream()
                .anyMatch(axes -> axes.stream()
                        .limit(2)
                        .allMatch(axis -> called(names, axis).size() == 1));
    }

    private static List<Integer> called(List<String> names, Pattern axis) {
        return IntStream.range(0, names.size())
                .filter(column ->
                        axis.matcher(names.get(column).toLowerCase(Locale.ROOT)).matches())
                .boxed()
                .toList();
    }

    /** The columns that the header calls by these names. */
    private Optional<List<Integer>> named(List<Pattern> axes) {
        List<Integer> columns = new ArrayList<>();
        List<String> names = sheet.header().map(CsvRow::cells).orElse(List.of());
        for (Pattern axis : axes) {
            List<Integer> found = called(names, axis);
            if (found.size() > 1) {
                throw sheet.header()
                        .orElseThrow()
                        .line()
                        .error("two columns name one coordinate: " + Line.quote(names.get(found.get(0))) + " and "
                                + Line.quote(names.get(found.get(1))));
            }
            if (found.isEmpty()) {
                break;
            }
            columns.addAll(found);
        }
        return columns.size() >= 2 ? Optional.of(columns) : Optional.empty();
    }

    private Optional<List<Integer>> named() {
        return named(PLANE).or(() -> named(GLOBE));
    }

    private List<Integer> numericColumns() {
        return IntStream.range(0, sheet.width())
                .filter(column -> !sheet.holdsNames(column)
                        && sheet.column(column).stream().anyMatch(CsvRow::isNumeric))
                .boxed()
                .toList();
    }

    /** Without a telling header, just two columns of numbers are coordinates, perhaps after one that counts the rows. */
    private Optional<List<Integer>> unnamed() {
        List<Integer> columns = numericColumns();
        boolean counted = columns.size() == 3 && CsvRow.counts(sheet.column(columns.get(0)));
        return Optional.of(counted ? columns.subList(1, 3) : columns).filter(axes -> axes.size() == 2);
    }

    @Override
    public Resemblance resemblance() {
        Optional<List<Integer>> named = named();
        if (named.isPresent()) {
            return mayBeMatrix(named.get()) ? Resemblance.LIKELY : Resemblance.CERTAIN;
        }
        CsvRow top = sheet.body().get(0);
        if (unnamed().isEmpty()
                || (top.filledCells().equals(sheet.column(0))
                        && CsvMatrix.of(sheet.body()).isPresent())) {
            return Resemblance.FAINT;
        }
        boolean spaced = table.delimiter() == ' '
                || (table.delimiter() == '\t' && !table.source().isTabbedTable());
        boolean opensWithCount = top.filledCells().size() == 2 && Line.count(top.cell(0)) > 0;
        return spaced && opensWithCount && table.count().isEmpty() ? Resemblance.POSSIBLE : Resemblance.LIKELY;
    }

    /** Cities may be called x and y. Points have zeros along the diagonal by chance, but hardly with symmetry. */
    private boolean mayBeMatrix(List<Integer> axes) {
        List<CsvRow> rows = sheet.body();
        List<String> names = sheet.column(0);
        if (names.stream().noneMatch(CsvRow::isNumeric)
                && sheet.header().orElseThrow().cells().containsAll(names)) {
            return true;
        }
        return rows.size() == sheet.width()
                && rows.stream().allMatch(CsvRow::hasNumber)
                && CsvMatrix.of(rows).isPresent()
                && ((sheet.width() > axes.size() && !CsvRow.counts(names))
                        || IntStream.range(0, rows.size())
                                .allMatch(row -> rows.get(row).cells().equals(sheet.column(row))));
    }

    @Override
    public ProblemReading read(Remarks remarks) {
        Optional<List<Integer>> named = named();
        named.ifPresent(axes -> requireNoStrayCells());
        List<Integer> columns = named.orElseGet(() -> guessed(remarks));
        CsvPoints points = new CsvPoints(table, sheet, columns);
        if (named.isEmpty() || named(PLANE).isPresent()) {
            return points.read(remarks);
        }
        sheet.header()
                .orElseThrow()
                .line()
                .placing(remarks)
                .accept("latitude and longitude are taken as plane coordinates, not as places on the globe");
        ProblemReading reading = points.read(remarks);
        return new ProblemReading(
                reading.instance(), reading.takenFor(), reading.cities().onTheGlobe());
    }

    private void requireNoStrayCells() {
        int named = sheet.header().orElseThrow().cells().size();
        for (CsvRow row : sheet.body()) {
            if (row.cells().stream().skip(named).anyMatch(cell -> !cell.isEmpty())) {
                throw row.line()
                        .error("too many cells: the header has " + named
                                + "; a name or number that holds the delimiter needs quotes");
            }
        }
    }

    private List<Integer> guessed(Remarks remarks) {
        List<Integer> columns = unnamed()
                .or(() -> Optional.of(numericColumns()).filter(all -> remarks.settled() && all.size() == 3))
                .orElseThrow(table::misfit);
        // A header that calls the columns something else may mean it.
        sheet.header().filter(header -> !header.hasNumber()).ifPresent(header -> {
            List<String> names = header.only(columns).cells();
            String both = "the columns " + Line.quote(names.get(0)) + " and " + Line.quote(names.get(1));
            if (!remarks.settled() && names.stream().anyMatch(OF_ANOTHER_PROBLEM.asMatchPredicate())) {
                throw header.line()
                        .error(both + " suggest a list of edges or knapsack items; if they"
                                + " are coordinates, say so with " + Format.POINTS.asSetting());
            }
            remarks.doubt(header.line(), both + " are read as x and y", Format.POINTS);
        });
        return columns;
    }
}
