package io.github.antproof.experiment;

import io.github.antproof.colony.UpdateRule;
import io.github.antproof.experiment.plan.ExperimentSource;
import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.plan.UserCode;
import io.github.antproof.experiment.run.Execution;
import io.github.antproof.experiment.run.JudgedCell;
import io.github.antproof.experiment.run.LocalRunner;
import io.github.antproof.experiment.run.Progress;
import io.github.antproof.experiment.run.Runner;
import io.github.antproof.experiment.store.Journal;
import io.github.antproof.experiment.store.Reuse;
import io.github.antproof.experiment.store.Shard;
import io.github.antproof.experiment.tables.Tables;
import io.github.antproof.problem.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import tech.tablesaw.api.Table;

/** An experiment, to be run from Java. It is immutable, and gives the same numbers as the command line. */
public final class Experiment {
    private final ExperimentSource source;
    private final UserCode code;

    private Experiment(ExperimentSource source, UserCode code) {
        this.source = source;
        this.code = code;
    }

    /** An experiment in TOML. The files that it names are relative to the working folder. */
    public static Experiment of(String toml) {
        return new Experiment(
                new ExperimentSource("experiment", toml, Map.of(), ExperimentSource.beside(Path.of(""))),
                UserCode.on(List.of()));
    }

    /** An experiment file. */
    public static Experiment load(Path file) {
        return new Experiment(ExperimentSource.named(file.toString()), UserCode.on(List.of()));
    }

    /** The same experiment, in which {@code problem = name} means this problem. */
    public Experiment withProblem(String name, Problem problem) {
        return new Experiment(source, code.withProblem(name, problem));
    }

    /** The same experiment, in which {@code algorithm = name} means this rule. Each run gets its own. */
    public Experiment withRule(String name, Supplier<UpdateRule> rule) {
        return new Experiment(source, code.withRule(name, rule));
    }

    /**
     * Makes every run, on all cores, and judges the claims. It leaves no file behind.
     *
     * @throws BadInputException naming the place and the cause, if the experiment is not valid
     */
    public List<CellResult> run() {
        return complete((cells, journal) ->
                cells.stream().<CellResult>map(JudgedResult::new).toList());
    }

    /**
     * Runs the experiment as {@link #run} does, and gives the tables that the command line would write, by name:
     * {@code "runs"}, {@code "pstar"}, {@code "claims"} and so on. Whole numbers are longs, and "none" is a missing value.
     * A column whose numbers may be beyond a double, such as {@code bound}, is missing there too, and has a twin such as
     * {@code bound_text} with all the digits.
     *
     * @throws BadInputException naming the place and the cause, if the experiment is not valid
     */
    public Map<String, Table> tables() {
        return complete(Tables::typed);
    }

    /** What is taken from the finished runs before their journal is deleted. */
    private interface Harvest<T> {
        T from(List<JudgedCell> cells, Journal journal) throws IOException;
    }

    private <T> T complete(Harvest<T> harvest) {
        System.Logger log = System.getLogger(Experiment.class.getName());
        Consumer<String> warnings = warning -> log.log(System.Logger.Level.WARNING, warning);
        Plan plan = Plan.of(source, code, warnings);
        try {
            Path scratch = Files.createTempFile("antproof", ".journal");
            try (Journal journal = Journal.open(scratch, true, warnings)) {
                Runner runner = new LocalRunner(Runtime.getRuntime().availableProcessors());
                Execution.complete(plan, Shard.WHOLE, Reuse.EVERY_RUN, journal, runner, Progress.SILENT);
                return harvest.from(JudgedCell.all(plan, journal), journal);
            } finally {
                Files.deleteIfExists(scratch);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
