package io.github.antproof.report.read;

import io.github.antproof.colony.rules.Families;
import io.github.antproof.colony.rules.Family;
import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.text.Rounding;
import io.github.antproof.report.text.Symbols;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A row of cells.csv, and the names by which tables and legends call it.
 *
 * @param settings the swept keys of its study with their values here, in the order of the experiment file
 */
public record CellRow(int number, TableRow row, String study, Map<String, String> settings) {
    private static final Set<String> SELF_EXPLAINING = Set.of("problem", "algorithm", Settings.WHOLE_LABEL);
    private static final int LONGEST_NAME = 48;

    static List<CellRow> of(List<TableRow> rows) {
        Map<String, Function<TableRow, Map<String, String>>> readers =
                Groups.by(rows, row -> row.text("study")).stream()
                        .collect(Collectors.toMap(study -> study.get(0).text("study"), Settings::of));
        return rows.stream()
                .map(row -> new CellRow(
                        (int) row.number("cell"),
                        row,
                        row.text("study"),
                        readers.getOrDefault(row.text("study"), none -> Map.of())
                                .apply(row)))
                .toList();
    }

    public String shortStudy() {
        return Markup.shortened(study(), LONGEST_NAME);
    }

    /** The problem without its folders. */
    public String problem() {
        return withoutFolders(row.text("problem"));
    }

    /** Cells of one group and problem are compared. */
    public String group() {
        return row.has("group") ? row.text("group") : study;
    }

    /** As the experiment file names it, such as {@code mmas}. */
    public String algorithm() {
        return row.text("algorithm");
    }

    /** In full, as markup. */
    public String algorithmName() {
        String name = row.has("algorithm_name")
                ? row.text("algorithm_name")
                : Families.named(algorithm()).map(Family::title).orElse(algorithm());
        return Symbols.subscripted(Markup.shortened(name, 2 * LONGEST_NAME));
    }

    /** What sets the cell apart within its study, as markup such as "ρ = 0.1, ants = 5"; may be empty. */
    public String label() {
        return labelWithout(Set.of());
    }

    public String labelWithout(Set<String> keys) {
        return settings.keySet().stream()
                .filter(key -> !keys.contains(key))
                .map(this::setting)
                .collect(Collectors.joining(", "));
    }

    /** One swept key with its value, as markup such as "ρ = 0.1". */
    public String setting(String key) {
        return SELF_EXPLAINING.contains(key) ? value(key) : Symbols.of(key) + " = " + value(key);
    }

    /** The value of a swept key, as markup; empty if the cell has no use for the key. */
    public String value(String key) {
        String value = settings.getOrDefault(key, "");
        return switch (key) {
            case "problem" -> problem();
            case "algorithm" -> algorithmName();
            default -> Rounding.isNumber(value) ? Markup.number(Rounding.full(value)) : value;
        };
    }

    /** Study and label: what sets the cell apart within the experiment. */
    public String name() {
        String label = label();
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
