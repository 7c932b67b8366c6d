package io.github.antproof.format;

/** One format's view of one file. */
interface FormatReader {
    Resemblance resemblance();

    /** Reads the whole file, or refuses it in this format's terms. */
    ProblemReading read(Remarks remarks);
}
