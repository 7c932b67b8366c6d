package io.github.antproof.engine.probes;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.TrailStore;
import io.github.antproof.colony.run.Weights;
import io.github.antproof.engine.Cell;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.TourInstance;
import io.github.antproof.problem.TrailsOn;
import io.github.antproof.theory.Corollary1;
import java.util.Arrays;
import java.util.Optional;

/**
 * The limiting construction probability of an optimum, computed on trails at τmax on it and τmin off it.
 *
 * @param ln its logarithm; empty where the limit depends on the ants, or has too many routes to sum
 * @param unguided whether an ant that keeps to the optimum's trails can still miss it, as from a second source
 */
record IdealLimit(Optional<Double> ln, boolean unguided) {
    private static final double LN_CERTAIN = -1e-9;

    /** The closed forms, where the limit is the same whichever optimum is found. */
    static Optional<IdealLimit> forEveryOptimum(Cell cell) {
        Setup setup = cell.setup();
        if (!alwaysGuided(setup.instance())) {
            return Optional.empty();
        }
        if (cell.globalBestFrom().isEmpty()) {
            return Optional.of(new IdealLimit(Optional.empty(), false));
        }
        if (setup.algorithm().weight().isPresent()) {
            return Optional.empty();
        }
        if (setup.tauMin() == 0) {
            return Optional.of(new IdealLimit(Optional.of(0.0), false));
        }
        if (setup.instance() instanceof TourInstance tour && setup.beta() == 0) {
            boolean symmetric = tour.trailsOn() == TrailsOn.SYMMETRIC_CONNECTIONS;
            double ln = Corollary1.lnExactForTour(tour.components(), symmetric, setup.lnSpread());
            return Optional.of(new IdealLimit(Optional.of(ln), false));
        }
        return Optional.empty();
    }

    static IdealLimit of(Cell cell, Solution optimal) {
        Setup setup = cell.setup();
        Routes routes = new Routes(setup, optimal);
        boolean unguided = !alwaysGuided(setup.instance()) && unguided(routes);
        // A weight of the user's need have no value at τ = 0.
        if (cell.globalBestFrom().isEmpty()
                || (setup.tauMin() == 0 && setup.algorithm().weight().isPresent())) {
            return new IdealLimit(Optional.empty(), unguided);
        }
        TrailStore trails = new TrailStore(setup.graph().trails(), false);
        trails.load(routes.marked().trailsAt(Math.max(setup.tauMax(), setup.tauMin()), setup.tauMin()));
        Weights weights = new Weights(setup, trails);
        weights.refresh();
        Routes.Sum sum = routes.sum(weights::lnProbability);
        return new IdealLimit(sum.complete() ? Optional.of(Math.min(0, sum.ln())) : Optional.empty(), unguided);
    }

    private static boolean alwaysGuided(Instance instance) {
        return instance.branching().isPresent() || instance.orderFree();
    }

    private static boolean unguided(Routes routes) {
        Routes.Sum sum = routes.sum((trails, count, chosen) -> -StrictMath.log((double)
                Arrays.stream(trails, 0, count).filter(routes.marked()::on).count()));
        // An unfinished search proves nothing, and a claim must not be held to apply on a guess.
        return !sum.complete() || sum.ln() < LN_CERTAIN;
    }
}
