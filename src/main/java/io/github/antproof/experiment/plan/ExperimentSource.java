package io.github.antproof.experiment.plan;

import io.github.antproof.format.BuiltIns;
import io.github.antproof.format.ProblemFiles;
import io.github.antproof.format.Text;
import io.github.antproof.problem.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tomlj.Toml;

/**
 * An experiment as it was given, before any of it is checked.
 *
 * @param name the file as the user named it, for messages
 * @param overrides values from the command line, which win over the file's
 * @param assumedEncoding the warning that is due if the file was not in Unicode
 */
public record ExperimentSource(
        String name,
        String toml,
        Map<String, String> overrides,
        InputFiles files,
        OptimumRules rules,
        Optional<String> assumedEncoding) {
    public static final List<String> SHIPPED = List.of(
            "astronomical",
            "errata",
            "family",
            "gutjahr",
            "heuristic",
            "local-search",
            "paper",
            "runtime",
            "sources",
            "ties");

    static final int MOST_CHARACTERS = 1 << 20;

    private static final String GENERATED = "# The defaults for a problem that is run by itself.\n";
    private static final String RESOURCES = "/io/github/antproof/experiments/";
    private static final Pattern OPENS_EXPERIMENT = Pattern.compile("(?im)^\\h*+(\\[\\[\\h*study\\h*]]|problem\\h*=)");
    private static final InputFiles HERE = beside(Path.of("experiment"));

    public ExperimentSource(String name, String toml, Map<String, String> overrides, InputFiles files) {
        this(name, toml, overrides, files, OptimumRules.PAIRED, Optional.empty());
    }

    /** An experiment file, a problem file, a glob of them, a built-in problem, or the name of a shipped experiment. */
    public static ExperimentSource named(String name) {
        // Before a path is made of it, which Windows refuses to do with a colon.
        if (needsNoFile(name)) {
            return forProblems(name, List.of(name), HERE);
        }
        List<String> matches = expanded(name, HERE);
        if (!matches.equals(List.of(name))) {
            return named(matches);
        }
        if (Problems.resemblesBuiltIn(name)) {
            return forProblems(name, List.of(name), HERE);
        }
        Path path = Text.path(name);
        Optional<ExperimentSource> shipped = Files.exists(path) ? Optional.empty() : shipped(name);
        return shipped.or(() -> experimentFile(name, path))
                .orElseGet(() -> forProblems(name, List.of(String.valueOf(path.getFileName())), beside(path)));
    }

    /** What {@link #named(String)} takes, or several problems, which make one study. */
    public static ExperimentSource named(List<String> names) {
        if (names.size() == 1) {
            return named(names.get(0));
        }
        List<String> problems =
                names.stream().flatMap(name -> expanded(name, HERE).stream()).toList();
        for (String name : problems) {
            if (!named(name).standalone()) {
                throw new BadInputException(name + ": this is an experiment; give one experiment, or several problems");
            }
        }
        return forProblems(stemOf(problems.get(0)) + "-and-" + (problems.size() - 1) + "-more", problems, HERE);
    }

    private static boolean needsNoFile(String name) {
        return BuiltIns.isBuiltIn(name) || name.startsWith(UserCode.PREFIX);
    }

    /** The files that a glob matches, or else the name itself. */
    static List<String> expanded(String name, InputFiles files) {
        List<String> matches = Glob.isGlob(name) && !needsNoFile(name) ? files.matching(name) : List.of(name);
        if (matches.isEmpty()) {
            throw new BadInputException(Names.clip(name) + ": no file matches this pattern");
        }
        return matches;
    }

    private static Optional<ExperimentSource> experimentFile(String name, Path path) {
        boolean toml = Names.fold(name).endsWith(".toml");
        if (!toml && (path.toFile().length() > MOST_CHARACTERS || Problems.picksInstance(name))) {
            return Optional.empty();
        }
        Text.Decoded decoded = Text.decoded(name, ProblemFiles.load(path));
        return toml || OPENS_EXPERIMENT.matcher(decoded.text()).find()
                ? Optional.of(new ExperimentSource(
                        name, decoded.text(), Map.of(), beside(path), OptimumRules.PAIRED, decoded.assumption()))
                : Optional.empty();
    }

    private static ExperimentSource forProblems(String name, List<String> problems, InputFiles files) {
        String quoted = problems.stream().map(ExperimentSource::quoted).collect(Collectors.joining(", "));
        String toml = "[[study]]\nname = " + quoted(stemOf(name)) + "\nproblem = "
                + (problems.size() == 1 ? quoted : "[" + quoted + "]") + "\n";
        return new ExperimentSource(name, GENERATED + toml, Map.of(), files);
    }

    private static String quoted(String text) {
        return "\"" + Toml.tomlEscape(text).toString().replace("\\'", "'") + "\"";
    }

    private static Optional<ExperimentSource> shipped(String name) {
        String stem = name.replaceFirst("^(\\./)?experiments[/\\\\]", "").replaceFirst("\\.toml$", "");
        if (!SHIPPED.contains(stem) && name.matches("[A-Za-z-]+")) {
            throw new BadInputException(name + ": no such file"
                    + Names.nearest(name, SHIPPED)
                            .map(near -> "; did you mean the shipped experiment `" + near + "`?")
                            .orElse(", and none of the shipped experiments: " + String.join(", ", SHIPPED)));
        }
        return Optional.of(stem)
                .filter(SHIPPED::contains)
                .flatMap(plain -> resource(plain + ".toml"))
                .map(bytes -> new ExperimentSource(name, Text.decode(name, bytes), Map.of(), new ShippedFiles()));
    }

    /** The files in the jar, and those that the command line adds to them. */
    private static final class ShippedFiles implements InputFiles {
        @Override
        public byte[] read(String file) {
            return resource(file).orElseGet(() -> HERE.read(file));
        }

        @Override
        public List<String> matching(String glob) {
            return HERE.matching(glob);
        }
    }

    private static Optional<byte[]> resource(String name) {
        try (InputStream in = ExperimentSource.class.getResourceAsStream(RESOURCES + name)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads files relative to the folder of this one. */
    public static InputFiles beside(Path file) {
        return InputFiles.beside(file);
    }

    public ExperimentSource with(Map<String, String> newOverrides) {
        return new ExperimentSource(name, toml, newOverrides, files, rules, assumedEncoding);
    }

    /** The same with the files that it read, to be stored. */
    ExperimentInputs inputs(Map<String, byte[]> read) {
        return new ExperimentInputs(name, toml, new LinkedHashMap<>(overrides), read, rules);
    }

    /** Whether it stands for problems that were named on the command line, and has no lines that its user wrote. */
    boolean standalone() {
        return toml.startsWith(GENERATED);
    }

    /** The name without folder and extension, fit to name a folder. */
    public String stem() {
        return stemOf(name);
    }

    private static String stemOf(String name) {
        String stem = name.replaceFirst("(?s).*[/\\\\]", "")
                .replaceFirst("(?<=.)\\.[A-Za-z]+(\\.gz)?$", "")
                .replace(':', '-');
        return stem.matches("\\.*") ? "experiment" : stem;
    }
}
