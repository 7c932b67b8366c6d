package io.github.antproof.experiment.plan;

import io.github.antproof.format.Route;
import io.github.antproof.problem.BadInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** One value for each key of a study. It notes the keys for which its algorithm or problem has no use. */
final class Combination {
    private final Study study;
    private final Map<String, Object> values;
    private final Map<String, Object> written;
    private final Map<String, String> ignored = new LinkedHashMap<>();

    Combination(Study study, Map<String, Object> values) {
        this.study = study;
        this.values = new LinkedHashMap<>(values);
        written = Map.copyOf(values);
    }

    Study study() {
        return study;
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    <T> Optional<T> get(String key, Class<T> type) {
        return Optional.ofNullable(values.get(key)).map(type::cast);
    }

    String text(String key, String usual) {
        return get(key, String.class).orElse(usual);
    }

    long whole(String key, long usual) {
        return get(key, Long.class).orElse(usual);
    }

    double real(String key, double usual) {
        return get(key, Double.class).orElse(usual);
    }

    boolean flag(String key) {
        return get(key, Boolean.class).orElse(false);
    }

    <T> Optional<List<T>> list(String key, Class<T> type) {
        return values.get(key) instanceof List<?> items
                ? Optional.of(items.stream().map(type::cast).toList())
                : Optional.empty();
    }

    Route route() {
        return new Route(get("sources", String.class), get("target", Long.class));
    }

    void ignore(String key, String why) {
        if (values.remove(key) != null) {
            ignored.put(key, why);
        }
    }

    /** Puts a formula's value in its place. */
    void compute(String key, Object value) {
        values.put(key, value);
    }

    /** The same cell, as far as its keys have values yet. */
    Combination withoutFormulas() {
        Combination known = new Combination(study, values);
        known.values.values().removeIf(value -> value instanceof KeyFormula || value instanceof KeyRange);
        return known;
    }

    /** The keys that were set and not used, each with the reason. */
    Map<String, String> ignored() {
        return ignored;
    }

    /** The values that are used: two combinations that agree in them are one cell. */
    Map<String, Object> used() {
        return values;
    }

    /** What sets this cell apart within its study, by key. */
    Map<String, String> settings() {
        Map<String, String> swept = new LinkedHashMap<>();
        study.swept()
                .forEach(setting -> get(setting.key(), Object.class)
                        .ifPresent(value ->
                                swept.put(setting.key(), Names.show(written.getOrDefault(setting.key(), value)))));
        return swept;
    }

    /** A refusal at the line of the key, or of the study if the key is not set. */
    BadInputException error(String key, String cause) {
        Setting setting = study.settings().get(key);
        return setting != null ? setting.error(cause) : new BadInputException(study.place() + ": " + cause);
    }

    /** Runs a step that may refuse its input, and adds the key's line to the refusal. */
    <T> T at(String key, Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException e) {
            throw error(key, String.valueOf(e.getMessage()));
        }
    }
}
