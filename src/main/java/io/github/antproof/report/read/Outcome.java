package io.github.antproof.report.read;

/** What became of a claim. One that does not apply is never called violated, whatever was measured. */
public enum Outcome {
    // A claim takes the first of these that any of its cells has.
    VIOLATED("violated"),
    HOLDS("holds"),
    /** It holds, but no outcome of these runs would have violated it. */
    MOOT("could not fail"),
    INCONCLUSIVE("inconclusive"),
    DOES_NOT_APPLY("does not apply");

    public final String words;

    Outcome(String words) {
        this.words = words;
    }

    /** Its class in the style sheet. */
    public String style() {
        return words.replace(' ', '-');
    }
}
