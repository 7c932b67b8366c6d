package io.github.antproof.claims.evidence;

import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.Sighting;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The least and the greatest of a value over a cell's runs, each with the first run that had it. */
public final class Extremes {
    private long count;
    private @Nullable Witness least;
    private @Nullable Witness greatest;

    void offer(Sighting seen, long run, RunRecord record) {
        count++;
        if (least == null || seen.value() < least.value()) {
            least = new Witness(seen.value(), run, seen.t(), record);
        }
        if (greatest == null || seen.value() > greatest.value()) {
            greatest = new Witness(seen.value(), run, seen.t(), record);
        }
    }

    /** How many runs had the value. */
    public long count() {
        return count;
    }

    public Optional<Witness> least() {
        return Optional.ofNullable(least);
    }

    public Optional<Witness> greatest() {
        return Optional.ofNullable(greatest);
    }
}
