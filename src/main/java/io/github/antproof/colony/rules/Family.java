package io.github.antproof.colony.rules;

import io.github.antproof.colony.model.Algorithm;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * An entry of the {@code algorithm} key, and how to tune it to a cell.
 *
 * @param title its name in full
 * @param options its own keys
 * @param unusedKeys given the keys that are set, the common ones for which it has no use, each with the reason
 */
public record Family(
        String name,
        String title,
        List<Option> options,
        Function<Tuning, Algorithm> tune,
        Function<Set<String>, Map<String, String>> unusedKeys,
        boolean takesCap) {
    static Family of(String name, String title, List<Option> options, Function<Tuning, Algorithm> tune) {
        return new Family(name, title, options, tune, set -> Map.of(), false);
    }

    Family ignoring(Function<Set<String>, Map<String, String>> keys) {
        return new Family(name, title, options, tune, keys, takesCap);
    }

    /** Lets it take the key {@code tau_max}. */
    Family withCap() {
        return new Family(name, title, options, tune, unusedKeys, true);
    }

    public boolean takes(String key) {
        return options.stream().anyMatch(option -> option.key().equals(key));
    }
}
