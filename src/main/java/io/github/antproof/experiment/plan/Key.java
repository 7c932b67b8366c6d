package io.github.antproof.experiment.plan;

import io.github.antproof.colony.rules.Families;
import io.github.antproof.colony.rules.Option;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/**
 * A key of the experiment file.
 *
 * @param expects what it takes, in words that follow "must be"
 * @param reader turns one TOML value into its checked form, or into nothing if it is not allowed
 * @param sweeps whether a list of values makes one cell for each
 */
record Key(String name, String expects, Function<Object, Optional<Object>> reader, boolean sweeps) {
    static final long MOST_ITERATIONS = 1_000_000_000_000_000_000L;
    static final long MOST_RUNS = 1_000_000_000L;

    private static final List<Key> COMMON = List.of(
            text("name", false),
            new Key(
                    "problem",
                    "a name in a string (write a path with backslashes in single quotes)",
                    value ->
                            asText(value).filter(name -> name.toString().chars().noneMatch(Character::isISOControl)),
                    true),
            text("algorithm", true),
            whole("seed", Long.MIN_VALUE, Long.MAX_VALUE),
            whole("runs", 1, MOST_RUNS),
            whole("iterations", 1, MOST_ITERATIONS),
            whole("ants", 1, 1_000_000),
            real("rho", "above 0 and below 1", value -> value >= 1e-15 && value < 1),
            real("alpha", "above 0 and at most 1e6", value -> value > 0 && value <= 1e6),
            real("beta", "from 0 to 1e6", value -> value >= 0 && value <= 1e6),
            real("q", "above 0", value -> value > 0),
            word("deposit", "inverse", "constant"),
            real("tau_min", "0, or from 1e-305 to 1e100", value -> value == 0 || (value >= 1e-305 && value <= 1e100)),
            real("tau_ratio", "at least 1", value -> value >= 1),
            real("tau_0", "above 0 (from 1e-305 to 1e100)", value -> value >= 1e-305 && value <= 1e100),
            new Key("initial", "a string, such as \"worst\" or \"1 3 4 2\"", Key::asText, true),
            word("replace", "strict", "ties"),
            flag("local_search"),
            word("stop", "optimum", "horizon"),
            word("engine", "auto", "simulate", "skip", "exact"),
            flag("exact"),
            whole("max_states", 1, 100_000_000),
            real("confidence", "from 0.5 to 0.999999999", value -> value >= 0.5 && value <= 0.999999999),
            real("optimum", "that is finite", value -> true),
            new Key("sources", "vertices in a string, such as \"1 4\"", Key::vertices, true),
            whole("target", 1, Integer.MAX_VALUE),
            text("compare", false),
            text("title", false),
            text("question", false),
            new Key("lead", "\"waits\" or \"claims\"", word("lead", "waits", "claims").reader, false),
            new Key("best_so_far", "true or false", flag("best_so_far").reader, false),
            new Key("quantiles", "a list of numbers above 0 and below 1", value -> each(value, real("quantiles", "", share -> share > 0 && share < 1).reader), false),
            new Key(
                    "checkpoints",
                    "a list of iterations",
                    value -> each(value, t -> asWhole(t, 0, MOST_ITERATIONS)),
                    false),
            new Key("claims", "a list of claim names", value -> each(value, Key::asText), false),
            new Key(
                    "expect",
                    "a table such as { theorem-2 = \"holds\" }",
                    value -> Optional.of(value).filter(TomlTable.class::isInstance),
                    false));

    /** Every key by name, the algorithms' own included. */
    static final Map<String, Key> ALL = Stream.concat(
                    COMMON.stream(),
                    Families.ALL.stream()
                            .flatMap(family -> family.options().stream())
                            .map(Key::of))
            .collect(Collectors.toMap(Key::name, key -> key, (first, second) -> first, LinkedHashMap::new));

    private static Key of(Option option) {
        Key any = option.whole() ? whole(option.key(), 0, MOST_ITERATIONS) : real(option.key(), "", value -> true);
        return new Key(
                option.key(),
                (option.whole() ? "a whole number " : "a number ") + option.range(),
                value -> any.reader.apply(value).filter(read -> option.allows().test(((Number) read).doubleValue())),
                true);
    }

    private static Key text(String name, boolean sweeps) {
        return new Key(name, "a string that is not empty", Key::asText, sweeps);
    }

    private static Key flag(String name) {
        return new Key(name, "true or false", value -> Optional.of(value).filter(Boolean.class::isInstance), true);
    }

    private static Key word(String name, String... words) {
        return new Key(
                name,
                "one of \"" + String.join("\", \"", words) + "\"",
                value -> asText(value)
                        .<Object>map(word -> Names.fold(word.toString()))
                        .filter(List.of(words)::contains),
                true);
    }

    private static Key whole(String name, long least, long most) {
        String range = least == Long.MIN_VALUE ? "" : " from " + least + " to " + most;
        return new Key(name, "a whole number" + range, value -> asWhole(value, least, most), true);
    }

    private static Key real(String name, String range, DoublePredicate allows) {
        return new Key(
                name,
                "a number " + range,
                value -> value instanceof Number number
                                && Double.isFinite(number.doubleValue())
                                && allows.test(number.doubleValue())
                        ? Optional.of(number.doubleValue() + 0.0)
                        : Optional.empty(),
                true);
    }

    private static Optional<Object> asText(Object value) {
        return Optional.of(value).filter(text -> text instanceof String string && !string.isBlank());
    }

    private static Optional<Object> vertices(Object value) {
        return value instanceof Long ? Optional.of(value.toString()) : asText(value);
    }

    /** 1e15 is a float in TOML, but people write horizons so. */
    private static Optional<Object> asWhole(Object value, long least, long most) {
        boolean whole = value instanceof Long
                || (value instanceof Double real && real == Math.rint(real) && Math.abs(real) < 0x1p63);
        if (!whole) {
            return Optional.empty();
        }
        long number = ((Number) value).longValue();
        return number >= least && number <= most ? Optional.of(number) : Optional.empty();
    }

    private static Optional<Object> each(Object value, Function<Object, Optional<Object>> reader) {
        List<Object> items = value instanceof TomlArray array ? array.toList() : List.of(value);
        List<Object> read =
                items.stream().flatMap(item -> reader.apply(item).stream()).toList();
        return read.size() == items.size() ? Optional.of(read) : Optional.empty();
    }
}
