package io.github.antproof.format;

/** How much a file looks like a format, whether or not all of it then fits. In rising order. */
enum Resemblance {
    NONE,
    /** Worth naming only if the whole file fits. */
    FAINT,
    /** Worth naming even if it does not fit, since the file may be a damaged one. */
    POSSIBLE,
    LIKELY,
    /** Keywords, column names or a count that comes out right leave no doubt, so no other reader is asked. */
    CERTAIN
}
