package io.github.antproof.format;

import io.github.antproof.problem.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;

/** A delimited file's non-empty rows, and the delimiter that it turned out to have. */
record CsvRows(char delimiter, List<CsvRow> rows) {
    /** In order of preference: a comma may be part of a number, and the others cannot. */
    private static final String DELIMITERS = ";\t|,";

    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([;\t|,])");
    private static final Pattern IN_THOUSANDS = Pattern.compile("[+-]?\\d{1,3}( \\d{3})++([.,]\\d++)?");
    /** A line of words alone, or one with several numbers that each have a comma inside, between spaces. */
    private static final Pattern SPACED_DECIMAL_COMMAS =
            Pattern.compile("[^\\d,]*+|[^\\d,]*?([+-]?\\d++,\\d++(\\s++|$)){2,}+");

    private static final int SAMPLE_LINES = 100;

    static CsvRows of(TextFile source) {
        char delimiter = delimiter(source);
        if (delimiter == '\t' && source.text().contains(" ") && mixesTabsAndSpaces(source)) {
            delimiter = ' ';
        }
        if (delimiter == ' ') {
            return new CsvRows(
                    delimiter,
                    source.lines()
                            .map(line -> withinLimit(new CsvRow(line, line.words())))
                            .toList());
        }
        List<CsvRow> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(source.text(), format(delimiter))) {
            for (CSVRecord record : parser) {
                CsvRow row = new CsvRow(
                        new Line(source.name(), line, ""),
                        record.stream().map(String::strip).toList());
                if (!row.filledCells().isEmpty() && !isComment(row, rows)) {
                    rows.add(withinLimit(row));
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw BadInputException.at(source.name(), line, "a quotation mark is opened and not closed");
        }
        return new CsvRows(delimiter, rows);
    }

    private static CsvRow withinLimit(CsvRow row) {
        if (row.cells().size() > Limits.MATRIX_CITIES + 1 && row.numericColumns().length > Limits.MATRIX_CITIES + 1) {
            throw TableSize.pastLimit(row.line());
        }
        return row;
    }

    /** Whether spaces part numbers in some places, as tabs do in others. A space may also part thousands. */
    private static boolean mixesTabsAndSpaces(TextFile source) {
        List<Line> lines = source.lines()
                .filter(line -> line.words().stream().anyMatch(Line::isNumber))
                .toList();
        boolean even =
                lines.stream().map(line -> line.words().size()).distinct().count() == 1;
        boolean bare = lines.stream().allMatch(line -> line.words().stream().allMatch(Line::isNumber));
        return (even || bare)
                && lines.stream()
                        .anyMatch(line -> Stream.of(StringUtils.split(line.text(), '\t'))
                                .map(String::strip)
                                .filter(cell -> cell.contains(" ") && CsvRow.isNumeric(cell.replace("-", "")))
                                .anyMatch(cell -> !IN_THOUSANDS.matcher(cell).matches()
                                        || (even && !line.text().contains("\t"))));
    }

    /** A '#' may also begin the header, a city's name such as "#5", or a spreadsheet's error. */
    private static boolean isComment(CsvRow row, List<CsvRow> before) {
        if (row.hasNumber()) {
            return row.cell(0).startsWith("# ");
        }
        return row.cell(0).startsWith("#")
                && !before.isEmpty()
                && before.get(before.size() - 1).hasNumber();
    }

    private static CSVFormat format(char delimiter) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
    }

    /** The one that sets the most numbers free, or a space if none does. */
    private static char delimiter(TextFile source) {
        Matcher declared = DECLARED.matcher(source.text());
        if (declared.lookingAt()) {
            return declared.group(1).charAt(0);
        }
        String sample = source.text()
                .lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_LINES)
                .collect(Collectors.joining("\n"));
        char best = ' ';
        long most = 0;
        for (int index = 0; index < DELIMITERS.length(); index++) {
            long numbers = numbersSetFree(sample, DELIMITERS.charAt(index));
            if (numbers > most) {
                most = numbers;
                best = DELIMITERS.charAt(index);
            }
        }
        if (best == ','
                && sample.lines()
                        .filter(line -> !line.startsWith("#"))
                        .allMatch(SPACED_DECIMAL_COMMAS.asMatchPredicate())) {
            return ' ';
        }
        // An unclosed quotation mark hides every delimiter; the parser will say where it is.
        return best == ' ' && StringUtils.countMatches(sample, '"') % 2 == 1 && sample.contains(",") ? ',' : best;
    }

    private static long numbersSetFree(String sample, char delimiter) {
        try (CSVParser parser = CSVParser.parse(
                sample, format(delimiter).builder().setLenientEof(true).get())) {
            return parser.stream()
                    .filter(record ->
                            record.stream().filter(cell -> !cell.isBlank()).count() > 1)
                    .flatMap(CSVRecord::stream)
                    .filter(cell -> CsvRow.isNumeric(cell.strip()))
                    .count();
        } catch (IOException e) {
            throw new UncheckedIOException("reading from a string cannot fail", e);
        }
    }
}
