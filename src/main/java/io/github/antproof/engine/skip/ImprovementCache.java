package io.github.antproof.engine.skip;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.SolutionKey;
import io.github.antproof.problem.Solution;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** The improvements on each ŝ that a cell's runs have settled on, within a bounded memory. */
final class ImprovementCache {
    private static final long MOST_IMPROVEMENTS = 4_000_000;

    private final Setup setup;
    private final Map<SolutionKey, Improvements> tables = new ConcurrentHashMap<>();
    private final AtomicLong held = new AtomicLong();

    ImprovementCache(Cell cell) {
        setup = cell.setup();
    }

    Improvements on(Solution best) {
        if (held.get() > MOST_IMPROVEMENTS) {
            held.set(0);
            tables.clear();
        }
        return tables.computeIfAbsent(SolutionKey.of(setup.graph(), best.sequence(), best.cost()), key -> {
            Improvements table = Improvements.on(setup, best);
            held.addAndGet(table.size());
            return table;
        });
    }
}
