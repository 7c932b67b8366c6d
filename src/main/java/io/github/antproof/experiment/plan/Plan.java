package io.github.antproof.experiment.plan;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.rules.Family;
import io.github.antproof.engine.ProbeKind;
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
        return of(source, new CellPlanner(code, stored), new Problems(source, code, warnings), warnings);
    }

    static Plan of(ExperimentSource source, CellPlanner planner, Problems problems, Consumer<String> warnings) {
        UserCode code = planner.code();
        List<Study> studies = ExperimentFile.read(source);
        ExperimentFile.requireFewCells(studies);
        List<Combination> combinations =
                studies.stream().flatMap(study -> study.combinations().stream()).toList();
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
            if (seen.add(List.of(keys.study().name(), Map.copyOf(keys.used())))) {
                KeyResolver.resolve(keys, family, problems);
                Setup setup = Setups.of(keys, family, problems.solved(keys));
                cells.add(planner.plan(cells.size() + 1, keys, family, setup));
            }
        });
        cells.stream()
                .filter(Plan::floorMeetsCap)
                .findFirst()
                .ifPresent(cell -> warnings.accept(cell.written().place() + ": in "
                        + cell.written().problem() + (cell.label().isEmpty() ? "" : " (" + cell.label() + ")")
                        + " the floor equals the cap, so the trails never differ: that is uniform random search"
                        + (cell.setup().beta() > 0 ? ", but for the heuristic" : "")));
        return new Plan(sharingProbes(cells), source.inputs(problems.files()), code);
    }

    private static boolean floorMeetsCap(PlannedCell cell) {
        return cell.setup().lnRatio() <= 1e-12;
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

    public PlannedCell cell(int number) {
        return cells.get(number - 1);
    }

    public long runs() {
        return cells.stream().mapToLong(PlannedCell::runs).sum();
    }
}
