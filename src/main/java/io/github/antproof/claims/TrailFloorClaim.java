package io.github.antproof.claims;

import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.claims.evidence.Witness;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.ProbeKind;
import io.github.antproof.engine.probes.FloorProbe;
import java.util.List;

/** The first condition of the class ACO_τmin, on which Theorem 1 rests: no trail is ever below τmin. */
final class TrailFloorClaim extends Claim {
    TrailFloorClaim() {
        super(
                "trail-floor",
                Origin.ANTPROOF,
                new Wording(">=", "No trail is ever below that iteration's τmin.", "tau >= tau_min"));
    }

    @Override
    public List<ProbeKind> probes() {
        return List.of(FloorProbe.KIND);
    }

    @Override
    public String promise() {
        return "keep every trail at or above tau_min";
    }

    @Override
    List<Hypothesis> hypotheses(Setup setup) {
        boolean anyFloor = setup.algorithm().limits().floor().after(1, setup.bestReward()) > 0;
        return anyFloor ? List.of(Hypothesis.START_BELOW_DEPOSITS) : List.of(Hypothesis.FLOOR);
    }

    @Override
    protected Finding check(Evidence evidence, double level) {
        return evidence.of(FloorProbe.BREACH)
                .least()
                .or(evidence.of(FloorProbe.NEAREST)::least)
                .map(TrailFloorClaim::at)
                .orElseGet(() -> Finding.inconclusive(Quantity.NONE, evidence.whyNoRuns("there is no floor to keep")));
    }

    private static Finding at(Witness witness) {
        FloorProbe.Lowest lowest = FloorProbe.NEAREST.reading(witness.record()).orElseThrow();
        return Finding.at(
                witness,
                Finding.violatedIf(lowest.below()),
                Quantity.of(lowest.floor()),
                Quantity.of(lowest.trail().value()),
                "");
    }
}
