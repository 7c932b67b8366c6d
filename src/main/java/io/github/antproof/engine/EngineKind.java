package io.github.antproof.engine;

import java.util.Locale;

/** The three ways to get P*(t). */
public enum EngineKind {
    SIMULATE,
    SKIP,
    EXACT;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
