package io.github.antproof.colony.run;

import io.github.antproof.colony.model.Algorithm.Trait;
import io.github.antproof.colony.model.Setup;
import java.util.Arrays;

/**
 * Notices when PHEROMONE_UPDATE has stopped changing the trails, to the last bit. It depends on them and on ŝ alone, so it
 * can then be left out until one of the two changes.
 */
final class FixedPoint {
    /** A look costs about as much as an update. */
    private static final int UPDATES_PER_LOOK = 32;

    private static final long NEVER = -1;

    private final TrailStore trails;
    private final boolean possible;
    private final double[] before;
    private int slotsBefore;
    private int updates;
    private long versionAtRest = NEVER;

    FixedPoint(Setup setup, TrailStore trails) {
        this.trails = trails;
        possible = setup.algorithm().has(Trait.AS_PRINTED) && setup.tauMin() > 0;
        before = new double[possible ? trails.value.length : 0];
    }

    boolean holds() {
        return trails.version() == versionAtRest;
    }

    /** For a new ŝ. */
    void forget() {
        versionAtRest = NEVER;
        updates = 0;
    }

    void beforeUpdate() {
        if (possible && ++updates == UPDATES_PER_LOOK) {
            slotsBefore = trails.slots();
            System.arraycopy(trails.value, 0, before, 0, slotsBefore);
        }
    }

    void afterUpdate() {
        if (updates == UPDATES_PER_LOOK) {
            updates = 0;
            if (Arrays.equals(before, 0, slotsBefore, trails.value, 0, trails.slots())) {
                versionAtRest = trails.version();
            }
        }
    }
}
