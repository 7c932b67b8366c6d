package io.github.antproof.claims.evidence;

import io.github.antproof.engine.RunRecord;

/** A value, with the run and the iteration in which it can be seen again. */
public record Witness(double value, long run, long t, RunRecord record) {}
