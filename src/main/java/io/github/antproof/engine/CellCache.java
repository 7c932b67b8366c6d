package io.github.antproof.engine;

import io.github.antproof.engine.probes.IdealLimit;
import io.github.antproof.engine.skip.Improvements;
import io.github.antproof.problem.Optimum;
import io.github.antproof.problem.Solution;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** What the runs of one cell compute once and share between threads. It changes how long they take, and nothing else. */
public final class CellCache {
    private static final int MOST_LIMITS = 10_000;
    private static final long MOST_IMPROVEMENTS = 4_000_000;

    private final Cell cell;
    private final Map<SolutionKey, IdealLimit> limits = new ConcurrentHashMap<>();
    private final Map<SolutionKey, Improvements> improvements = new ConcurrentHashMap<>();
    private final AtomicLong improvementsHeld = new AtomicLong();
    private final @Nullable IdealLimit sharedLimit;

    public CellCache(Cell cell) {
        this.cell = cell;
        sharedLimit = IdealLimit.forEveryOptimum(cell).orElse(null);
    }

    public Cell cell() {
        return cell;
    }

    /** ln of the computed limiting construction probability, where it does not matter which optimum a run would find. */
    public OptionalDouble lnLimitWithoutRuns() {
        Optimum optimum = cell.setup().solved().optimum();
        IdealLimit limit = optimum.count().equals(Optional.of(BigInteger.ONE))
                ? idealLimit(optimum.solutions().get(0))
                : sharedLimit;
        return limit == null || limit.ln() > 0 ? OptionalDouble.empty() : OptionalDouble.of(limit.ln());
    }

    public IdealLimit idealLimit(Solution optimal) {
        if (sharedLimit != null) {
            return sharedLimit;
        }
        if (limits.size() > MOST_LIMITS) {
            limits.clear();
        }
        return limits.computeIfAbsent(key(optimal), key -> IdealLimit.of(cell, optimal));
    }

    public Improvements improvementsOn(Solution best) {
        if (improvementsHeld.get() > MOST_IMPROVEMENTS) {
            improvementsHeld.set(0);
            improvements.clear();
        }
        return improvements.computeIfAbsent(key(best), key -> {
            Improvements table = Improvements.on(cell.setup(), best);
            improvementsHeld.addAndGet(table.size());
            return table;
        });
    }

    private SolutionKey key(Solution solution) {
        return SolutionKey.of(cell.setup().graph(), solution.sequence(), solution.cost());
    }
}
