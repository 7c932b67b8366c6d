package io.github.antproof.engine.probes;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.SolutionKey;
import io.github.antproof.problem.Optimum;
import io.github.antproof.problem.Solution;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The computed limit of each optimum that a cell's runs have found. */
public final class IdealLimits {
    private static final int MOST_KEPT = 10_000;

    private final Cell cell;
    private final Optional<IdealLimit> shared;
    private final Map<SolutionKey, IdealLimit> limits = new ConcurrentHashMap<>();

    public IdealLimits(Cell cell) {
        this.cell = cell;
        shared = IdealLimit.forEveryOptimum(cell);
    }

    /** ln of the limiting construction probability, where it does not matter which optimum a run would find. */
    public Optional<Double> lnWithoutRuns() {
        Optimum optimum = cell.setup().solved().optimum();
        return optimum.count().equals(Optional.of(BigInteger.ONE))
                ? of(optimum.solutions().get(0)).ln()
                : shared.flatMap(IdealLimit::ln);
    }

    /** Whether the limit is sure to be the same whichever optimum a run finds, however rarely that one is found. */
    public boolean sameForEveryOptimum() {
        Setup setup = cell.setup();
        boolean noneFavoured = setup.solved().heuristic().ratio() == 1
                || (setup.beta() == 0 && setup.algorithm().weight().isEmpty());
        return setup.solved().optimum().count().equals(Optional.of(BigInteger.ONE))
                || (setup.instance().branching().isPresent() && noneFavoured);
    }

    IdealLimit of(Solution optimal) {
        if (shared.isPresent()) {
            return shared.get();
        }
        if (limits.size() > MOST_KEPT) {
            limits.clear();
        }
        SolutionKey key = SolutionKey.of(cell.setup().graph(), optimal.sequence(), optimal.cost());
        return limits.computeIfAbsent(key, unknown -> IdealLimit.of(cell, optimal));
    }
}
