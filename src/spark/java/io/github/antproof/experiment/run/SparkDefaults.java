package io.github.antproof.experiment.run;

import io.github.antproof.format.Text;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;

/** A site's spark-defaults.conf, with such settings as authentication. Spark itself reads it only in spark-submit. */
final class SparkDefaults {
    private SparkDefaults() {}

    /** From where spark-submit would take them; empty if there is no such file, or spark-submit has seen to it. */
    static Map<String, String> load(Map<String, String> environment) {
        return Optional.ofNullable(environment.get("SPARK_CONF_DIR"))
                .or(() -> Optional.ofNullable(environment.get("SPARK_HOME")).map(home -> home + "/conf"))
                .filter(folder -> System.getProperty("SPARK_SUBMIT") == null)
                .map(folder -> Text.path(folder).resolve("spark-defaults.conf"))
                .filter(Files::exists)
                .map(SparkDefaults::read)
                .orElse(Map.of());
    }

    private static Map<String, String> read(Path file) {
        Properties settings = new Properties();
        try {
            settings.load(new StringReader(Text.decode(file.toString(), Text.load(file))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return settings.stringPropertyNames().stream()
                .filter(key -> key.startsWith("spark."))
                .collect(Collectors.toMap(
                        key -> key, key -> settings.getProperty(key, "").strip()));
    }
}
