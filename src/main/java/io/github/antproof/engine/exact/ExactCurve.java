package io.github.antproof.engine.exact;

import java.util.List;

/**
 * P*(t) at a cell's checkpoints, computed without sampling. It certainly lies between {@code lower} and {@code upper}.
 */
public record ExactCurve(List<Point> points) {
    /** The value is the middle of the interval, before rounding error widens it. */
    public record Point(long t, double value, double lower, double upper) {}
}
