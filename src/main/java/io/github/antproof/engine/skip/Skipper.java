package io.github.antproof.engine.skip;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.Streams;
import io.github.antproof.colony.run.Colony;
import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.Settling;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.numbers.Numbers;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.jspecify.annotations.Nullable;

/** The skip engine's step: once the trails have settled on ŝ, draw the next improvement and jump to it. */
public final class Skipper {
    private static final long STALE = -1;

    private final ImprovementCache cache;
    private final LongWalks longWalks;
    private final Setup setup;
    private final double tolerance;
    private final long globalBestFrom;
    private final long iterations;
    private double[] limit = {};
    private long limitFor = STALE;
    private long nextTry;
    private @Nullable Jumps jumps;
    private int suspect;
    private long runKey;

    public Skipper(CellCache cache) {
        this.cache = cache.shared(ImprovementCache.class, ImprovementCache::new);
        longWalks = LongWalks.of(cache);
        setup = cache.cell().setup();
        iterations = cache.cell().iterations();
        tolerance = Settling.of(setup).tolerance();
        globalBestFrom = setup.algorithm().globalBestFrom().orElseThrow();
    }

    public void start(long key) {
        runKey = key;
        limitFor = STALE;
    }

    /** Whether the colony is to jump now: its trails have settled, and jumping is quicker than walking. */
    public boolean settled(Colony colony) {
        if (colony.number() < globalBestFrom) {
            return false;
        }
        if (limitFor != colony.lastImprovement()) {
            limitFor = colony.lastImprovement();
            limit = SettledTrails.of(setup, colony.bestSolution());
            nextTry = 0;
        }
        long idle = colony.number() - limitFor;
        if (idle < nextTry || !atLimit(colony)) {
            return false;
        }
        Solution best = colony.bestSolution();
        double antsWalked = (double) idle * setup.ants();
        jumps = cache.on(best, antsWalked)
                .or(() -> StrayJumps.from(setup, cache, best, antsWalked))
                .orElse(null);
        nextTry = idle + idle / 4;
        if (jumps == null && iterations - colony.number() > idle) {
            cache.whyStuck(best, antsWalked).ifPresent(why -> report(best, why));
        }
        return jumps != null;
    }

    private boolean atLimit(Colony colony) {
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
     * Moves a colony that is {@link #settled} to the iteration of its next improvement, and hands that to its first ant.
     *
     * @return false, with the colony just past the horizon, if no improvement comes in time
     */
    public boolean jump(Colony colony, long horizon) {
        Solution best = colony.bestSolution();
        // The first ant's stream of this iteration, which no ant will now use.
        UniformRandomProvider random = new SplitMix64(Streams.at(Streams.at(runKey, colony.number()), 0));
        Optional<Jumps.Landing> landing =
                Objects.requireNonNull(jumps).draw(random, horizon - colony.number(), why -> report(best, why));
        colony.moveTo(landing.map(next -> colony.number() + next.failures()).orElse(horizon + 1), limit, best);
        landing.ifPresent(next -> colony.impose(next.solution()));
        return landing.isPresent();
    }

    private void report(Solution best, String why) {
        longWalks.report("has long been stuck at the value "
                + Numbers.text(setup.instance().objective(best.cost())) + " and cannot jump ahead, because " + why);
    }
}
