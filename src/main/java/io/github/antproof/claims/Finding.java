package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Witness;

/**
 * The outcome of testing one claim on one cell.
 *
 * @param run where {@code observed} was seen; 0 if in no one run
 * @param t likewise
 * @param couldFail whether some outcome of these very runs would have given {@code violated}
 */
public record Finding(
        Verdict verdict, Quantity bound, Quantity observed, long run, long t, String note, boolean couldFail) {
    public static Finding inconclusive(Quantity bound, String note) {
        return new Finding(Verdict.INCONCLUSIVE, bound, Quantity.NONE, 0, 0, note, false);
    }

    /** Of all the runs together. */
    public static Finding of(Verdict verdict, Quantity bound, Quantity observed, String note) {
        return new Finding(verdict, bound, observed, 0, 0, note, true);
    }

    public static Finding at(Witness witness, Verdict verdict, Quantity bound, Quantity observed, String note) {
        return new Finding(verdict, bound, observed, witness.run(), witness.t(), note, true);
    }

    public static Verdict violatedIf(boolean refuted) {
        return refuted ? Verdict.VIOLATED : Verdict.HOLDS;
    }

    public boolean violated() {
        return verdict == Verdict.VIOLATED;
    }

    public Finding showing(Quantity shownBound) {
        return new Finding(verdict, shownBound, observed, run, t, note, couldFail);
    }

    public Finding atIteration(long iteration) {
        return new Finding(verdict, bound, observed, run, iteration, note, couldFail);
    }

    public Finding noting(String more) {
        return new Finding(verdict, bound, observed, run, t, note.isEmpty() ? more : note + "; " + more, couldFail);
    }

    /** The measurement could have decided it, and did not. */
    public Finding undecided(String why) {
        return new Finding(Verdict.INCONCLUSIVE, bound, observed, run, t, why, couldFail);
    }

    /** No measurement of this kind could have decided it. */
    public Finding undecidable(String why) {
        return new Finding(Verdict.INCONCLUSIVE, bound, observed, run, t, why, false);
    }

    /** It could not have come out as violated. */
    public Finding unfailable() {
        return new Finding(verdict, bound, observed, run, t, note, violated());
    }

    public Finding failableIf(boolean possible) {
        return possible ? this : unfailable();
    }
}
