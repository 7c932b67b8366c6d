package io.github.antproof.report.read;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import io.github.antproof.report.chart.Markup;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads what sets each cell of a study apart: the swept keys with their values, in the order of the experiment file. */
final class Settings {
    /** The key under which a label stands whole, where a table of release 1 has no column for what was swept. */
    static final String WHOLE_LABEL = "label";

    private Settings() {}

    static Function<TableRow, Map<String, String>> of(List<TableRow> study) {
        if (study.stream().allMatch(row -> row.has("settings"))) {
            return Settings::written;
        }
        List<String> differing = study.get(0).table().columnNames().stream()
                .filter(column -> Groups.by(study, row -> row.text(column)).size() > 1)
                .toList();
        Function<TableRow, Map<String, String>> derived = row -> derived(row, differing);
        boolean tellsApart = Groups.by(study, derived).size()
                == Groups.by(study, row -> row.text("label")).size();
        return tellsApart ? derived : row -> Map.of(WHOLE_LABEL, row.text("label"));
    }

    private static Map<String, String> written(TableRow row) {
        Map<String, String> settings = new LinkedHashMap<>();
        try {
            for (Map.Entry<String, JsonElement> setting : JsonParser.parseString(row.text("settings"))
                    .getAsJsonObject()
                    .entrySet()) {
                settings.put(
                        Markup.plain(setting.getKey()),
                        Markup.plain(setting.getValue().getAsJsonPrimitive().getAsString()));
            }
        } catch (JsonParseException | IllegalStateException e) {
            throw row.unexpected("settings", "a JSON object of keys and values");
        }
        return Collections.unmodifiableMap(settings);
    }

    /** Columns such as tau_max differ because rho does. Those that were swept are the ones that the label names. */
    private static Map<String, String> derived(TableRow row, List<String> differing) {
        String label = " " + row.text("label");
        Function<String, Integer> place = column -> label.indexOf(" " + column + "=");
        Map<String, String> settings = new LinkedHashMap<>();
        differing.stream()
                .filter(column -> place.apply(column) >= 0)
                .sorted(Comparator.comparing(place))
                .forEach(column -> settings.put(column, row.text(column)));
        return Collections.unmodifiableMap(settings);
    }
}
