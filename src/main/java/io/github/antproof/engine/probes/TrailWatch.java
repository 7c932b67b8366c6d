package io.github.antproof.engine.probes;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.TrailStore;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.Settling;
import io.github.antproof.engine.SolutionTrails;
import io.github.antproof.theory.Theorem2;
import org.jspecify.annotations.Nullable;

/** Reads the transition, the floor time and the limits off the real trails, from t* on. */
public final class TrailWatch {
    private final Setup setup;
    private final Settling settling;
    private final SolutionTrails optimal;
    private final GreedyAnt greedyAnt;
    private final @Nullable HeuristicOrder heuristicOrder;
    private final double onLimit;
    private final double floorFromBelow;
    /** The paper promises a greedy ant s* after this offset; for ACS it names none. */
    private final double t0;

    /** Under ACS a trail on s* that is above this stays so, even if every ant crosses it in every iteration. */
    private final double acsMainstay;

    private long runKey;
    private long followed;
    private long lastNotAbove;
    private long lastOffFloor;
    private long lastMisled;
    private boolean greedyTried;
    private long greedyFailure;

    public TrailWatch(Setup setup, SolutionTrails optimal) {
        this.setup = setup;
        this.optimal = optimal;
        settling = Settling.of(setup);
        greedyAnt = new GreedyAnt(setup.graph());
        heuristicOrder = setup.beta() > 0 ? new HeuristicOrder(setup) : null;
        onLimit = Math.max(setup.tauMax(), setup.tauMin());
        acsMainstay = setup.algorithm()
                .choice()
                .map(acs -> {
                    double kept = (1 - setup.rho()) * StrictMath.pow(1 - acs.xi(), setup.ants());
                    return setup.tauMin() + setup.rho() * (setup.tauMax() - setup.tauMin()) / (1 - kept);
                })
                .orElse(Double.POSITIVE_INFINITY);
        floorFromBelow = setup.tauMin() * (1 - setup.rounding());
        t0 = setup.algorithm().choice().isPresent() ? Double.POSITIVE_INFINITY : Theorem2.t0(setup.rho());
    }

    public void start(long key) {
        runKey = key;
        followed = RunRecord.NONE;
        lastNotAbove = RunRecord.NONE;
        lastOffFloor = RunRecord.NONE;
        lastMisled = RunRecord.NONE;
        greedyTried = false;
        greedyFailure = RunRecord.NONE;
    }

    /** Takes in τ(t* + offset), which s* has just measured. */
    public void observe(long offset, TrailStore trails) {
        followed = offset;
        if (!optimal.above()) {
            lastNotAbove = offset;
        }
        if (optimal.anyOff() && (setup.tauMin() == 0 || !offTrailsAtRest())) {
            lastOffFloor = offset;
        }
        if (heuristicOrder != null && !heuristicOrder.above(optimal, trails)) {
            lastMisled = offset;
        }
        if ((optimal.above() && !greedyTried) || (double) offset == t0 + 1) {
            sendGreedyAnt(trails);
        }
    }

    private void sendGreedyAnt(TrailStore trails) {
        greedyTried = true;
        if (greedyFailure == RunRecord.NONE && !greedyAnt.builds(optimal, trails, runKey)) {
            greedyFailure = followed;
        }
    }

    public boolean mayRelapse() {
        return optimal.offMax() >= acsMainstay;
    }

    public boolean offTrailsAtRest() {
        return optimal.offMax() <= settling.floor() && optimal.offMin() >= floorFromBelow;
    }

    public boolean settled() {
        double gap = settling.tolerance() * onLimit;
        return offTrailsAtRest() && optimal.onMin() >= onLimit - gap && optimal.onMax() <= onLimit + gap;
    }

    /** The trails must be those last observed. */
    public RunRecord.Aftermath finish(TrailStore trails) {
        if (followed == RunRecord.NONE) {
            return RunRecord.Aftermath.UNSEEN;
        }
        if (optimal.above() || (double) followed > t0) {
            sendGreedyAnt(trails);
        }
        return new RunRecord.Aftermath(
                followed,
                lastNotAbove,
                lastOffFloor,
                lastMisled,
                settled() || (double) followed >= settling.iterations(),
                farthest(setup.tauMax(), optimal.onMin(), optimal.onMax()),
                farthest(setup.tauMin(), optimal.offMin(), optimal.offMax()),
                greedyTried,
                greedyFailure,
                mayRelapse());
    }

    private static double farthest(double limit, double least, double greatest) {
        return least > greatest ? limit : limit - least > greatest - limit ? least : greatest;
    }
}
