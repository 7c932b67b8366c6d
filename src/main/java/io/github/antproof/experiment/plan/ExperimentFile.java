package io.github.antproof.experiment.plan;

import io.github.antproof.claims.Claim;
import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.numbers.Numbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads the TOML of an experiment into studies, checking each key by itself. */
final class ExperimentFile {
    static final int MOST_CELLS = 10_000;

    private static final String STUDY = "study";
    private static final String CLAIM = "claim";
    private static final List<String> FLOOR_KEYS = List.of("tau_min", "tau_ratio", "p_best");

    /** The keys that tell something of one problem, so that a list of them follows the list of problems. */
    private static final List<String> OF_A_PROBLEM = List.of("optimum", "format");

    private final ExperimentSource source;
    private final List<Claim> claims = new ArrayList<>(Claim.all());

    private ExperimentFile(ExperimentSource source) {
        this.source = source;
    }

    static List<Study> read(ExperimentSource source) {
        try {
            return new ExperimentFile(source).studies();
        } catch (BadInputException e) {
            // In some code pages half of a letter is a backslash, and the refusal alone would mislead.
            throw source.assumedEncoding().isEmpty()
                    ? e
                    : new BadInputException(
                            e.getMessage() + "; but the cause may be the file's encoding: save it as UTF-8", e);
        }
    }

    /** The file's own studies; or, if it names no problem, those of {@code base} under the file's keys and with its claims. */
    static List<Study> readOver(ExperimentSource base, ExperimentSource source) {
        ExperimentFile file = new ExperimentFile(source);
        TomlTable top = file.parse();
        Map<String, Setting> keys = file.settings(top, true);
        if (keys.containsKey("problem") || !file.tables(top, STUDY).isEmpty()) {
            return read(source);
        }
        file.readClaims(top);
        return read(base).stream()
                .map(study ->
                        file.study(study.name(), study.place(), List.of(study.settings(), keys, file.overrides())))
                .toList();
    }

    private void readClaims(TomlTable top) {
        tables(top, CLAIM)
                .forEach(table -> claims.add(ClaimTable.read(table.content, table.place, this::place, claims)));
    }

    private List<Study> studies() {
        TomlTable top = parse();
        Map<String, Setting> defaults = settings(top, true);
        Map<String, Setting> overrides = overrides();
        readClaims(top);
        List<Study> studies = new ArrayList<>();
        for (Placed table : tables(top, STUDY)) {
            studies.add(study(
                    "study-" + (studies.size() + 1),
                    table.place,
                    List.of(defaults, settings(table.content, false), overrides)));
        }
        if (studies.isEmpty()) {
            studies.add(study(source.stem(), source.name() + ":1", List.of(defaults, overrides)));
        }
        requireDistinctNames(studies);
        return studies;
    }

    private record Placed(TomlTable content, String place) {}

    /** Those written as [[name]], or the one written as [name]. */
    private List<Placed> tables(TomlTable top, String name) {
        List<Placed> found = new ArrayList<>();
        for (String key : top.keySet()) {
            Object value = Objects.requireNonNull(top.get(List.of(key)));
            List<Object> tables = !Names.fold(key).equals(name)
                    ? List.of()
                    : value instanceof TomlArray array ? array.toList() : List.of(value);
            for (int index = 0; index < tables.size(); index++) {
                String place = place(
                        value instanceof TomlArray array
                                ? array.inputPositionOf(index)
                                : top.inputPositionOf(List.of(key)));
                if (!(tables.get(index) instanceof TomlTable table)) {
                    throw new BadInputException(place + ": a " + name + " must be a table, written [[" + name + "]]"
                            + (name.equals(CLAIM) ? "; the key that picks claims is `claims`" : ""));
                }
                found.add(new Placed(table, place));
            }
        }
        return found;
    }

    private TomlTable parse() {
        if (source.toml().length() > ExperimentSource.MOST_CHARACTERS) {
            throw new BadInputException(source.name() + ": an experiment file may have at most 1 MiB");
        }
        try {
            TomlParseResult result = Toml.parse(source.toml());
            if (result.hasErrors()) {
                TomlParseError first = result.errors().get(0);
                throw new BadInputException(place(first.position()) + ": not valid TOML: " + first.getMessage()
                        + TomlSlips.hint(source.toml(), first.position().line()));
            }
            return result;
        } catch (StackOverflowError e) {
            throw new BadInputException(source.name() + ": not valid TOML: lists or tables are nested too deeply", e);
        }
    }

    private String place(@Nullable TomlPosition position) {
        return source.standalone() ? "run" : source.name() + ":" + (position == null ? 1 : position.line());
    }

    private Map<String, Setting> settings(TomlTable table, boolean top) {
        Map<String, Setting> settings = new LinkedHashMap<>();
        for (String written : table.keySet()) {
            if (top && Set.of(STUDY, CLAIM).contains(Names.fold(written))) {
                continue;
            }
            String place = place(table.inputPositionOf(List.of(written)));
            Setting setting = setting(written, Objects.requireNonNull(table.get(List.of(written))), place, top);
            if (settings.put(setting.key(), setting) != null) {
                throw setting.error("`" + setting.key() + "` is set twice");
            }
        }
        Setting ratio = settings.get("tau_ratio");
        if (ratio != null && settings.containsKey("tau_min")) {
            throw ratio.error("tau_min and tau_ratio both set the floor; keep one");
        }
        return settings;
    }

    private Map<String, Setting> overrides() {
        Map<String, Setting> settings = new LinkedHashMap<>();
        source.overrides().forEach((key, text) -> {
            Setting setting = setting(key, Key.typed(Names.fold(key), text), "command line", true);
            settings.put(setting.key(), setting);
        });
        return settings;
    }

    private Setting setting(String written, Object value, String place, boolean inherited) {
        Key key = Key.ALL.get(Names.fold(written));
        if (key == null) {
            List<String> known = Stream.concat(Stream.of(STUDY).filter(word -> inherited), Key.ALL.keySet().stream())
                    .toList();
            throw new BadInputException(place + ": " + Names.unknown("key", written, known)
                    + (Names.nearest(written, known).isEmpty() ? "; `antproof help keys` lists them" : ""));
        }
        List<Object> values = key.sweeps() && value instanceof TomlArray array ? array.toList() : List.of(value);
        if (values.isEmpty()) {
            throw new BadInputException(place + ": " + key.name() + " is an empty list, which makes no cell");
        }
        List<Object> checked =
                values.stream().map(one -> checked(key, one, place)).toList();
        Setting setting = new Setting(key.name(), checked, place, inherited);
        return key.namesFiles() ? withGlobsExpanded(setting) : setting;
    }

    private static Object checked(Key key, Object value, String place) {
        try {
            return KeyFormula.read(key, value)
                    .or(() -> KeyRange.read(key, value))
                    .or(() -> key.reader().apply(value))
                    .orElseThrow(() -> new BadInputException(
                            key.name() + " must be " + key.expects() + ", not " + describe(value)));
        } catch (BadInputException e) {
            throw new BadInputException(place + ": " + e.getMessage(), e);
        }
    }

    private Setting withGlobsExpanded(Setting setting) {
        try {
            List<Object> values = setting.values().stream()
                    .<Object>flatMap(value -> value instanceof String name
                            ? ExperimentSource.expanded(name, source.files()).stream()
                            : Stream.of(value))
                    .toList();
            return new Setting(setting.key(), values, setting.place(), setting.inherited());
        } catch (BadInputException e) {
            throw setting.error(String.valueOf(e.getMessage()));
        }
    }

    private static String describe(Object value) {
        if (value instanceof TomlArray array) {
            return Names.clip(array.toList().stream()
                    .map(ExperimentFile::describe)
                    .toList()
                    .toString());
        }
        return value instanceof TomlTable
                ? "a table"
                : value instanceof String text ? '"' + Names.clip(text) + '"' : Names.show(value);
    }

    /** Later layers win. One that sets the floor in any way replaces the earlier layers' way of setting it. */
    private Study study(String usualName, String place, List<Map<String, Setting>> layers) {
        Map<String, Setting> settings = new LinkedHashMap<>();
        for (Map<String, Setting> layer : layers) {
            if (layer.containsKey("tau_min") || layer.containsKey("tau_ratio")) {
                FLOOR_KEYS.forEach(settings::remove);
            }
            settings.putAll(layer);
        }
        Setting problems = settings.get("problem");
        if (problems == null) {
            throw new BadInputException(place + ": no `problem` is given; a [[study]] needs one");
        }
        Setting name = settings.get("name");
        return new Study(
                name == null ? usualName : name.values().get(0).toString(),
                place,
                settings,
                paired(settings, problems.values().size()),
                source.standalone(),
                claims);
    }

    private Set<String> paired(Map<String, Setting> settings, int problems) {
        Set<String> paired = new HashSet<>();
        for (Setting setting : settings.values()) {
            int values = setting.values().size();
            if (OF_A_PROBLEM.contains(setting.key())
                    && values > 1
                    && problems > 1
                    && source.rules() == OptimumRules.PAIRED) {
                if (values == problems) {
                    paired.add(setting.key());
                } else if (Set.copyOf(setting.values()).size() > 1) {
                    throw setting.error(setting.key() + " has " + values + " values for " + problems
                            + " problems; give one for each, in their order, with \"auto\" where none is needed");
                }
            }
        }
        return paired;
    }

    private static void requireDistinctNames(List<Study> studies) {
        Set<String> names = new HashSet<>();
        for (Study study : studies) {
            if (!names.add(study.name())) {
                throw new BadInputException(
                        study.place() + ": another study is named \"" + Names.clip(study.name()) + "\" too");
            }
        }
    }

    /** Refuses more cells than can be run. A search draws from any number of them. */
    static void requireFewCells(List<Study> studies) {
        double cells = 0;
        for (Study study : studies) {
            cells += study.cells();
            if (cells > MOST_CELLS) {
                throw new BadInputException(study.place() + ": the lists make " + Numbers.text(cells)
                        + " cells, and the limit is " + MOST_CELLS + "; split the experiment");
            }
        }
    }
}
