package io.github.antproof.experiment.store;

import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.plan.PlannedCell;
import java.io.Serializable;
import java.util.Optional;

/**
 * The unit of work, on a thread or on a cluster: some runs of a cell, or its exact curve.
 *
 * @param first the first run's number; 0 for the curve
 */
public record Task(int cell, long first, long count) implements Serializable {
    private static final long serialVersionUID = 1L;

    static Task curve(int cell) {
        return new Task(cell, 0, 1);
    }

    public boolean isCurve() {
        return first == 0;
    }

    /** The run after its last. */
    public long end() {
        return first + count;
    }

    /** Its first runs, at most so many. */
    public Task head(long most) {
        return new Task(cell, first, Math.min(count, most));
    }

    /** What is left without a head. */
    public Optional<Task> after(Task head) {
        return head.count < count ? Optional.of(new Task(cell, head.end(), count - head.count)) : Optional.empty();
    }

    /** The key under which its blocks are filed. */
    public String key(Plan plan) {
        PlannedCell planned = plan.cell(cell);
        return isCurve() ? planned.exact().orElseThrow().key() : planned.runsKey();
    }
}
