package io.github.antproof.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * All that one run measured. A run's tables and verdicts come from this alone, so it is what the journal stores.
 *
 * @param tStar t*; empty if the run is censored
 * @param best f(ŝ) at the end
 * @param probes the names of those that watched it; a stored run may lack some that its cell asks for today
 * @param readings of those among them that had something to measure
 */
public record RunRecord(OptionalLong tStar, double best, List<String> probes, List<Reading> readings) {
    public boolean found() {
        return tStar.isPresent();
    }

    public <R extends Reading> Optional<R> reading(Class<R> type) {
        for (Reading reading : readings) {
            if (type.isInstance(reading)) {
                return Optional.of(type.cast(reading));
            }
        }
        return Optional.empty();
    }

    /** With what other probes saw when the same run was made again. */
    public RunRecord joinedWith(RunRecord again) {
        Stream<Reading> added = again.readings.stream()
                .filter(reading -> reading(reading.getClass()).isEmpty());
        return new RunRecord(
                tStar,
                best,
                Stream.concat(probes.stream(), again.probes.stream()).distinct().toList(),
                Stream.concat(readings.stream(), added).toList());
    }
}
