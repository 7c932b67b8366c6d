package io.github.antproof.experiment.run;

import io.github.antproof.experiment.plan.PlannedCell;

/** What a worker has to say while a long task is under way. Any thread may call it. */
public interface Notices {
    /** For workers that no terminal watches, such as a cluster's. */
    Notices LOGGED = (cell, warning) -> Progress.SILENT.warn(warning);

    /** A run of the cell is taking very long. Its other runs may say the like again. */
    void longRun(PlannedCell cell, String warning);

    /** The cell's exact curve has taken so long for about this share of its work. */
    default void curve(PlannedCell cell, double share, long nanos) {}
}
