package io.github.antproof.experiment.run;

/** Told how far the runs have come. */
public interface Progress extends AutoCloseable {
    Progress SILENT = (share, runs) -> {};

    /** Called once, before any work. */
    default void begin(long runsToDo, long runsKept) {}

    /**
     * Called as each block of runs is stored.
     *
     * @param share of the time that the work is expected to take; it can fall as that expectation changes
     * @param runs made so far
     */
    void advance(double share, long runs);

    /** Called once every cell has been timed on a fair sample of its runs. Until then a share can be far too small. */
    default void timed() {}

    /** Called now and then while a cell's exact curve is computed, before {@link #advance}; a share of 1 ends it. */
    default void curve(int cell, double share, double secondsLeft) {}

    /** Says that runs are taking very long, and why. */
    default void warn(String warning) {
        System.getLogger(Progress.class.getName()).log(System.Logger.Level.WARNING, warning);
    }

    @Override
    default void close() {}
}
