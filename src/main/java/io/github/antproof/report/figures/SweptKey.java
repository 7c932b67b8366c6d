package io.github.antproof.report.figures;

import io.github.antproof.report.chart.Axis;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.text.Rounding;
import io.github.antproof.report.text.Symbols;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A key that takes several values among some cells.
 *
 * @param samples a cell for each value, in the order of the values if they are numbers, or else as they were written
 */
record SweptKey(String name, List<CellRow> samples) {
    static final String PROBLEM = "problem";
    static final String ALGORITHM = "algorithm";

    /** In the order of the experiment file. */
    static List<SweptKey> of(List<CellRow> cells) {
        return cells.stream()
                .flatMap(cell -> cell.settings().keySet().stream())
                .distinct()
                .map(name -> of(name, cells))
                .filter(key -> key.samples.size() > 1)
                .toList();
    }

    private static SweptKey of(String name, List<CellRow> cells) {
        List<CellRow> users =
                cells.stream().filter(cell -> cell.settings().containsKey(name)).toList();
        SweptKey key = new SweptKey(
                name,
                Groups.by(users, cell -> cell.settings().get(name)).stream()
                        .map(same -> same.get(0))
                        .toList());
        return key.numeric()
                ? new SweptKey(
                        name,
                        key.samples.stream()
                                .sorted(Comparator.comparingDouble(key::number))
                                .toList())
                : key;
    }

    /** The combinations of these keys, each with its cells. A cell with no use for a key is in all that it fits. */
    static List<List<CellRow>> combinations(List<CellRow> cells, List<SweptKey> keys) {
        Function<CellRow, Set<List<String>>> values = cell -> keys.stream()
                .filter(key -> key.usedBy(cell))
                .map(key -> List.of(key.name, key.text(cell)))
                .collect(Collectors.toSet());
        Map<Set<List<String>>, List<CellRow>> groups =
                cells.stream().collect(Collectors.groupingBy(values, LinkedHashMap::new, Collectors.toList()));
        List<Set<List<String>>> partial = groups.keySet().stream()
                .filter(some -> some.size() < keys.size()
                        && groups.keySet().stream()
                                .anyMatch(more -> more.size() > some.size() && more.containsAll(some)))
                .toList();
        return groups.keySet().stream()
                .filter(full -> !partial.contains(full))
                .map(full -> Stream.concat(Stream.of(full), partial.stream().filter(full::containsAll))
                        .flatMap(some -> groups.getOrDefault(some, List.of()).stream())
                        .toList())
                .toList();
    }

    /** Names one of the {@link #combinations}, with its problem if it has only one. */
    static String title(List<CellRow> combination, List<SweptKey> keys) {
        CellRow first = combination.get(0);
        Stream<String> problem =
                Groups.by(combination, CellRow::problem).size() == 1 ? Stream.of(first.problem()) : Stream.empty();
        return Stream.concat(
                        problem,
                        keys.stream()
                                .filter(key -> !key.is(PROBLEM) && key.usedBy(first))
                                .map(key -> first.setting(key.name)))
                .collect(Collectors.joining(", "));
    }

    boolean is(String key) {
        return name.equals(key);
    }

    /** Whether its values lie on a scale. */
    boolean numeric() {
        return !is("seed")
                && !is("target")
                && !is("sources")
                && !is(PROBLEM)
                && samples.stream().allMatch(cell -> Rounding.isNumber(text(cell)));
    }

    boolean usedBy(CellRow cell) {
        return cell.settings().containsKey(name);
    }

    double number(CellRow cell) {
        return Rounding.value(text(cell));
    }

    /** Which of its values the cell has; −1 if it has no use for the key. */
    int index(CellRow cell) {
        return IntStream.range(0, samples.size())
                .filter(index -> text(samples.get(index)).equals(text(cell)))
                .findFirst()
                .orElse(-1);
    }

    /** Its values on a scale, if it is {@link #numeric}. */
    Axis scale() {
        return Axis.fitting(title(), samples.stream().mapToDouble(this::number))
                .markedAt(samples.stream().mapToDouble(this::number));
    }

    Axis categories() {
        return Axis.of(title(), samples.stream().map(cell -> cell.value(name)).toList());
    }

    String title() {
        return is(PROBLEM) || is(ALGORITHM) ? "" : is("rho") ? "evaporation rate ρ" : Symbols.of(name);
    }

    private String text(CellRow cell) {
        return cell.settings().getOrDefault(name, "");
    }
}
