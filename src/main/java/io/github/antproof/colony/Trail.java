package io.github.antproof.colony;

/**
 * Names one trail by its components. {@link Trails} lists a trail on a component with {@code from} = −1, and a symmetric
 * one with {@code from} less than {@code to}, so two equal names mean one trail.
 */
public record Trail(int from, int to) {}
