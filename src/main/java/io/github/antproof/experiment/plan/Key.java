package io.github.antproof.experiment.plan;

import io.github.antproof.colony.rules.Families;
import io.github.antproof.colony.rules.Option;
import io.github.antproof.format.Format;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/**
 * A key of the experiment file.
 *
 * @param expects what it takes, in words that follow "must be"
 * @param reader turns one TOML value into its checked form, or into nothing if it is not allowed
 * @param sweeps whether a list of values makes one cell for each
 * @param usual its default, as typed or in words; empty if it has none
 */
record Key(
        String name,
        String expects,
        Function<Object, Optional<Object>> reader,
        boolean sweeps,
        String usual,
        String meaning) {
    static final long MOST_ITERATIONS = 1_000_000_000_000_000_000L;
    static final long MOST_RUNS = 1_000_000_000L;

    private static final List<Key> COMMON = List.of(
            text("name", false).means("study-N", "the study's name in the tables"),
            new Key("problem", "a name in a string (write a path with backslashes in single quotes)", Key::asName, true)
                    .means("", "a file, a glob of files, a built-in such as trap:8, or a class"),
            word("format", Format.keys().toArray(String[]::new)).means("auto", "how the problem's file is read"),
            new Key("optimum", "a finite number, or a solution's file in a string", Key::asOptimum, true)
                    .means("computed", "the known optimum, or a file with an optimal solution"),
            new Key("sources", "vertices in a string, such as \"1 4\"", Key::vertices, true)
                    .means("1", "for a graph: where paths start"),
            whole("target", 1, Integer.MAX_VALUE).means("the last vertex", "for a graph: where paths end"),
            text("algorithm", true).means("gb", "a built-in algorithm, or a class"),
            whole("seed", Long.MIN_VALUE, Long.MAX_VALUE).means("1", "all randomness follows from it"),
            whole("runs", 1, MOST_RUNS).means("1000", "runs for each cell"),
            whole("iterations", 1, MOST_ITERATIONS).means("1000", "the horizon"),
            whole("ants", 1, 1_000_000).means("10", "ants in each iteration"),
            real("rho", "of at least 1e-15 and below 1", value -> value >= 1e-15 && value < 1)
                    .means("0.1", "the evaporation rate"),
            real("alpha", "above 0 and at most 1e6", value -> value > 0 && value <= 1e6)
                    .means("1", "the exponent of the trails"),
            real("beta", "from 0 to 1e6", value -> value >= 0 && value <= 1e6)
                    .means("0", "the exponent of the heuristic"),
            real("q", "above 0 and finite", value -> value > 0).means("1", "scales the deposit g(s) = q/f(s)"),
            word("deposit", "inverse", "constant").means("inverse", "g(s) is q/f(s), or q"),
            real("tau_min", "0, or from 1e-305 to 1e100", value -> value == 0 || (value >= 1e-305 && value <= 1e100))
                    .means("by algorithm", "the floor of the trails; 0 is a control"),
            real("tau_ratio", "at least 1 and finite", value -> value >= 1)
                    .means("by algorithm", "sets the floor as tau_max/tau_min"),
            real("tau_max", "from 1e-305 to 1e100", value -> value >= 1e-305 && value <= 1e100)
                    .means("none", "caps the trails of gb and ib; declares the cap of a user's rule"),
            real("tau_0", "from 1e-305 to 1e100", value -> value >= 1e-305 && value <= 1e100)
                    .means("by algorithm", "the first trails"),
            new Key("initial", "a string, such as \"worst\" or \"1 3 4 2\"", Key::asText, true)
                    .means("random", "the solution that a run starts with"),
            word("replace", "strict", "ties").means("strict", "whether an equally good solution replaces the best"),
            flag("local_search").means("false", "improve every ant's solution"),
            word("stop", "optimum", "horizon").means("optimum", "when a run ends"),
            word("engine", "auto", "simulate", "skip", "exact").means("auto", "how P*(t) is found"),
            flag("exact").means("false", "add the exact curve beside the sampled one"),
            whole("max_states", 1, 100_000_000).means("100000", "the budget of the exact curve"),
            real("confidence", "from 0.5 to 0.999999999", value -> value >= 0.5 && value <= 0.999999999)
                    .means("0.99", "of every interval"),
            text("compare", false).means("the study's name", "cells with the same value and problem are compared"),
            text("title", false).means("", "the report's title"),
            text("question", false).means("", "what the study asks, shown in the report"),
            word("lead", "waits", "claims").single().means("waits", "what the terminal and the report open with"),
            flag("best_so_far").single().means("false", "record the best value so far at each checkpoint"),
            new Key("quantiles", "a list of numbers above 0 and below 1", Key::shares, false)
                    .means("seven, from 0.1 to 0.99", "the quantiles of t* in lengths.csv"),
            new Key("checkpoints", "a list of iterations, each from 0 to 1e18", Key::times, false)
                    .means("about 20 a decade", "the t of pstar.csv"),
            whole("per_decade", 1, 100).single().means("20", "how many of the usual checkpoints a decade has"),
            new Key("claims", "a list of claim names", value -> each(value, Key::asText), false)
                    .means("all that can be measured", "the claims to check"),
            new Key("expect", "a table such as { theorem-2 = \"holds\" }", Key::asTable, false)
                    .means("", "verdicts that must come out, or the exit status is 1"));

    /** Every key by name, the algorithms' own included. */
    static final Map<String, Key> ALL = Stream.concat(
                    COMMON.stream(),
                    Families.ALL.stream()
                            .flatMap(family -> family.options().stream())
                            .map(Key::of))
            .collect(Collectors.toMap(Key::name, key -> key, (first, second) -> first, LinkedHashMap::new));

    private Key(String name, String expects, Function<Object, Optional<Object>> reader, boolean sweeps) {
        this(name, expects, reader, sweeps, "", "");
    }

    private Key means(String newUsual, String newMeaning) {
        return new Key(name, expects, reader, sweeps, newUsual, newMeaning);
    }

    /** The same key, but a list is no sweep. */
    private Key single() {
        return new Key(name, expects, reader, false, usual, meaning);
    }

    KeyGuide guide() {
        return new KeyGuide(name, usual, meaning, expects);
    }

    /** Whether it takes whole numbers alone. */
    boolean counts() {
        return expects.startsWith("a whole number");
    }

    /** Whether a formula or a range may stand for its value. */
    boolean computable() {
        return !name.equals("seed") && (counts() || expects.startsWith("a number") || name.equals("optimum"));
    }

    /** Whether its strings are files, and may be globs. */
    boolean namesFiles() {
        return name.equals("problem") || name.equals("optimum");
    }

    /** A value from the command line is TOML too, but a word needs no quotes, alone or in a list. */
    static Object typed(String name, String text) {
        Key key = ALL.get(name);
        boolean list = key != null && (key.sweeps || key.expects.startsWith("a list")) && text.matches("\\[.*]");
        return asToml(text)
                .or(() -> list ? asToml(withQuotedWords(text)) : Optional.empty())
                .orElse(text);
    }

    private static String withQuotedWords(String list) {
        return Stream.of(list.substring(1, list.length() - 1).split(",(?![^{(]*[})])", -1))
                .map(String::strip)
                .map(item -> item.isEmpty() || asToml(item).isPresent() ? item : "'" + item + "'")
                .collect(Collectors.joining(",", "[", "]"));
    }

    private static Optional<Object> asToml(String text) {
        TomlParseResult parsed = Toml.parse("value = " + text);
        return parsed.hasErrors() ? Optional.empty() : Optional.of(Objects.requireNonNull(parsed.get("value")));
    }

    private static Key of(Option option) {
        Key any = option.whole() ? whole(option.key(), 0, MOST_ITERATIONS) : real(option.key(), "", value -> true);
        return new Key(
                        option.key(),
                        (option.whole() ? "a whole number " : "a number ")
                                + option.range()
                                + (option.whole() && option.allows().test(MOST_ITERATIONS) ? " and at most 1e18" : ""),
                        value -> any.reader
                                .apply(value)
                                .filter(read -> option.allows().test(((Number) read).doubleValue())),
                        true)
                .means(option.usual(), option.meaning());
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

    private static Optional<Object> asName(Object value) {
        return asText(value).filter(name -> name.toString().chars().noneMatch(Character::isISOControl));
    }

    private static Optional<Object> asOptimum(Object value) {
        Object plain = value instanceof String text
                ? asToml(text).filter(Number.class::isInstance).orElse(text)
                : value;
        return real("optimum", "", any -> true).reader.apply(plain).or(() -> asName(plain));
    }

    private static Optional<Object> asTable(Object value) {
        return Optional.of(value).filter(TomlTable.class::isInstance);
    }

    private static Optional<Object> shares(Object value) {
        return each(value, real("quantiles", "", share -> share > 0 && share < 1).reader);
    }

    private static Optional<Object> times(Object value) {
        return each(value, t -> asWhole(t, 0, MOST_ITERATIONS));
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
