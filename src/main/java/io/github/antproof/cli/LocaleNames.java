package io.github.antproof.cli;

import java.util.Optional;

/** Java spells arguments and file names in the locale's encoding, which under LC_ALL=C is ASCII. */
final class LocaleNames {
    /** What the JVM puts in place of a byte that it cannot decode. */
    private static final char UNDECODED = '\uFFFD';

    private LocaleNames() {}

    /** Why this argument or name did not arrive whole, if it did not. */
    static Optional<String> objection(String word) {
        String encoding = System.getProperty("sun.jnu.encoding", "UTF-8");
        if (word.indexOf(UNDECODED) < 0 || encoding.equals("UTF-8")) {
            return Optional.empty();
        }
        return Optional.of("the locale (" + encoding + ") cannot spell this; set LC_ALL=C.UTF-8");
    }
}
