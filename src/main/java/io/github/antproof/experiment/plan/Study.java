package io.github.antproof.experiment.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A {@code [[study]]} with the defaults filled in; its settings are in the order written. */
record Study(String name, String place, Map<String, Setting> settings) {
    /** How many cells its lists make. */
    double cells() {
        return settings.values().stream()
                .mapToDouble(setting -> setting.values().size())
                .reduce(1, (a, b) -> a * b);
    }

    /** Every combination of the lists; the last one written varies fastest. */
    List<Combination> combinations() {
        List<Map<String, Object>> picks = List.of(Map.of());
        for (Setting setting : settings.values()) {
            picks = picks.stream()
                    .flatMap(picked -> setting.values().stream().map(value -> with(picked, setting.key(), value)))
                    .toList();
        }
        return picks.stream().map(picked -> new Combination(this, picked)).toList();
    }

    private static Map<String, Object> with(Map<String, Object> picked, String key, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(picked);
        more.put(key, value);
        return more;
    }
}
