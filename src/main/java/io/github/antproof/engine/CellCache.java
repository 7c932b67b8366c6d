package io.github.antproof.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** What the runs of one cell compute once and share between threads. It changes how long they take, and nothing else. */
public final class CellCache {
    private final Cell cell;
    private final Map<Class<?>, Object> parts = new HashMap<>();

    public CellCache(Cell cell) {
        this.cell = cell;
    }

    public Cell cell() {
        return cell;
    }

    /** The cell's one object of this type, which must be safe for several threads. */
    public synchronized <T> T shared(Class<T> type, Function<Cell, T> create) {
        return type.cast(parts.computeIfAbsent(type, unknown -> create.apply(cell)));
    }
}
