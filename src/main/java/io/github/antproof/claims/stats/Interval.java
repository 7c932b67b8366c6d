package io.github.antproof.claims.stats;

/** A confidence interval. An end that the data cannot give is infinite. */
public record Interval(double lower, double upper) {}
