package io.github.antproof.experiment.run;

import io.github.antproof.engine.simulate.Engines;
import io.github.antproof.experiment.plan.PlannedCell;
import java.util.Optional;

/** The warnings that a cell's runs may take very long. */
public final class LongRuns {
    private LongRuns() {}

    /** What is known before any run. */
    public static Optional<String> foreseen(PlannedCell cell) {
        return Engines.whyLongWalk(cell.cell()).map(why -> name(cell) + why);
    }

    /** What a run has met with, in words that follow "a run". */
    static String met(PlannedCell cell, String words) {
        return name(cell) + "a run " + words + ". It may go on to iteration "
                + cell.cell().iterations() + "; to stop sooner, lower `iterations`";
    }

    private static String name(PlannedCell cell) {
        return "cell " + cell.number() + " (" + cell.written().problem() + "): ";
    }
}
