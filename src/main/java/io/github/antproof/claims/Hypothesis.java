package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.colony.model.Algorithm;
import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.probes.CeilingProbe;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the claims assume. */
enum Hypothesis {
    FLOOR,
    /** τmin < g(s*), which Sections II and V-A.2 assume; the rest of Section V needs τmin < τmax alone. */
    FLOOR_BELOW_DEPOSIT,
    /** τmin < g(s*) for any algorithm: a printed side bound of Section III is not blamed outside it. */
    FLOOR_OF_SECTION_II,
    /** Choices weigh τ^α η^β, and not a user's F(τ, η). */
    PAPERS_WEIGHT,
    /** A user's F has its extremes at the ends of the trails' range. */
    KNOWN_SPREAD,
    FLOOR_NOT_ABOVE_MAX,
    START_NOT_ABOVE_MAX,
    /** In ACS no trail falls below τ0 only if no deposit is below it. */
    START_BELOW_DEPOSITS,
    RISES_BY_DEPOSITS,
    ONE_SOLUTION_DEPOSITS,
    STRICT_IMPROVEMENT,
    GLOBAL_BEST,
    /** A floor that moves with ŝ can lift a trail further than a deposit does, unless it is below one. */
    MOVING_FLOOR_BELOW_DEPOSIT,
    FIXED_FLOOR,
    /** An ant that keeps to the trails of s* builds s*. */
    STARTS_ON_OPTIMUM,
    NO_HEURISTIC,
    HEURISTIC_OUTWEIGHED;

    /** Limits that the user meant to be equal may differ by this much after a division. */
    private static final double SAME = 1e-12;
    /** Trails that are closer than this cannot be told apart once they have settled. */
    private static final double APART = 1e-6;

    /** What Equation 3 and Theorem 1 need: the class ACO_τmin, with every trail at most τmax. */
    static List<Hypothesis> boundedTrails(Hypothesis... more) {
        return join(more, FLOOR, FLOOR_NOT_ABOVE_MAX, START_NOT_ABOVE_MAX, START_BELOW_DEPOSITS, KNOWN_SPREAD);
    }

    /** What Theorem 2 and all that follows from it need: ACO_gb,τmin, or MMAS from t̂ on. */
    static List<Hypothesis> globalBest(Hypothesis... more) {
        return join(more, FLOOR, STRICT_IMPROVEMENT, GLOBAL_BEST, FLOOR_BELOW_DEPOSIT);
    }

    /** The same, or ACS, for which the paper claims a transition of unknown length. */
    static List<Hypothesis> someTransition(Setup setup, Hypothesis... more) {
        return !setup.algorithm().has(Trait.UNBOUNDED_TRANSITION)
                ? globalBest(more)
                : join(more, STRICT_IMPROVEMENT, FLOOR_BELOW_DEPOSIT, START_BELOW_DEPOSITS);
    }

    private static List<Hypothesis> join(Hypothesis[] last, Hypothesis... first) {
        return Stream.concat(Arrays.stream(first), Arrays.stream(last)).toList();
    }

    /** Why the hypothesis is not met; empty if it is. */
    Optional<String> failure(Evidence evidence) {
        Setup setup = evidence.setup();
        Algorithm algorithm = setup.algorithm();
        boolean floorIsStart = algorithm.has(Trait.FLOOR_IS_START);
        boolean belowDeposit = setup.tauMin() < setup.bestReward() * (1 - SAME);
        return switch (this) {
            case FLOOR -> unless(setup.tauMin() > 0, "needs tau_min > 0");
            case FLOOR_BELOW_DEPOSIT ->
                unless(
                                belowDeposit || !algorithm.has(Trait.ASSUMES_FLOOR_BELOW_DEPOSIT),
                                floorIsStart
                                        ? "needs tau_0 < g(s*)"
                                        : "needs tau_min < g(s*), that is tau_ratio > 1/rho")
                        .or(() -> unless(setup.lnRatio() > APART, "needs tau_min < tau_max"));
            case FLOOR_OF_SECTION_II -> unless(belowDeposit, "needs tau_min < g(s*), that is tau_ratio > 1/rho");
            case PAPERS_WEIGHT ->
                unless(algorithm.weight().isEmpty(), "needs Equation 1 or 6, not a weight of the rule's own");
            case KNOWN_SPREAD -> setup.whySpreadUnknown();
            case FLOOR_NOT_ABOVE_MAX -> unless(setup.lnRatio() >= -SAME, "needs tau_min <= tau_max");
            case START_NOT_ABOVE_MAX ->
                unless(setup.largestStart() <= setup.tauMax() * (1 + SAME), "needs tau_0 <= tau_max");
            case START_BELOW_DEPOSITS ->
                unless(
                        !floorIsStart
                                || !(evidence.of(CeilingProbe.HIGH_START).count() > 0 || worstStartBelowFloor(setup)),
                        "needs tau_0 <= g(s'), or trails fall below tau_0");
            case RISES_BY_DEPOSITS ->
                unless(algorithm.has(Trait.RISES_BY_DEPOSITS), "needs deposits of g(s), and no restarts");
            case ONE_SOLUTION_DEPOSITS ->
                unless(
                        algorithm.has(Trait.ONE_SOLUTION_DEPOSITS),
                        "needs every trail to evaporate and one solution to deposit g(s), with no restarts");
            case STRICT_IMPROVEMENT -> unless(!setup.replaceTies(), "needs the strict <, not replace = ties");
            case GLOBAL_BEST -> unless(evidence.cell().globalBestFrom().isPresent(), algorithm.whyNotGlobalBest());
            case MOVING_FLOOR_BELOW_DEPOSIT ->
                unless(belowDeposit || !algorithm.has(Trait.MOVING_FLOOR), "needs the moving tau_min below g(s*)");
            case FIXED_FLOOR -> unless(!algorithm.has(Trait.MOVING_FLOOR), "needs a fixed tau_min, not p_best");
            case STARTS_ON_OPTIMUM ->
                unless(
                        !evidence.limit().anyUnguided() && !severalSources(setup),
                        "needs every ant to start on s* and its trails to lead to it, which several sources prevent");
            case NO_HEURISTIC -> unless(setup.lnHeuristicSpread() == 0, "needs Equation 1, that is beta = 0");
            case HEURISTIC_OUTWEIGHED ->
                unless(setup.beta() > 0, "needs beta > 0")
                        .or(() -> unless(
                                setup.alpha() * (setup.lnRatio() - APART) > setup.lnHeuristicSpread(),
                                "needs r_tau^alpha > r_eta^beta"));
        };
    }

    /** Where it is cheap to know, the answer should not hang on which s′ the runs happened to draw. */
    private static boolean worstStartBelowFloor(Setup setup) {
        return setup.initial().isEmpty()
                && setup.instance().quickToSolve()
                && setup.instance()
                        .worst()
                        .filter(worst -> setup.reward().at(worst.cost()) < setup.tauMin())
                        .isPresent();
    }

    private static boolean severalSources(Setup setup) {
        return setup.instance().arcs().isPresent() && setup.graph().startCount() > 1;
    }

    private static Optional<String> unless(boolean met, String failure) {
        return met ? Optional.empty() : Optional.of(failure);
    }
}
