package io.github.antproof.report;

import com.google.gson.JsonObject;
import io.github.antproof.report.read.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;

/** Made-up result tables, built row by row from "column=value" pairs over plausible defaults. */
public final class Folder {
    private final Map<Schema, List<Map<String, String>>> tables = new EnumMap<>(Schema.class);
    private int cell;
    private String study = "";

    public Folder() {
        Stream.of(Schema.values())
                .filter(table -> table.required)
                .forEach(table -> tables.put(table, new ArrayList<>()));
    }

    /** Starts a cell, to which the rows that follow belong. */
    public Folder cell(String name, String... fields) {
        cell++;
        study = name;
        return add(
                Schema.CELLS,
                "label= problem=trap:4 algorithm=gb engine=simulate runs=100 iterations=1000 rho=0.1 "
                        + "tau_min=0.1 tau_max=10 tau_ratio=100 optimum=1 found=100 mean_best=1.25",
                fields);
    }

    /** A cell with a rising P*(t). */
    public Folder plainCell(String name, String... fields) {
        cell(name, fields);
        for (int t : new int[] {1, 3, 10, 30, 100, 300, 1000}) {
            double p = 1 - StrictMath.exp(-t / (20.0 + cell));
            row(
                    Schema.PSTAR,
                    "t=" + t,
                    "p_star=" + p,
                    "lower=" + 0.9 * p,
                    "upper=" + Math.min(1, 1.1 * p),
                    "log10_bound=" + (StrictMath.log10(t) - 20),
                    "log10_bound_sharp=" + (StrictMath.log10(t) - 5));
        }
        return this;
    }

    public Folder claim(String claim, String verdict, String... fields) {
        return add(
                Schema.CLAIMS,
                "claim=" + claim + " verdict=" + verdict
                        + " applies=true relation=<= bound=9 observed=6 misprint=false statement=says",
                fields);
    }

    public Folder row(Schema table, String... fields) {
        return add(table, "", fields);
    }

    /** Four cells of one study, with the data for every figure and every table. */
    public static Folder complete(String study) {
        Folder folder = new Folder();
        folder.plainCell(study, "label=rho=0.1").measured(9).traced();
        folder.row(Schema.LENGTHS, "quantile=0.5", "t_star=14", "lower=11");
        folder.row(Schema.COMPARISON, "other_cell=2", "median=14", "p_faster=0.61", "p_holm=2.5e-400", "faster=1");
        folder.claim("proposition-4", "violated", "misprint=true", "bound=29", "observed=73", "run=17", "t=80");
        folder.plainCell(study, "label=rho=0.5", "rho=0.5").measured(1);
        folder.plainCell(study, "label=tau_ratio=10 algorithm=mmas", "algorithm=mmas", "tau_ratio=10")
                .measured(9);
        return folder.plainCell(study, "label=tau_ratio=100 algorithm=mmas", "algorithm=mmas")
                .measured(9);
    }

    public Folder measured(int t0) {
        claim("theorem-1", "holds", "relation=>=", "bound=1.341e-890", "observed=1");
        claim("theorem-2", "holds", "bound=" + t0, "observed=" + (t0 - 1));
        row(
                Schema.TRANSITION,
                "transition_median=0",
                "transition_max=" + (t0 - 1),
                "transition_bound=" + t0,
                "transition_bound_sharp=" + (t0 - 1),
                "floor_time_bound=44");
        return row(Schema.LIMIT, "sampled=0.8", "lower=0.78", "upper=0.82", "exact=0.801", "bound=0.6");
    }

    public Folder traced() {
        return traced(5);
    }

    public Folder traced(long tStar) {
        for (int after = -4; after < 50; after++) {
            double left = StrictMath.pow(0.9, Math.max(0, after));
            String on = Double.toString(10 - 9.9 * left);
            row(
                    Schema.TRACE,
                    "run=3",
                    "t=" + (tStar + after),
                    "t_star=" + tStar,
                    "transition=6",
                    "floor_time=42",
                    "on_min=" + on,
                    "on_max=" + on,
                    "off_min=0.1",
                    "off_max=" + Math.max(0.1, 8 * left));
        }
        return this;
    }

    public Path writeTo(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<Schema, List<Map<String, String>>> table : tables.entrySet()) {
            Set<String> columns = new LinkedHashSet<>(List.of("cell", "study"));
            table.getValue().forEach(row -> columns.addAll(row.keySet()));
            columns.addAll(table.getKey().columns());
            StringBuilder csv = new StringBuilder(String.join(",", columns)).append('\n');
            for (Map<String, String> row : table.getValue()) {
                csv.append(columns.stream()
                        .map(column -> StringEscapeUtils.escapeCsv(row.getOrDefault(column, "")))
                        .collect(Collectors.joining(",", "", "\n")));
            }
            Files.writeString(folder.resolve(table.getKey().stem() + ".csv"), csv);
        }
        return folder;
    }

    /** The column that goes with a label such as "ants=1 rho=0.5". */
    private static String settings(String label) {
        JsonObject settings = new JsonObject();
        Stream.of(label.split(" (?=[a-z][a-z_0-9]*=)"))
                .map(setting -> setting.split("=", 2))
                .filter(pair -> pair.length == 2)
                .forEach(pair -> settings.addProperty(pair[0], pair[1]));
        return settings.toString();
    }

    private Folder add(Schema table, String defaults, String... fields) {
        Map<String, String> row = new LinkedHashMap<>();
        row.put("cell", Integer.toString(cell));
        row.put("study", study.matches("(?s)[=+\\-@'].*") ? "'" + study : study);
        Stream.concat(Stream.of(defaults.split(" ")), Stream.of(fields))
                .filter(field -> !field.isEmpty())
                .forEach(field ->
                        row.put(field.substring(0, field.indexOf('=')), field.substring(field.indexOf('=') + 1)));
        if (table == Schema.CELLS) {
            row.putIfAbsent("settings", settings(row.getOrDefault("label", "")));
        }
        tables.computeIfAbsent(table, absent -> new ArrayList<>()).add(row);
        return this;
    }
}
