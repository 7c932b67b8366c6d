package io.github.antproof.format;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The ways in which a problem file can be read: the values of the key {@code format}. */
public enum Format {
    /** Whichever of the others the whole file fits. */
    AUTO,
    TSPLIB,
    QAPLIB,
    KNAPSACK,
    DIMACS,
    POINTS,
    MATRIX,
    /** A matrix whose first row and column are labels, even if they look like distances. */
    LABELLED_MATRIX,
    EDGES;

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** How a user asks for it. */
    String asSetting() {
        return "--format " + key() + ", or the key `format`";
    }

    public static List<String> keys() {
        return Arrays.stream(values()).map(Format::key).toList();
    }

    public static Optional<Format> named(String key) {
        return Arrays.stream(values())
                .filter(format -> format.key().equalsIgnoreCase(key.strip()))
                .findFirst();
    }
}
