package io.github.antproof.experiment.replay;

import io.github.antproof.problem.Solution;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * One iteration of a run.
 *
 * @param trails τ(t); the next frame overwrites them, so a viewer copies what it keeps
 * @param floor the τmin to which the last update kept, which moves under some algorithms
 * @param before ŝ as the iteration began
 * @param best ŝ once its ants had walked
 * @param bestAnt the cost of its best ant, infinite if all were dropped; empty if none walked
 * @param lnLeastChoice of the least likely choice that an ant faced, if choices were watched
 */
public record Frame(
        long t,
        TrailLevels trails,
        double floor,
        Solution before,
        Solution best,
        OptionalDouble bestAnt,
        OptionalDouble lnLeastChoice,
        Set<Remark> remarks) {

    /** What else is true of an iteration. */
    public enum Remark {
        /** It is past t*, and some trail on s* is not above every trail off it. */
        NOT_ABOVE,
        /** It is past t*, and at some vertex τ^α η^β is not largest on s*. */
        HEURISTIC_MISLEADS,
        /** It lies inside a jump of the skip engine, and was asked for by its number. */
        INSIDE_JUMP
    }

    public boolean improves() {
        return best.cost() < before.cost();
    }
}
