package io.github.antproof.report.read;

/** Whether a bound is a promise for a cell. The tables list bounds regardless, so whatever shows one must ask. */
public enum Hypotheses {
    MET(""),
    NOT_MET("hypotheses not met"),
    /** The experiment's {@code claims} leave the claim out. */
    NOT_CHECKED("hypotheses not checked");

    public final String warning;

    Hypotheses(String warning) {
        this.warning = warning;
    }
}
