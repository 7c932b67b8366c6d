package io.github.antproof.experiment.plan;

import io.github.antproof.claims.Claim;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A {@code [[study]]} with the defaults filled in; its settings are in the order written.
 *
 * @param paired the keys whose lists have a value for each problem, and sweep nothing
 * @param standalone whether it stands for problems that were named on the command line, without an experiment file
 * @param claims those that it may name: the built-in ones, and the file's own
 */
record Study(
        String name,
        String place,
        Map<String, Setting> settings,
        Set<String> paired,
        boolean standalone,
        List<Claim> claims) {
    /** The settings whose lists are crossed. */
    List<Setting> swept() {
        return settings.values().stream()
                .filter(setting -> setting.values().size() > 1 && !paired.contains(setting.key()))
                .toList();
    }

    /** How many cells its lists make. */
    double cells() {
        return swept().stream().mapToDouble(setting -> setting.values().size()).reduce(1, (a, b) -> a * b);
    }

    /** Every combination of the lists; the last one written varies fastest. */
    List<Combination> combinations() {
        List<Map<String, Integer>> picks = List.of(Map.of());
        for (Setting setting : swept()) {
            picks = picks.stream()
                    .flatMap(picked -> IntStream.range(0, setting.values().size())
                            .mapToObj(index -> with(picked, setting.key(), index)))
                    .toList();
        }
        return picks.stream().map(this::combination).toList();
    }

    private Combination combination(Map<String, Integer> picked) {
        Map<String, Object> values = new LinkedHashMap<>();
        settings.forEach((key, setting) ->
                values.put(key, setting.values().get(picked.getOrDefault(paired.contains(key) ? "problem" : key, 0))));
        return new Combination(this, values);
    }

    private static Map<String, Integer> with(Map<String, Integer> picked, String key, int index) {
        Map<String, Integer> more = new LinkedHashMap<>(picked);
        more.put(key, index);
        return more;
    }
}
