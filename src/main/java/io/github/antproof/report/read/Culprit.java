package io.github.antproof.report.read;

/** Whom a violation is held against, the gravest first: the column {@code blame} of claims.csv. */
public enum Culprit {
    PAPER(""),
    ANTPROOF(""),
    RULE(" (your rule)"),
    CONJECTURE(" (your claim)"),
    MISPRINT(" (misprint)"),
    /** The claim is not violated, or does not apply. */
    NOBODY("");

    /** What follows the word "violated". */
    final String remark;

    Culprit(String remark) {
        this.remark = remark;
    }
}
