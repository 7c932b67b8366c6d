package io.github.antproof.experiment.store;

/** Which stored runs count as made. */
public enum Reuse {
    EVERY_RUN,
    /** Only those that every probe of their cell has watched: {@code run --remeasure}. */
    FULLY_MEASURED
}
