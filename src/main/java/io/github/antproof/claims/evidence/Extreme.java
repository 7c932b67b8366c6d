package io.github.antproof.claims.evidence;

/** The largest value offered so far, with the first run and iteration that had it. */
public final class Extreme {
    private double value;
    private long run;
    private long t;

    /** Says whether the offer is the new extreme. */
    boolean offer(double candidate, long itsRun, long itsT) {
        if (seen() && candidate <= value) {
            return false;
        }
        value = candidate;
        run = itsRun;
        t = itsT;
        return true;
    }

    public boolean seen() {
        return run > 0;
    }

    public double value() {
        return value;
    }

    public long run() {
        return run;
    }

    public long t() {
        return t;
    }
}
