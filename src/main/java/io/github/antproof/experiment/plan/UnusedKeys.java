package io.github.antproof.experiment.plan;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** A key that no cell uses is most likely a slip. In a study it is refused; among the defaults it gets a warning. */
final class UnusedKeys {
    private UnusedKeys() {}

    static void report(List<Combination> cells, Consumer<String> warnings) {
        Map<Setting, String> ignored = new LinkedHashMap<>();
        Set<Setting> used = new HashSet<>();
        for (Combination cell : cells) {
            cell.study().settings().forEach((key, setting) -> {
                String why = cell.ignored().get(key);
                if (why == null) {
                    used.add(setting);
                } else {
                    ignored.putIfAbsent(setting, why);
                }
            });
        }
        ignored.keySet().removeAll(used);
        ignored.forEach((setting, why) -> {
            String cause = setting.key() + " has no effect here: " + why;
            if (refused(setting)) {
                throw setting.error(cause);
            }
            warnings.accept(setting.place() + ": " + cause);
        });
    }

    private static boolean refused(Setting setting) {
        return switch (setting.key()) {
            // A floor that is asked for and not applied would mislead; one of 0 asks for nothing.
            case "tau_min" -> !setting.values().equals(List.of(0.0));
            case "tau_0" -> false;
            default -> !setting.inherited();
        };
    }
}
