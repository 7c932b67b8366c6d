package io.github.antproof.experiment.run;

import io.github.antproof.experiment.store.Block;

/** How long the runs of one cell take, as far as its finished ones tell. */
final class Pace {
    /** Runs differ widely in length, so a few quick ones must not lead to a huge task. */
    private static final int GROWTH = 8;

    private long runs;
    private double nanos;
    private long recentRuns;
    private double recentNanos;

    void note(Block block) {
        note(block.count(), (double) block.nanos());
    }

    /** Early runs pay for cold code and empty caches, so they are forgotten once later ones outnumber them. */
    void note(long count, double taken) {
        runs += count;
        nanos += taken;
        recentRuns += count;
        recentNanos += taken;
        if (2 * recentRuns > runs) {
            runs = recentRuns;
            nanos = recentNanos;
            recentRuns = 0;
            recentNanos = 0;
        }
    }

    long runsTimed() {
        return runs;
    }

    double nanosPerRun() {
        return Math.max(1, nanos) / Math.max(1, runs);
    }

    /** How many runs can be expected to fit into this time; at least one. */
    long runsWithin(long budgetNanos) {
        return (long) Math.max(1, Math.min(budgetNanos / nanosPerRun(), (double) GROWTH * runs));
    }
}
