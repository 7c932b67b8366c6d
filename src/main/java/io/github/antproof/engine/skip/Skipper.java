package io.github.antproof.engine.skip;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.Streams;
import io.github.antproof.colony.run.Colony;
import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.Settling;
import io.github.antproof.problem.Solution;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/** The skip engine's step: once the trails have settled on ŝ, draw the next improvement and jump to it. */
public final class Skipper {
    private static final long STALE = -1;

    private final ImprovementCache cache;
    private final Setup setup;
    private final double tolerance;
    private double[] limit = {};
    private long limitFor = STALE;
    private int suspect;
    private long runKey;

    public Skipper(CellCache cache) {
        this.cache = cache.shared(ImprovementCache.class, ImprovementCache::new);
        setup = cache.cell().setup();
        tolerance = Settling.of(setup).tolerance();
    }

    public void start(long key) {
        runKey = key;
        limitFor = STALE;
    }

    public boolean settled(Colony colony) {
        if (limitFor != colony.lastImprovement()) {
            limitFor = colony.lastImprovement();
            limit = Improvements.settledTrails(setup, colony.bestSolution());
        }
        // The trail that was unsettled last time usually still is.
        for (int tried = 0; tried < limit.length; tried++) {
            if (Math.abs(colony.trails().get(suspect) - limit[suspect]) > tolerance * limit[suspect]) {
                return false;
            }
            suspect = suspect + 1 == limit.length ? 0 : suspect + 1;
        }
        return true;
    }

    /**
     * Moves a settled colony to the iteration of its next improvement, and hands that to its first ant.
     *
     * @return false, with the colony just past the horizon, if no improvement comes in time
     */
    public boolean jump(Colony colony, long horizon) {
        Solution best = colony.bestSolution();
        Improvements improvements = cache.on(best);
        // The first ant's stream of this iteration, which no ant will now use.
        UniformRandomProvider random = new SplitMix64(Streams.at(Streams.at(runKey, colony.number()), 0));
        long failures = (long) improvements.failures(random);
        boolean inTime = failures <= horizon - colony.number();
        colony.moveTo(inTime ? colony.number() + failures : horizon + 1, limit, best);
        if (inTime) {
            colony.impose(improvements.improvement(random));
        }
        return inTime;
    }
}
