package io.github.antproof.engine.probes;

import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.Measure;
import io.github.antproof.engine.Probe;
import io.github.antproof.engine.ProbeKind;
import io.github.antproof.engine.Reading;
import io.github.antproof.engine.Run;
import io.github.antproof.engine.Settling;
import io.github.antproof.engine.Sighting;
import io.github.antproof.engine.StoredForm;
import io.github.antproof.theory.Proposition1;
import java.util.Optional;

/** Compares the real trails with τ_ij^max(t) from the proof of Proposition 1. */
public final class CeilingProbe implements Probe {
    /**
     * How high the trails went.
     *
     * @param trail the largest, or else the first that broke the ceiling
     * @param brokenCeiling that ceiling
     * @param startAboveReward whether τ0 > g(s′), which ACS must avoid
     */
    public record Peak(Sighting trail, Optional<Double> brokenCeiling, boolean startAboveReward) implements Reading {
        static Peak read(StoredForm.Reader in) {
            return new Peak(in.sighting(), in.optional(StoredForm.Reader::real), in.flag());
        }

        @Override
        public void write(StoredForm.Writer out) {
            out.sighting(trail).optional(brokenCeiling, StoredForm.Writer::real).flag(startAboveReward);
        }
    }

    public static final Measure<Peak> PEAK = new Measure<>("peak", Peak.class, (peak, cell) -> Optional.of(peak.trail));
    public static final Measure<Peak> BREACH =
            new Measure<>("trail_above_ceiling", Peak.class, (peak, cell) -> peak.brokenCeiling.map(any -> peak.trail));
    public static final Measure<Peak> HIGH_START = new Measure<>(
            "start_above_reward",
            Peak.class,
            (peak, cell) -> Optional.of(peak.trail).filter(any -> peak.startAboveReward));
    public static final ProbeKind KIND =
            ProbeKind.of("ceiling", CeilingProbe::new, Peak.class, Peak::read, PEAK, BREACH, HIGH_START);

    private final double rho;
    private final double tauMax;

    /** What the trails would tend to without the key {@code tau_max}. */
    private final double uncapped;

    private final double slack;
    private double ceiling;
    private double peak;
    private long peakAt;
    private Optional<Double> broken = Optional.empty();
    private boolean startAboveReward;

    private CeilingProbe(CellCache cache) {
        Setup setup = cache.cell().setup();
        rho = setup.rho();
        tauMax = setup.tauMax();
        uncapped = setup.algorithm().has(Trait.ONE_SOLUTION_DEPOSITS)
                        && !setup.algorithm().has(Trait.USERS_RULE)
                ? Math.max(tauMax, Proposition1.tauMax(setup.bestReward(), rho))
                : tauMax;
        slack = 1 + Settling.of(setup).tolerance();
    }

    @Override
    public void start(Run run) {
        ceiling = run.colony().tau0();
        peak = 0;
        broken = Optional.empty();
        startAboveReward = ceiling > run.colony().bestSoFar().reward();
    }

    @Override
    public void beforeAnts(Run run) {
        if (run.t() > 1) {
            ceiling = capped((1 - rho) * ceiling + rho * uncapped);
        }
        double largest = run.largestTrail();
        boolean breaks = largest > ceiling * slack;
        if (broken.isEmpty() && (breaks || largest > peak)) {
            peak = largest;
            peakAt = run.t();
            broken = breaks ? Optional.of(ceiling) : Optional.empty();
        }
    }

    @Override
    public void jumped(Run run, long from) {
        ceiling = capped(Proposition1.ceilingAfter((double) (run.t() - from), ceiling, uncapped, rho));
    }

    private double capped(double trail) {
        return uncapped > tauMax ? Math.min(trail, tauMax) : trail;
    }

    @Override
    public Optional<Reading> finish(Run run) {
        return Optional.of(new Peak(new Sighting(peak, peakAt), broken, startAboveReward));
    }
}
