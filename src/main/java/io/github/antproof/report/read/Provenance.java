package io.github.antproof.report.read;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.text.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What the page quotes from manifest.json. Each part is empty if unknown, since the tables suffice without it. */
public record Provenance(String experiment, String command, String classpath, String version) {
    private static final Provenance NONE = new Provenance("", "", "", "");

    public static Provenance read(Path folder, Consumer<String> warnings) {
        Path file = folder.resolve("manifest.json");
        if (!Files.exists(file)) {
            return NONE;
        }
        try {
            JsonObject json = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
            return new Provenance(
                    text(json, "experiment"),
                    text(json, "command"),
                    text(json, "classpath"),
                    text(json, "tool_version"));
        } catch (IOException | JsonParseException | IllegalStateException e) {
            warnings.accept(file + " cannot be read, so the report lacks the command that reproduces it");
            return NONE;
        }
    }

    /** The command that replays a run of the folder, in parts between which a line may break. */
    public List<String> replay(Path folder, String arguments) {
        List<String> parts = new ArrayList<>(List.of("antproof replay", Terminal.quoted(folder)));
        if (!classpath.isEmpty()) {
            parts.addAll(List.of("--classpath", Terminal.quoted(classpath)));
        }
        parts.add(arguments);
        return parts;
    }

    private static String text(JsonObject json, String key) {
        JsonElement value = json.get(key);
        return value != null && value.isJsonPrimitive() ? Markup.plain(value.getAsString()) : "";
    }
}
