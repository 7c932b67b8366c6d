package io.github.antproof.format;

import io.github.antproof.problem.Instance;
import java.util.Optional;

/**
 * A problem as it was read.
 *
 * @param takenFor what its file was taken for, such as "a distance matrix of 4 cities (format matrix)"; empty if there
 *     was no file
 */
public record ProblemReading(Instance instance, Optional<String> takenFor, Cities cities) {
    /** A problem that has neither a file nor coordinates. */
    public static ProblemReading of(Instance instance) {
        return new ProblemReading(instance, Optional.empty(), Cities.UNKNOWN);
    }

    static ProblemReading of(Instance instance, Format format, String words, Cities cities) {
        return new ProblemReading(instance, Optional.of(words + " (format " + format.key() + ")"), cities);
    }

    /** The line that tells the user how the file of this name was read. */
    public Optional<String> line(String name) {
        return takenFor.map(words -> name + ": read as " + words);
    }
}
