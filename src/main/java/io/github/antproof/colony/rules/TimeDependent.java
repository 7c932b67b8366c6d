package io.github.antproof.colony.rules;

import io.github.antproof.colony.Iteration;
import io.github.antproof.colony.Trails;
import io.github.antproof.colony.UpdateRule;
import io.github.antproof.colony.model.Algorithm;
import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.colony.run.Walk;
import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.numbers.Numbers;
import java.util.List;

/**
 * The two variants of footnote 11. In each iteration ŝ gets back, spread over its trails, what evaporates.
 *
 * @param slowing whether the evaporation rate is ρ/((t + 1)·ln(t + 1)), and not ρ
 * @param floorConstant c of the floor c/ln(t + 1)
 */
record TimeDependent(boolean slowing, double floorConstant) implements UpdateRule {
    private static final Option CONSTANT = new Option(
            "floor_constant",
            new Option.Values(false, "from 1e-100 to 1", c -> c >= 1e-100 && c <= 1),
            "0.5/trails",
            "c of the floor c/ln(t + 1)");

    static final Family EVAPORATION = GraphBased.family(
            "gbas-tdev",
            "Graph-based Ant System with falling evaporation",
            List.of(),
            tuning -> GraphBased.tune(new TimeDependent(true, 0), GraphBased.limits(tuning))
                    .traits(Trait.READS_BEST_ANT_ONLY)
                    .build());
    static final Family LOWER_BOUND = GraphBased.family(
            "gbas-tdlb",
            "Graph-based Ant System with a falling floor",
            List.of(CONSTANT),
            TimeDependent::withFallingFloor);

    private static Algorithm withFallingFloor(Tuning tuning) {
        double constant = tuning.get(CONSTANT, 0.5 / tuning.solved().graph().trails());
        Algorithm.Limits limits = GraphBased.limits(tuning);
        double largest = limits.tauMax() * StrictMath.log(2);
        if (constant > largest) {
            throw new BadInputException("floor_constant = " + Numbers.text(constant)
                    + " puts the first floor above every trail; it must be at most " + Numbers.text(largest));
        }
        Algorithm.Floor falling = (t, bestReward) -> Math.max(limits.tauMin(), constant / StrictMath.log(t + 1.0));
        return GraphBased.tune(new TimeDependent(false, constant), limits.withFloor(falling))
                .traits(Trait.READS_BEST_ANT_ONLY)
                .option(CONSTANT.key(), constant)
                .build();
    }

    @Override
    public void update(Iteration iteration, Trails trails) {
        double next = iteration.number() + 1.0;
        double lnNext = StrictMath.log(next);
        double rho = slowing ? iteration.rho() / (next * lnNext) : iteration.rho();
        Walk best = (Walk) iteration.bestSoFar();
        trails.evaporate(rho);
        trails.deposit(best, rho / Math.max(1, best.trailCount()));
        trails.raiseTo(Math.max(iteration.tauMin(), floorConstant / lnNext));
    }
}
