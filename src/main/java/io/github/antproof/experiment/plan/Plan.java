package io.github.antproof.experiment.plan;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.rules.Family;
import io.github.antproof.engine.ProbeKind;
import io.github.antproof.format.Route;
import io.github.antproof.problem.Instance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** An experiment that has passed every check: its cells, and the inputs that they were made from. */
public record Plan(List<PlannedCell> cells, ExperimentInputs inputs, UserCode code) {
    /** Reads, checks and solves all that the experiment names. The first fault is refused before any run is made. */
    public static Plan of(ExperimentSource source, UserCode code, Consumer<String> warnings) {
        return of(source, code, Set.of(), warnings);
    }

    /** The same, beside the journal keys of runs that exist: a cell that leaves its engine open keeps theirs. */
    public static Plan of(ExperimentSource source, UserCode code, Set<String> stored, Consumer<String> warnings) {
        CellPlanner planner = new CellPlanner(code, stored);
        Problems problems = new Problems(source, code, warnings);
        List<Combination> combinations = ExperimentFile.read(source).stream()
                .flatMap(study -> study.combinations().stream())
                .toList();
        Map<Combination, Family> families = new LinkedHashMap<>();
        for (Combination keys : combinations) {
            CellPlanner.precheck(keys);
            families.put(keys, Setups.family(keys, code));
            problems.requireRoom(keys);
        }
        UnusedKeys.report(combinations, warnings);
        List<PlannedCell> cells = new ArrayList<>();
        Set<List<Object>> seen = new HashSet<>();
        families.forEach((keys, family) -> {
            if (seen.add(List.of(keys.study().name(), keys.used()))) {
                Setup setup = Setups.of(keys, family, problems.solved(keys));
                cells.add(planner.plan(cells.size() + 1, keys, family, setup));
            }
        });
        ExperimentInputs inputs = new ExperimentInputs(
                source.name(), source.toml(), new LinkedHashMap<>(source.overrides()), problems.files());
        return new Plan(sharingProbes(cells), inputs, code);
    }

    /** Cells that differ only in what is asked of their runs share those runs, which must then be watched for all. */
    private static List<PlannedCell> sharingProbes(List<PlannedCell> cells) {
        Map<String, Set<ProbeKind>> wanted = new HashMap<>();
        cells.forEach(cell -> wanted.computeIfAbsent(cell.runsKey(), key -> new HashSet<>())
                .addAll(cell.cell().probes()));
        return cells.stream()
                .map(cell -> cell.watchedBy(wanted.getOrDefault(cell.runsKey(), Set.of())))
                .toList();
    }

    /** The keys under which a journal holds its runs. */
    public Set<String> runsKeys() {
        return cells.stream().map(PlannedCell::runsKey).collect(Collectors.toSet());
    }

    /** Loads one problem by the name that an experiment would give it. */
    public static Instance problem(String name, Route route, UserCode code, Consumer<String> warnings) {
        return new Problems(
                        new ExperimentSource(name, "", Map.of(), ExperimentSource.beside(Path.of(""))), code, warnings)
                .load(name, route);
    }

    public PlannedCell cell(int number) {
        return cells.get(number - 1);
    }

    public long runs() {
        return cells.stream().mapToLong(PlannedCell::runs).sum();
    }
}
