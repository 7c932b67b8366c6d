package io.github.antproof.experiment.store;

import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.plan.UserCode;
import io.github.antproof.problem.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The experiment that a folder was made from, planned again. A cell is handed out only if it comes out as it did. */
public final class StoredPlan {
    private final Path folder;
    private final Manifest manifest;
    private final Plan plan;
    private final List<String> today;

    private StoredPlan(Path folder, Manifest manifest, Plan plan) {
        this.folder = folder;
        this.manifest = manifest;
        this.plan = plan;
        today = Manifest.cellsOf(plan);
    }

    public static StoredPlan of(Path folder, UserCode code, Consumer<String> warnings) {
        Manifest manifest = StoredInputs.manifest(folder);
        Plan plan = Plan.of(
                StoredInputs.source(folder, manifest),
                code,
                manifest.runsByKey().keySet(),
                warnings);
        if (plan.cells().size() != manifest.cells().size()) {
            throw new BadInputException(
                    folder.resolve(Manifest.FILE) + ": its cells are not those of the stored experiment");
        }
        return new StoredPlan(folder, manifest, plan);
    }

    public int cells() {
        return today.size();
    }

    /** A cell whose stored runs are those that this version makes. */
    public PlannedCell cell(int number) {
        PlannedCell cell = plan.cell(number);
        String stored = manifest.cells().get(number - 1);
        if (stored.equals(today.get(number - 1))) {
            return cell;
        }
        String corrected =
                "an antproof that computes differently there, and has been corrected; `antproof run` makes that cell's runs again, and keeps the others";
        boolean retired = cell.retiredKeys().stream().anyMatch(stored::startsWith);
        throw new BadInputException(folder + ": the runs of cell " + number + " were made by "
                + (cell.usesUserCode() && !retired ? "other classes than those on --classpath" : corrected));
    }

    /** The plan, if that is so of every cell. */
    public Plan whole() {
        IntStream.rangeClosed(1, cells()).forEach(this::cell);
        return plan;
    }
}
