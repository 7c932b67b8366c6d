package io.github.antproof.engine;

import io.github.antproof.colony.run.Colony;
import io.github.antproof.problem.Solution;
import java.util.Optional;

/** A run under way, as its watchers see it. */
public interface Run {
    Cell cell();

    Colony colony();

    /** The key of its random streams. */
    long key();

    /** The present iteration. */
    long t();

    /** s*, once there is one. */
    Optional<Solution> firstOptimum();

    double leastTrail();

    double largestTrail();

    /** The trails on s* and off it, as last seen after t*. Only for cells that watch the trails. */
    SolutionTrails optimal();

    /** Whether every trail off s* is at the floor. */
    boolean offTrailsAtRest();

    /** Whether, besides, every trail on s* is at its limit. */
    boolean settled();

    /** Whether the ants' own updates could yet bring a trail on s* down to one off it. */
    boolean mayRelapse();
}
