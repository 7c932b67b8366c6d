package io.github.antproof.cli;

import io.github.antproof.claims.Claim;
import io.github.antproof.experiment.falsify.Attack;
import io.github.antproof.experiment.falsify.Search;
import io.github.antproof.experiment.falsify.SearchFiles;
import io.github.antproof.experiment.plan.ExperimentSource;
import io.github.antproof.experiment.plan.SearchSpace;
import io.github.antproof.report.search.SearchReport;
import io.github.antproof.report.text.Terminal;
import io.github.antproof.report.text.Words;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "falsify",
        description = {"Search for a counterexample to a claim, and shrink it.", "The exit status is 1 if one is found."
        },
        footer = {
            "  antproof falsify",
            "  antproof falsify --check 'transition <= 0.6 / rho'",
            "  antproof falsify conjecture.toml --claim mine --trials 10000"
        })
final class FalsifyCommand extends Subcommand {
    private static final int MOST_THREADS = 4096;
    private static final long MOST_TRIALS = 100_000;

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description =
                    "A TOML file whose studies give the space, in lists and ranges. Without a study, a shipped space of small problems is searched.")
    private @Nullable String file;

    @Option(names = "--claim", paramLabel = "NAME", description = "A claim to attack. Default: those of the studies.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--check", paramLabel = "CHECK", description = "A claim of your own, under the name conjecture.")
    private @Nullable String check;

    @Option(names = "--given", paramLabel = "CONDITION", description = "Where that claim applies.")
    private @Nullable String given;

    @Option(names = "--trials", paramLabel = "N", description = "How many cells to try. Default: 2000.")
    private long trials = 2000;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Default: results/falsify, followed by the stem of FILE or by -conjecture.")
    private @Nullable Path out;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Any key, in place of the file's; seed picks the search.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores. It changes no result.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    private ClasspathOption classpath = new ClasspathOption();

    @Override
    public Integer call() throws IOException {

        require(trials >= 1 && trials <= MOST_TRIALS, "--trials", "from 1 to " + MOST_TRIALS);
        require(threads >= 1 && threads <= MOST_THREADS, "--threads", "from 1 to " + MOST_THREADS);
        require(given == null || check != null, "--given", "used with --check");
        ExperimentSource source = file == null
                ? new ExperimentSource("falsify", "", Map.of(), ExperimentSource.beside(Path.of("falsify")))
                : ExperimentSource.named(file);
        SearchSpace space = SearchSpace.of(source.with(settings), classpath.code(), this::warn);
        List<Claim> claims = new ArrayList<>(names.stream().map(space::claim).toList());
        if (check != null) {
            require(
                    claims.stream().noneMatch(claim -> claim.name().equals("conjecture")),
                    "--claim",
                    "another name than conjecture, which --check takes");
            claims.add(SearchSpace.claim("conjecture", check, Optional.ofNullable(given)));
        }
        Path folder = out != null
                ? out
                : Path.of(
                        "results",
                        "falsify" + (check != null ? "-conjecture" : file != null ? "-" + source.stem() : ""));
        // A folder that cannot be written is refused before the search, and not after it.
        require(!Files.exists(folder) || Files.isDirectory(folder), "--out", "a folder, and " + folder + " is a file");
        Files.createDirectories(folder);
        interruption()
                .from(() -> "The search is unfinished, and files in " + Terminal.quoted(folder)
                        + " may be incomplete. The same command starts it again.");

        Search.Result result;
        try (StatusLine status = new StatusLine("Searching " + Words.count(trials, "cell"), err())) {
            result = Search.run(
                    space,
                    claims,
                    trials,
                    threads,
                    (tried, broken) -> status.step(tried + " tried, " + Words.count(broken, "claim") + " broken"));
            status.step("tables and figures");
            SearchFiles.write(space, result, folder);
            SearchReport.draw(result, folder).forEach(this::warn);
            result.attacks().forEach(attack -> publish(attack, folder));
        }
        SearchReport.text(
                        result,
                        folder,
                        classpath
                                .absolute()
                                .map(path -> " --classpath " + Terminal.quoted(path))
                                .orElse(""))
                .forEach(out()::println);
        return result.attacks().stream()
                        .anyMatch(attack -> attack.counterexample().isPresent())
                ? Main.CONTRADICTED
                : Main.DONE;
    }

    /** Runs a counterexample's file as a user would, so that its folder can be replayed and has a report. */
    private void publish(Attack attack, Path folder) {
        String stem = SearchFiles.stem(attack.claim());
        Path toml = folder.resolve(stem + ".toml");
        if (attack.counterexample().isEmpty()) {
            if (Files.exists(toml)) {
                warn(toml + " is from an earlier search, and is left as it is");
            }
            return;
        }
        List<String> words = new ArrayList<>(
                List.of("run", toml.toString(), "--out", folder.resolve(stem).toString()));
        words.addAll(classpath.words());
        StringWriter said = new StringWriter();
        if (Main.execute(
                        new PrintWriter(Writer.nullWriter()),
                        new PrintWriter(said),
                        new Interruption(new PrintWriter(said)),
                        words.toArray(String[]::new))
                > Main.CONTRADICTED) {
            warn(toml + " could not be run: " + said.toString().strip());
        }
    }
}
