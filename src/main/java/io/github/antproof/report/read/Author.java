package io.github.antproof.report.read;

/** Whose claim it is: the column {@code origin} of claims.csv. */
public enum Author {
    PAPER("the paper's claim"),
    SHARP("antproof's sharper form"),
    CORRECTED("antproof's correction"),
    ANTPROOF("antproof's own check"),
    USER("your claim");

    public final String words;

    Author(String words) {
        this.words = words;
    }
}
