package io.github.antproof.experiment.run;

import io.github.antproof.experiment.plan.ExperimentInputs;
import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.plan.UserCode;
import io.github.antproof.problem.BadInputException;
import java.io.Serializable;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A plan on its way to the executors. Only its inputs travel; each executor plans them again, once. */
final class ShippedPlan implements Serializable {
    private static final long serialVersionUID = 1L;

    private final ExperimentInputs inputs;
    private final String codeFingerprint;
    private final String cells;
    private final Set<String> runsKeys;
    private transient @Nullable Planned planned;

    private record Planned(Plan plan, LatestCache caches) {}

    ShippedPlan(Plan plan) {
        inputs = plan.inputs();
        runsKeys = Set.copyOf(plan.runsKeys());
        codeFingerprint = plan.code().fingerprint();
        cells = keysOf(plan);
    }

    synchronized Worker worker() {
        if (planned == null) {
            // Spark gives a task's thread the loader that has the shipped jars.
            ClassLoader loader = Objects.requireNonNull(Thread.currentThread().getContextClassLoader());
            Plan plan = Plan.of(inputs.source(), UserCode.of(loader, codeFingerprint), runsKeys, warning -> {});
            if (!keysOf(plan).equals(cells)) {
                throw new BadInputException(inputs.name()
                        + ": a Spark executor plans other cells than the driver; has it another antproof jar?");
            }
            planned = new Planned(plan, new LatestCache());
        }
        return new Worker(planned.plan, planned.caches);
    }

    private static String keysOf(Plan plan) {
        return plan.cells().stream()
                .map(cell -> cell.runsKey() + cell.exact().map(PlannedCell.ExactRequest::key))
                .toList()
                .toString();
    }
}
