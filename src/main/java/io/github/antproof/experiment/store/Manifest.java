package io.github.antproof.experiment.store;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import io.github.antproof.colony.run.KernelKind;
import io.github.antproof.experiment.plan.ExperimentInputs;
import io.github.antproof.experiment.plan.Names;
import io.github.antproof.experiment.plan.OptimumRules;
import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.format.Text;
import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.common.Hashes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * manifest.json: what a results folder was made from, when and where.
 *
 * @param optimumRules absent in the folders of release 1
 * @param classpath the absolute {@code --classpath}, if there was one
 * @param inputs the SHA-256 of each problem file, by the name that the experiment gives it
 * @param outputs the SHA-256 of each file that antproof wrote
 * @param cells the journal key of each cell, and after a colon its number of runs
 * @param shard {@code I/N}, if the folder holds a part of the runs and no tables
 */
public record Manifest(
        int formatVersion,
        String toolVersion,
        int computationVersion,
        String experiment,
        String experimentFile,
        String experimentSha256,
        Map<String, String> overrides,
        @Nullable OptimumRules optimumRules,
        String command,
        @Nullable String classpath,
        Map<String, String> inputs,
        Map<String, String> outputs,
        List<String> cells,
        @Nullable String shard,
        String started,
        double seconds,
        Map<String, String> machine) {

    static final String FILE = "manifest.json";
    static final int FORMAT_VERSION = 1;

    /** Kept for the scripts that read it. A correction shows in the keys of the cells that it changes. */
    private static final int COMPUTATION_VERSION = 1;

    private static final Gson JSON = new GsonBuilder()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .create();

    /** How a run was started, which the plan does not know. */
    public record Launch(
            String command, Optional<String> classpath, Instant started, int threads, Optional<Shard> shard) {}

    static Manifest of(Plan plan, Launch launch, Map<String, String> outputs) {
        ExperimentInputs given = plan.inputs();
        Map<String, String> inputs = new TreeMap<>();
        given.files().forEach((name, content) -> inputs.put(name, Hashes.of(content)));
        Map<String, String> machine = new LinkedHashMap<>();
        machine.put("java", Runtime.version().toString());
        machine.put("os", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        machine.put("cores", Integer.toString(Runtime.getRuntime().availableProcessors()));
        machine.put("threads", Integer.toString(launch.threads));
        machine.put("kernel", Names.fold(KernelKind.best().name()));
        return new Manifest(
                FORMAT_VERSION,
                version(),
                COMPUTATION_VERSION,
                given.source().stem(),
                given.name(),
                Hashes.of(given.toml()),
                given.overrides(),
                given.rules(),
                launch.command,
                launch.classpath.orElse(null),
                inputs,
                outputs,
                cellsOf(plan),
                launch.shard.map(Shard::toString).orElse(null),
                launch.started.toString(),
                Duration.between(launch.started, Instant.now()).toMillis() / 1000.0,
                machine);
    }

    static List<String> cellsOf(Plan plan) {
        return plan.cells().stream()
                .map(cell -> (cell.runs() == 0 ? cell.exact().orElseThrow().key() : cell.runsKey()) + ":" + cell.runs())
                .toList();
    }

    /** The version of this build. */
    public static String version() {
        try (InputStream in = Manifest.class.getResourceAsStream("version.txt")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Empty if the folder has none, or one that is damaged or that antproof did not write. */
    static Optional<Manifest> read(Path folder) {
        Path file = folder.resolve(FILE);
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        JsonObject json;
        try {
            json = JSON.fromJson(Text.decode(file.toString(), Text.load(file)), JsonObject.class);
        } catch (JsonParseException | BadInputException e) {
            return Optional.empty();
        }
        if (json == null) {
            return Optional.empty();
        }
        // Before the other keys are read, since a newer format may give them another shape.
        if (json.get("format_version") instanceof JsonPrimitive format
                && format.isNumber()
                && format.getAsDouble() > FORMAT_VERSION) {
            throw new BadInputException(file + ": format " + format
                    + " is newer than this antproof reads; upgrade, or choose another --out");
        }
        try {
            return Optional.of(JSON.fromJson(json, Manifest.class)).filter(Manifest::whole);
        } catch (JsonParseException e) {
            return Optional.empty();
        }
    }

    private boolean whole() {
        return Stream.of(experimentFile, experimentSha256, overrides, command, inputs, outputs, cells)
                        .allMatch(Objects::nonNull)
                && overrides.values().stream().allMatch(Objects::nonNull)
                && cells.stream().allMatch(cell -> cell != null && cell.matches("\\w+:\\d{1,18}"));
    }

    /** Whether every run behind this manifest is among those of the other. */
    boolean continuedBy(Manifest other) {
        Map<String, Long> later = other.runsByKey();
        return runsByKey().entrySet().stream()
                .allMatch(cell -> later.getOrDefault(cell.getKey(), -1L) >= cell.getValue());
    }

    Map<String, Long> runsByKey() {
        return cells.stream()
                .map(cell -> cell.split(":", -1))
                .collect(Collectors.toMap(parts -> parts[0], parts -> Long.parseLong(parts[1]), Math::max));
    }

    /** The same, once other files have been written beside the tables. */
    Manifest withOutputs(Map<String, String> newOutputs) {
        return new Manifest(
                formatVersion,
                toolVersion,
                computationVersion,
                experiment,
                experimentFile,
                experimentSha256,
                overrides,
                optimumRules,
                command,
                classpath,
                inputs,
                newOutputs,
                cells,
                shard,
                started,
                seconds,
                machine);
    }

    void write(Path folder) throws IOException {
        Files.writeString(folder.resolve(FILE), JSON.toJson(this) + "\n");
    }
}
