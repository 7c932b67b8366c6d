package io.github.antproof.engine.skip;

import io.github.antproof.engine.CellCache;
import java.util.function.Consumer;

/** Where a cell's runs say that they are taking very long, and why. Nobody need listen. */
public final class LongWalks {
    private volatile Consumer<String> listener = words -> {};

    private LongWalks() {}

    public static LongWalks of(CellCache cache) {
        return cache.shared(LongWalks.class, cell -> new LongWalks());
    }

    /** The listener is called on the thread of the run, with words that follow "a run". */
    public void tell(Consumer<String> newListener) {
        listener = newListener;
    }

    void report(String words) {
        listener.accept(words);
    }
}
