package io.github.antproof.report.export;

import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.problem.Instance;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Cells in IOHprofiler's terms. An algorithm is a study's setting, whatever the problem. A function is an instance, or a
 * kind of bit string with its lengths as dimensions.
 */
final class IohLayout {
    private static final Set<String> SCALABLE = Set.of("onemax", "leadingones", "needle", "trap");
    private static final Set<String> NOT_IN_NAME = Set.of("problem", "optimum", "algorithm");
    private static final int LONGEST_FILE_NAME = 60;

    /** An algorithm or a function. Its number, from 1, keeps files apart whose names would be alike. */
    record Named(int number, String name) {
        /** Only letters, digits and a few signs, so that no name can lead out of a folder. */
        String stem() {
            String safe = name.replaceAll("[^A-Za-z0-9.=]+", "-").replaceAll("\\.{2,}", "-");
            return number + "_"
                    + safe.substring(0, Math.min(LONGEST_FILE_NAME, safe.length()))
                            .replaceAll("^[-.]+|[-.]+$", "");
        }
    }

    /** What one JSON file describes: one algorithm on one function, with a cell for each dimension. */
    record Index(Named algorithm, Named function, Map<Integer, PlannedCell> byDimension) {}

    private final Map<Object, Named> algorithms = new LinkedHashMap<>();
    private final Map<Object, Named> functions = new LinkedHashMap<>();
    private final Map<List<Named>, Index> indexes = new LinkedHashMap<>();

    private IohLayout() {}

    static List<Index> of(List<PlannedCell> cells) {
        boolean severalStudies =
                cells.stream().map(PlannedCell::study).distinct().count() > 1;
        IohLayout layout = new IohLayout();
        for (PlannedCell cell : cells) {
            String name = (severalStudies ? cell.study() + ": " : "") + setting(cell);
            if (!layout.place(cell, name)) {
                // The same instance is listed twice.
                layout.place(cell, name + " (cell " + cell.number() + ")");
            }
        }
        return new ArrayList<>(layout.indexes.values());
    }

    private boolean place(PlannedCell cell, String algorithmName) {
        Instance instance = cell.setup().instance();
        Named algorithm = named(algorithms, algorithmName, algorithmName);
        Named function = SCALABLE.contains(instance.kind())
                ? named(functions, instance.kind(), instance.kind())
                : named(
                        functions,
                        instance.fingerprint(),
                        cell.written().problem().replaceFirst(".*[/\\\\]", ""));
        Index index = indexes.computeIfAbsent(
                List.of(algorithm, function), key -> new Index(algorithm, function, new TreeMap<>()));
        return index.byDimension.putIfAbsent(instance.size(), cell) == null;
    }

    private static Named named(Map<Object, Named> known, Object key, String name) {
        int number = known.size() + 1;
        return known.computeIfAbsent(key, unknown -> new Named(number, name));
    }

    private static String setting(PlannedCell cell) {
        return cell.written().algorithm()
                + cell.written().settings().entrySet().stream()
                        .filter(setting -> !NOT_IN_NAME.contains(setting.getKey()))
                        .map(setting -> " " + setting.getKey() + "=" + setting.getValue())
                        .collect(Collectors.joining());
    }
}
