package io.github.antproof.experiment.replay;

import java.util.List;

/**
 * The trails of a run at two moments, as stills.csv holds them. Trails and components count from 0.
 *
 * @param tails where each trail begins; −1 for a trail on a component
 * @param optimum the components of s*
 * @param onOptimum its trails
 */
public record StillTrails(
        List<Integer> tails,
        List<Integer> heads,
        List<Integer> optimum,
        List<Integer> onOptimum,
        Moment before,
        Moment after) {

    /**
     * The start of an iteration.
     *
     * @param onBest the trails of ŝ
     * @param tau the value of each trail
     */
    public record Moment(List<Integer> onBest, List<String> tau) {}
}
