package io.github.antproof.engine;

/** A value, and the iteration in which a run had it. */
public record Sighting(double value, long t) {}
