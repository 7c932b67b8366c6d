package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Witness;

/**
 * The outcome of testing one claim on one cell.
 *
 * @param run where {@code observed} was seen; 0 if in no one run
 * @param t likewise
 */
public record Finding(Verdict verdict, Quantity bound, Quantity observed, long run, long t, String note) {
    public static Finding inconclusive(Quantity bound, String note) {
        return new Finding(Verdict.INCONCLUSIVE, bound, Quantity.NONE, 0, 0, note);
    }

    public static Finding at(Witness witness, Verdict verdict, Quantity bound, Quantity observed, String note) {
        return new Finding(verdict, bound, observed, witness.run(), witness.t(), note);
    }

    static Verdict violatedIf(boolean refuted) {
        return refuted ? Verdict.VIOLATED : Verdict.HOLDS;
    }

    Finding noting(String more) {
        return new Finding(verdict, bound, observed, run, t, note.isEmpty() ? more : note + "; " + more);
    }

    Finding undecided(String why) {
        return new Finding(Verdict.INCONCLUSIVE, bound, observed, run, t, why);
    }
}
