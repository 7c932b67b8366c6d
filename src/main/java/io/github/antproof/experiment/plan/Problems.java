package io.github.antproof.experiment.plan;

import io.github.antproof.colony.model.SolvedInstance;
import io.github.antproof.format.BuiltIns;
import io.github.antproof.format.Format;
import io.github.antproof.format.ProblemFiles;
import io.github.antproof.format.ProblemReading;
import io.github.antproof.format.Route;
import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Optimum;
import io.github.antproof.problem.Problem;
import io.github.antproof.problem.user.UserInstance;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Loads and solves each problem of an experiment once, however many cells use it. */
public final class Problems {
    /** Past this many trails a run takes gigabytes, and seconds for each iteration. */
    static final long MOST_TRAILS = 25_000_000;

    private static final int BYTES_PER_TRAIL = 150;

    private final ExperimentSource source;
    private final UserCode code;
    private final Consumer<String> warnings;
    private final Map<String, byte[]> files = new TreeMap<>();
    private final Map<List<Object>, ProblemReading> readings = new HashMap<>();
    private final Map<List<Object>, SolvedInstance> solvedInstances = new HashMap<>();

    Problems(ExperimentSource source, UserCode code, Consumer<String> warnings) {
        this.source = source;
        this.code = code;
        Set<String> given = new HashSet<>();
        this.warnings = warning -> {
            if (given.add(warning)) {
                warnings.accept(warning);
            }
        };
        source.assumedEncoding().ifPresent(warnings);
    }

    /** Loads one problem by the name that an experiment in the working folder would give it. */
    public static ProblemReading one(
            String name, Format format, Route route, UserCode code, Consumer<String> warnings) {
        ExperimentSource source = new ExperimentSource(name, "", Map.of(), InputFiles.beside(Path.of("")));
        return new Problems(source, code, warnings).load(name, format, route);
    }

    /** The warning for an instance on which no run can fail. */
    public static Optional<String> allOptimal(String name, Instance instance, Optimum optimum) {
        return Optima.allOptimal(name, instance, optimum);
    }

    /** Whether the name is that of a file with several instances, followed by the number of one. */
    static boolean picksInstance(String name) {
        return name.matches(".+#\\d+");
    }

    static boolean resemblesBuiltIn(String name) {
        return name.matches("[A-Za-z_-]{2,}:[0-9:]+");
    }

    /** The files that were read. */
    Map<String, byte[]> files() {
        return files;
    }

    Instance instance(Combination cell) {
        return reading(cell).instance();
    }

    private ProblemReading reading(Combination cell) {
        String name = cell.text("problem", "");
        Format format = Format.named(cell.text("format", "")).orElse(Format.AUTO);
        Route route = cell.route();
        ProblemReading reading = readings.computeIfAbsent(
                List.of(name, format, route), key -> cell.at("problem", () -> load(name, format, route)));
        if (reading.instance().arcs().isEmpty()) {
            cell.ignore("sources", "it belongs to shortest-path problems");
            cell.ignore("target", "it belongs to shortest-path problems");
        }
        if (reading.takenFor().isEmpty()) {
            cell.ignore("format", "it belongs to problem files");
        }
        return reading;
    }

    private ProblemReading load(String name, Format format, Route route) {
        Optional<Problem> own = code.problem(name);
        if (own.isPresent()) {
            return ProblemReading.of(UserInstance.of(own.get(), name.replaceFirst("^" + UserCode.PREFIX, "")));
        }
        if (BuiltIns.isBuiltIn(name)) {
            return BuiltIns.reading(name);
        }
        byte[] content;
        try {
            content = content(name);
        } catch (BadInputException e) {
            if (picksInstance(name)) {
                return ProblemFiles.read(
                        name, content(name.substring(0, name.lastIndexOf('#'))), format, route, warnings);
            }
            if (resemblesBuiltIn(name)) {
                throw new BadInputException(
                        Names.unknown("built-in problem", name.substring(0, name.indexOf(':')), BuiltIns.families()),
                        e);
            }
            throw e;
        }
        return ProblemFiles.read(name, content, format, route, warnings);
    }

    private byte[] content(String name) {
        return files.computeIfAbsent(name, source.files()::read);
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
        ProblemReading reading = reading(cell);
        Object stated = cell.get("optimum", Object.class).orElse(Optima.COMPUTED);
        return solvedInstances.computeIfAbsent(List.of(reading.instance(), stated), key -> {
            Optima optima = new Optima(cell, reading, warnings);
            if (stated instanceof Double value) {
                return optima.stated(StatedOptimum.of(value, source), source.rules());
            }
            String name = stated.toString();
            return name.equals(Optima.COMPUTED)
                    ? optima.computed()
                    : optima.ofSolution(name, cell.at("optimum", () -> content(name)));
        });
    }
}
