package io.github.antproof.engine;

import java.util.Optional;

/** One measurement: it watches the runs of a cell, one after another, and gives a reading of each. */
public interface Probe extends RunWatcher {
    /** Empty if the run had nothing for it to measure. */
    Optional<Reading> finish(Run run);
}
