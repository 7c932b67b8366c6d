package io.github.antproof.report.read;

import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.text.Rounding;
import io.github.antproof.report.text.Symbols;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A row of cells.csv, and the names by which tables and legends call it.
 *
 * @param label what sets the cell apart within its study, as markup such as "ρ = 0.1, ants = 5"; may be empty
 */
public record CellRow(int number, TableRow row, String study, String label) {
    private static final Pattern NEXT_SETTING = Pattern.compile(" (?=[a-z][a-z_0-9]*=)");
    private static final Set<String> SELF_EXPLAINING = Set.of("problem", "algorithm");
    private static final int LONGEST_NAME = 48;

    static CellRow of(TableRow row) {
        return new CellRow((int) row.number("cell"), row, row.text("study"), label(row, Set.of()));
    }

    public String shortStudy() {
        return Markup.shortened(study(), LONGEST_NAME);
    }

    /** The problem without its folders. */
    public String problem() {
        return withoutFolders(row.text("problem"));
    }

    public String algorithm() {
        return row.text("algorithm");
    }

    public String labelWithout(Set<String> keys) {
        return label(row, keys);
    }

    private static String label(TableRow row, Set<String> keys) {
        StringJoiner label = new StringJoiner(", ");
        for (String setting : NEXT_SETTING.split(row.text("label"), -1)) {
            int equals = setting.indexOf('=');
            String key = setting.substring(0, Math.max(0, equals));
            String value = setting.substring(equals + 1);
            if (!setting.isEmpty() && !keys.contains(key)) {
                label.add(
                        key.isEmpty() || SELF_EXPLAINING.contains(key)
                                ? withoutFolders(value)
                                : Symbols.of(key) + " = "
                                        + (Rounding.isNumber(value) ? Markup.number(Rounding.full(value)) : value));
            }
        }
        return label.toString();
    }

    /** Study and label: what sets the cell apart within the experiment. */
    public String name() {
        return label.isEmpty() ? shortStudy() : shortStudy() + ": " + label;
    }

    /** Study, problem and the rest of the label but for these keys: a title for a figure that stands alone. */
    public String nameWithProblem(Set<String> without) {
        String rest = labelWithout(
                Stream.concat(without.stream(), Stream.of("problem")).collect(Collectors.toSet()));
        return shortStudy() + ": " + problem() + (rest.isEmpty() ? "" : ", " + rest);
    }

    public String heading() {
        return "Cell " + number + ", " + name();
    }

    private static String withoutFolders(String path) {
        return Markup.shortened(path.substring(path.lastIndexOf('/') + 1), LONGEST_NAME);
    }
}
