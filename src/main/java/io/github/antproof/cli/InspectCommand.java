package io.github.antproof.cli;

import io.github.antproof.experiment.plan.Names;
import io.github.antproof.experiment.plan.Problems;
import io.github.antproof.format.Format;
import io.github.antproof.format.ProblemReading;
import io.github.antproof.format.Route;
import io.github.antproof.format.SolutionFiles;
import io.github.antproof.format.Text;
import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Optimum;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.numbers.Numbers;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = "Show a problem's size, its exact optimum and the number of optimal solutions.",
        footer = {"  antproof inspect gr17.tsp --json", "  antproof inspect att48.tsp --solution att48.opt.tour"})
final class InspectCommand extends Subcommand {
    @Parameters(paramLabel = "PROBLEM", description = "A problem file, or a built-in problem such as trap:8.")
    private String problem = "";

    @Option(names = "--format", paramLabel = "F", description = "How the file is read, such as points or matrix.")
    private String format = Format.AUTO.key();

    @Option(names = "--solution", paramLabel = "FILE", description = "A .tour or .sln file, whose cost is shown too.")
    private @Nullable Path solution;

    @Option(
            names = "--sources",
            paramLabel = "VERTICES",
            description = "For a graph: where paths start, such as \"1 4\".")
    private @Nullable String sources;

    @Option(names = "--target", paramLabel = "VERTEX", description = "For a graph: where they end.")
    private @Nullable Long target;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Mixin
    private ClasspathOption classpath = new ClasspathOption();

    @Override
    public Integer call() throws IOException {
        Route route = new Route(Optional.ofNullable(sources), Optional.ofNullable(target));
        Format chosen = Format.named(format)
                .orElseThrow(
                        () -> new BadInputException("--format: " + Names.unknown("format", format, Format.keys())));
        ProblemReading reading = Problems.one(problem, chosen, route, classpath.code(), this::warn);
        Instance instance = reading.instance();
        Optional<Solution> given = Optional.ofNullable(solution)
                .map(file -> SolutionFiles.read(instance, file.toString(), Text.load(file), this::warn));
        Optional<Optimum> optimum = optimum(instance);
        optimum.flatMap(found -> Problems.allOptimal(problem, instance, found)).ifPresent(this::warn);
        Facts facts = new Facts().text("problem", problem);
        reading.takenFor().ifPresent(words -> facts.text("read_as", words));
        facts.text("kind", instance.kind())
                .number("size", instance.size(), "")
                .number("components", instance.components(), "N_C")
                .number("length", instance.maxLength(), "n")
                .number(
                        "optimum",
                        optimum.map(found -> Numbers.text(instance.objective(found.cost())))
                                .orElse(null),
                        optimum.isEmpty() ? "too large to solve exactly" : "")
                .number(
                        "optimal_solutions",
                        optimum.flatMap(Optimum::count)
                                .map(BigInteger::toString)
                                .orElse(null),
                        "")
                .text(
                        "optimal_solution",
                        optimum.flatMap(found -> found.solutions().stream().findFirst())
                                .map(Solution::sequence)
                                .map(sequence -> instance.format(sequence, sequence.length))
                                .orElse(null));
        given.ifPresent(read -> facts.number("cost", instance.objective(read.cost()), "of " + solution));
        facts.print(json, out());
        return Main.DONE;
    }

    /** The other facts are still worth having where the heap is too small for this one. */
    private Optional<Optimum> optimum(Instance instance) {
        try {
            return instance.optimum();
        } catch (BadInputException e) {
            if (instance.kind().equals("user")) {
                throw e;
            }
            warn(problem + ": the optimum is not computed: " + e.getMessage());
            return Optional.empty();
        }
    }
}
