package io.github.antproof.format;

import io.github.antproof.problem.Instance;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads a problem from a TSPLIB, QAPLIB, knapsack, DIMACS or CSV file. The content tells which it is. */
public final class ProblemFiles {
    private static final Pattern COUNT = Pattern.compile("\\+?0*+[1-9]\\d*+");

    private ProblemFiles() {}

    public static Instance read(String name, byte[] content, Consumer<String> warnings) {
        return read(name, content, Format.AUTO, Route.DEFAULT, warnings).instance();
    }

    /**
     * Reads an instance, or refuses the file in one line that names the place and the cause.
     *
     * @param name for messages; its extension matters only where bare numbers could be a table or something else
     * @param warnings receives a line for each oddity that does not prevent reading
     */
    public static Reading read(String name, byte[] content, Format format, Route route, Consumer<String> warnings) {
        Instance instance = read(name, content, route, warnings);
        return Reading.of(instance, format, "a problem of the kind " + instance.kind(), Cities.UNKNOWN);
    }

    static Instance read(String name, byte[] content, Route route, Consumer<String> warnings) {
        return Limits.withinHeap(name, () -> {
            TextFile source = TextFile.of(name, content);
            if (DimacsReader.recognises(source)) {
                return DimacsReader.read(source, route, warnings);
            }
            if (TsplibFile.recognises(source)) {
                return TsplibReader.read(source, warnings);
            }
            return opensWithCount(source) ? counted(source, warnings) : CsvReader.read(source, warnings);
        });
    }

    private static boolean opensWithCount(TextFile source) {
        List<String> words = source.first().words();
        return COUNT.matcher(words.get(0)).matches()
                && (words.size() == 1
                        || (words.size() == 2 && Line.isNumber(words.get(1).replace(',', '.'))));
    }

    /** A file that fits no form goes to the reader of the nearest, so that a damaged one is never read as another. */
    private static Instance counted(TextFile source, Consumer<String> warnings) {
        List<String> header = source.first().words();
        double size = Double.parseDouble(header.get(0));
        long lines = source.lines().count() - 1;
        long words =
                source.lines().skip(1).mapToLong(line -> line.words().size()).sum();
        long pairs =
                source.lines().skip(1).filter(line -> line.words().size() == 2).count();
        boolean wholeQap = (double) words == 2 * size * size;
        boolean tabbedTable = source.isNamedAsTable() && source.last().text().contains("\t");
        if (header.size() == 1) {
            boolean delimited = source.lines()
                    .anyMatch(line -> line.text().contains(",") || line.text().contains(";"));
            return !wholeQap && (delimited || tabbedTable)
                    ? CsvReader.read(source, warnings)
                    : QaplibReader.read(source, warnings);
        }
        boolean wholeKnapsack = (double) pairs == size && pairs == lines;
        if (tabbedTable && (pairs == lines || !wholeQap)) {
            return CsvReader.read(source, warnings);
        }
        boolean knapsack = wholeKnapsack || (!wholeQap && 2 * pairs >= lines);
        return knapsack ? KnapsackReader.read(source, warnings) : QaplibReader.read(source, warnings);
    }
}
