package io.github.antproof.engine.probes;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.Colony;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.Settling;
import io.github.antproof.theory.Proposition1;

/** Compares the real trails with τ_ij^max(t) from the proof of Proposition 1. */
public final class Ceiling {
    private final Setup setup;
    private final double slack;
    private double ceiling;
    private double peak;
    private long peakAt;
    private double broken;
    private boolean startAboveReward;

    public Ceiling(Setup setup) {
        this.setup = setup;
        slack = 1 + Settling.of(setup).tolerance();
    }

    public void start(Colony colony) {
        ceiling = colony.tau0();
        peak = 0;
        broken = 0;
        startAboveReward = colony.tau0() > colony.bestSoFar().reward();
    }

    public void check(long t, double largestTrail) {
        boolean breaks = largestTrail > ceiling * slack;
        if (broken == 0 && (breaks || largestTrail > peak)) {
            peak = largestTrail;
            peakAt = t;
            broken = breaks ? ceiling : 0;
        }
    }

    public void advance() {
        ceiling = (1 - setup.rho()) * ceiling + setup.rho() * setup.tauMax();
    }

    public void advance(long updates) {
        ceiling = Proposition1.ceilingAfter((double) updates, ceiling, setup.tauMax(), setup.rho());
    }

    public RunRecord.Peak result() {
        return new RunRecord.Peak(peak, peakAt, broken, startAboveReward);
    }
}
