package io.github.antproof.claims.stats;

/** A confidence interval for a probability. */
public record Interval(double lower, double upper) {}
