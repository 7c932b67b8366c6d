package io.github.antproof.colony.model;

import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Solution;
import io.github.antproof.theory.Theorem2;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * All that decides how a colony behaves, but for its random stream.
 *
 * @param initial s′; empty to draw one for each run
 * @param replaceTies whether ŝ is replaced by an equally good solution (Section IV-A)
 */
public record Setup(
        SolvedInstance solved,
        Algorithm algorithm,
        int ants,
        double rho,
        double alpha,
        double beta,
        Reward reward,
        Optional<Solution> initial,
        boolean replaceTies,
        boolean localSearch) {

    public Instance instance() {
        return solved.instance();
    }

    public ConstructionGraph graph() {
        return solved.graph();
    }

    /** g(s*). */
    public double bestReward() {
        return reward.at(solved.optimum().cost());
    }

    public double tauMin() {
        return algorithm.limits().tauMin();
    }

    public double tauMax() {
        return algorithm.limits().tauMax();
    }

    /** The largest τ0 that any run starts from. */
    public double largestStart() {
        double firstReward = initial.map(solution -> reward.at(solution.cost())).orElse(bestReward());
        return algorithm.limits().start().applyAsDouble(firstReward);
    }

    /** τ0, unless it depends on each run's s′. */
    public OptionalDouble fixedStart() {
        boolean fixed = initial.isPresent()
                || reward.constant()
                || algorithm.limits().start().applyAsDouble(0) == largestStart();
        return fixed ? OptionalDouble.of(largestStart()) : OptionalDouble.empty();
    }

    /** ln(τmax/τmin); infinite without a floor. */
    public double lnRatio() {
        return lnOverFloor(tauMax());
    }

    /** ln(max(τ0, τmax)/τmin). */
    public double lnRatioFromStart() {
        return lnOverFloor(Math.max(largestStart(), tauMax()));
    }

    private double lnOverFloor(double trail) {
        double ratio = trail / tauMin();
        return Double.isFinite(ratio) ? StrictMath.log(ratio) : StrictMath.log(trail) - StrictMath.log(tauMin());
    }

    /** ln r_η^β. */
    public double lnHeuristicSpread() {
        return beta * StrictMath.log(solved.heuristic().ratio());
    }

    /** The logarithm of the largest ratio of two weights while the trails lie between τmin and τmax. */
    public double lnSpread() {
        return lnSpreadUpTo(tauMax());
    }

    /** The same between τmin and max(τ0, τmax). */
    public double lnSpreadFromStart() {
        return lnSpreadUpTo(Math.max(largestStart(), tauMax()));
    }

    private double lnSpreadUpTo(double top) {
        Optional<ChoiceWeight> own = algorithm.weight();
        return own.isPresent()
                ? own.get().over(tauMin(), top).lnSpread()
                : alpha * Math.max(0, lnOverFloor(top)) + lnHeuristicSpread();
    }

    /** Why the spreads may be too small: a user's weight was seen not to be monotone in τ. Empty if they are sound. */
    public Optional<String> whySpreadUnknown() {
        return algorithm
                .weight()
                .flatMap(own -> own.over(tauMin(), tauMax())
                        .turn()
                        .or(() -> own.over(tauMin(), Math.max(largestStart(), tauMax()))
                                .turn()));
    }

    /** ln(1 − q0): the chance that a choice is made by Equation 1 at all. */
    public double lnExploration() {
        return StrictMath.log1p(-algorithm.choice().q0());
    }

    /** How far, relatively, rounding may have moved a trail from its value in exact arithmetic. */
    public double rounding() {
        double lnRange = tauMin() > 0 ? Math.abs(lnRatioFromStart()) : 0;
        return (1 + lnRange) * (1e-12 + 1e-15 / (rho * (1 - rho)));
    }

    /** The same setup under another algorithm. */
    public Setup with(Algorithm other) {
        return new Setup(solved, other, ants, rho, alpha, beta, reward, initial, replaceTies, localSearch);
    }

    /** The t0 of Theorem 2; infinite where the paper names none. */
    public double t0() {
        return algorithm.has(Trait.UNBOUNDED_TRANSITION) ? Double.POSITIVE_INFINITY : Theorem2.t0(rho);
    }
}
