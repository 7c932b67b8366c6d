package io.github.antproof.experiment.falsify;

import io.github.antproof.claims.Finding;
import io.github.antproof.claims.Judgement;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * One claim in one cell that was tried.
 *
 * @param trial the number of the trial that led to it
 * @param keys those of its experiment file, with its seed and runs
 * @param values of the cell, under their names in formulas
 * @param room between the bound and what was observed, even where it could not have failed; empty where it does not apply
 */
public record Attempt(
        long trial, Map<String, Object> keys, Map<String, Double> values, Judgement judgement, OptionalDouble room) {
    /** Slacks that differ by less than this are the same bound attained. */
    private static final double SAME = 1e-6;

    /** The least slack first. Among bounds that are met exactly, 35 of 35 says more than 1 of 1. */
    static final Comparator<Attempt> TIGHTEST = Comparator.<Attempt>comparingDouble(
                    attempt -> Math.rint(attempt.room.orElseThrow() / SAME) + 0.0)
            .thenComparingDouble(
                    attempt -> -attempt.judgement.finding().bound().log10().orElse(Double.NEGATIVE_INFINITY))
            .thenComparingLong(attempt -> -attempt.trial);

    /** By how much a count must grow to pass its bound, which sets 0 of 0 far behind 29 of 30. */
    static final Comparator<Attempt> NEAREST_TO_FAILING =
            Comparator.comparingDouble(Attempt::growthToFail).thenComparing(TIGHTEST);

    /** The room, where the claim could have failed. */
    public OptionalDouble slack() {
        return judgement.finding().couldFail() ? room : OptionalDouble.empty();
    }

    public boolean fails() {
        return judgement.applies() && judgement.finding().violated();
    }

    long runs() {
        return (Long) Objects.requireNonNull(keys.get("runs"));
    }

    private double growthToFail() {
        Finding finding = judgement.finding();
        boolean count = judgement.claim().relation().equals("<=")
                && finding.observed().text().matches("\\d+")
                && room.orElseThrow() >= 0;
        return count
                ? StrictMath.log((Math.floor(Double.parseDouble(finding.bound().text())) + 1.5)
                        / (Double.parseDouble(finding.observed().text()) + 0.5))
                : room.orElseThrow();
    }
}
