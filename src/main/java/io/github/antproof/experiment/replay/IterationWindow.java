package io.github.antproof.experiment.replay;

/** The iterations from {@code from} to {@code to}, both included. */
public record IterationWindow(long from, long to) {
    public static final IterationWindow ALL = new IterationWindow(1, Long.MAX_VALUE);

    public boolean contains(long t) {
        return t >= from && t <= to;
    }
}
