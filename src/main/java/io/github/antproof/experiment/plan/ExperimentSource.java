package io.github.antproof.experiment.plan;

import io.github.antproof.format.BuiltIns;
import io.github.antproof.format.Text;
import io.github.antproof.problem.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.tomlj.Toml;

/**
 * An experiment as it was given, before any of it is checked.
 *
 * @param name the file as the user named it, for messages
 * @param overrides values from the command line, which win over the file's
 * @param files reads a problem file by the name that the experiment gives it
 */
public record ExperimentSource(
        String name, String toml, Map<String, String> overrides, Function<String, byte[]> files) {
    static final String GENERATED = "# The defaults for a problem that is run by itself.\n";

    private static final String RESOURCES = "/io/github/antproof/experiments/";
    private static final List<String> SHIPPED = List.of(
            "astronomical", "errata", "family", "gutjahr", "heuristic", "local-search", "paper", "sources", "ties");

    /** An experiment file, a problem file, a built-in problem, or the name of a shipped experiment. */
    public static ExperimentSource named(String name) {
        Path path = pathOf(name);
        if (!Files.exists(path)) {
            Optional<ExperimentSource> shipped = shipped(name);
            if (shipped.isPresent()) {
                return shipped.get();
            }
            if (BuiltIns.isBuiltIn(name) || name.startsWith(UserCode.PREFIX)) {
                return forProblem(name, name, path);
            }
            if (name.matches("[A-Za-z-]+")) {
                throw new BadInputException(
                        name + ": no such file, and none of the shipped experiments: " + String.join(", ", SHIPPED));
            }
        }
        String text = Text.decode(name, Text.load(path));
        boolean toml = Names.fold(name).endsWith(".toml") || text.lines().anyMatch(ExperimentSource::opensExperiment);
        return toml
                ? new ExperimentSource(name, text, Map.of(), beside(path))
                : forProblem(name, String.valueOf(path.getFileName()), path);
    }

    private static boolean opensExperiment(String line) {
        return line.matches("(?i)\\s*(\\[\\[\\s*study\\s*]]|problem\\s*=).*");
    }

    /** The defaults of {@code run PROBLEM}: ACO_gb,τmin as printed, at a size that takes seconds on 17 cities. */
    private static ExperimentSource forProblem(String name, String problem, Path path) {
        String toml = String.format(
                Locale.ROOT,
                "[[study]]\nname = \"%s\"\nproblem = \"%s\"\nruns = 200\niterations = 5000\n",
                Toml.tomlEscape(stemOf(name)),
                Toml.tomlEscape(problem));
        return new ExperimentSource(name, GENERATED + toml, Map.of(), beside(path));
    }

    private static Optional<ExperimentSource> shipped(String name) {
        String stem = name.replaceFirst("^(\\./)?experiments[/\\\\]", "").replaceFirst("\\.toml$", "");
        return Optional.of(stem)
                .filter(SHIPPED::contains)
                .flatMap(plain -> resource(plain + ".toml"))
                .map(bytes -> new ExperimentSource(
                        name,
                        Text.decode(name, bytes),
                        Map.of(),
                        file -> resource(file).orElseGet(() -> Text.load(pathOf(file)))));
    }

    private static Optional<byte[]> resource(String name) {
        try (InputStream in = ExperimentSource.class.getResourceAsStream(RESOURCES + name)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads files relative to the folder of this one. */
    public static Function<String, byte[]> beside(Path file) {
        return name -> Text.load(file.resolveSibling(pathOf(name)));
    }

    private static Path pathOf(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new BadInputException(Names.clip(name) + ": not a file name: " + e.getReason(), e);
        }
    }

    public ExperimentSource with(Map<String, String> newOverrides) {
        return new ExperimentSource(name, toml, newOverrides, files);
    }

    /** The name without folder and extension, fit to name a folder. */
    public String stem() {
        return stemOf(name);
    }

    private static String stemOf(String name) {
        String stem = name.replaceFirst("(?s).*[/\\\\]", "")
                .replaceFirst("(?<=.)\\.[A-Za-z]+$", "")
                .replace(':', '-');
        return stem.matches("\\.*") ? "experiment" : stem;
    }
}
