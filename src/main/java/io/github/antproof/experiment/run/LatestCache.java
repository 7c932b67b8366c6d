package io.github.antproof.experiment.run;

import io.github.antproof.engine.CellCache;
import io.github.antproof.experiment.plan.PlannedCell;
import org.jspecify.annotations.Nullable;

/** The cache that a process's workers share. They pass through the cells together, so only the latest cell's is kept. */
public final class LatestCache {
    private @Nullable CellCache cache;
    private int cachedCell;

    synchronized CellCache of(PlannedCell cell) {
        if (cache == null || cachedCell != cell.number()) {
            cache = new CellCache(cell.cell());
            cachedCell = cell.number();
        }
        return cache;
    }
}
