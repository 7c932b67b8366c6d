package io.github.antproof.experiment.plan;

import io.github.antproof.colony.model.SolvedInstance;
import io.github.antproof.format.BuiltIns;
import io.github.antproof.format.ProblemFiles;
import io.github.antproof.format.Route;
import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Optimum;
import io.github.antproof.problem.Problem;
import io.github.antproof.problem.numbers.Numbers;
import io.github.antproof.problem.user.UserInstance;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Loads and solves each problem of an experiment once, however many cells use it. */
final class Problems {
    /** Past this many trails a run takes gigabytes, and seconds for each iteration. */
    static final long MOST_TRAILS = 25_000_000;

    private static final int BYTES_PER_TRAIL = 150;

    private final ExperimentSource source;
    private final UserCode code;
    private final Consumer<String> warnings;
    private final Map<String, byte[]> files = new TreeMap<>();
    private final Map<List<Object>, Instance> instances = new HashMap<>();
    private final Map<List<Object>, SolvedInstance> solvedInstances = new HashMap<>();

    Problems(ExperimentSource source, UserCode code, Consumer<String> warnings) {
        this.source = source;
        this.code = code;
        this.warnings = warnings;
    }

    /** The files that were read. */
    Map<String, byte[]> files() {
        return files;
    }

    Instance instance(Combination cell) {
        String name = cell.text("problem", "");
        Route route = cell.route();
        Instance instance =
                instances.computeIfAbsent(List.of(name, route), key -> cell.at("problem", () -> load(name, route)));
        if (instance.arcs().isEmpty()) {
            cell.ignore("sources", "it belongs to shortest-path problems");
            cell.ignore("target", "it belongs to shortest-path problems");
        }
        return instance;
    }

    Instance load(String name, Route route) {
        Optional<Problem> own = code.problem(name);
        if (own.isPresent()) {
            return UserInstance.of(own.get(), name.replaceFirst("^" + UserCode.PREFIX, ""));
        }
        if (BuiltIns.isBuiltIn(name)) {
            return BuiltIns.of(name);
        }
        try {
            files.computeIfAbsent(name, source.files());
        } catch (BadInputException e) {
            if (name.matches("[A-Za-z]{2,}:[0-9:]+")) {
                throw new BadInputException(
                        Names.unknown("built-in problem", name.substring(0, name.indexOf(':')), BuiltIns.families()),
                        e);
            }
            throw e;
        }
        return ProblemFiles.read(name, Objects.requireNonNull(files.get(name)), route, warnings);
    }

    /** Refuses at once what is too large to run, before anything is solved. */
    void requireRoom(Combination cell) {
        long trails = ConstructionGraph.countTrails(instance(cell));
        if (trails > MOST_TRAILS) {
            throw cell.error(
                    "problem",
                    cell.text("problem", "") + " has " + trails + " trails, and the limit is " + MOST_TRAILS);
        }
        if (trails * BYTES_PER_TRAIL > Runtime.getRuntime().maxMemory()) {
            throw cell.error(
                    "problem",
                    cell.text("problem", "") + " needs a heap of about " + ((trails * BYTES_PER_TRAIL) >> 20)
                            + " MiB; raise -Xmx");
        }
    }

    SolvedInstance solved(Combination cell) {
        Instance instance = instance(cell);
        Optional<Double> stated = cell.get("optimum", Double.class);
        return solvedInstances.computeIfAbsent(
                List.of(instance, stated),
                key -> new SolvedInstance(
                        instance,
                        stated.map(value -> stated(cell, instance, value))
                                .orElseGet(() -> exactOptimum(cell, instance))));
    }

    private static Optimum exactOptimum(Combination cell, Instance instance) {
        return cell.at("problem", instance::optimum)
                .orElseThrow(() -> cell.error(
                        "problem",
                        cell.text("problem", "")
                                + " is too large to solve exactly; give its known value with the key `optimum`"
                                + " (on the command line, --set optimum=VALUE)"));
    }

    private static Optimum stated(Combination cell, Instance instance, double value) {
        if (!instance.quickToSolve()) {
            return new Optimum(instance.costOf(value), Optional.empty(), List.of());
        }
        Optimum optimum = exactOptimum(cell, instance);
        double computed = instance.objective(optimum.cost());
        if (Math.abs(computed - value) > 1e-12 * Math.abs(computed)) {
            String relation = instance.costOf(value) > optimum.cost() ? ", which beats it" : "";
            throw cell.error(
                    "optimum",
                    "optimum = " + Numbers.text(value) + " is wrong: the exact optimum of " + cell.text("problem", "")
                            + " is " + Numbers.text(computed) + relation);
        }
        return optimum;
    }
}
