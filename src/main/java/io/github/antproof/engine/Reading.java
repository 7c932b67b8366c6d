package io.github.antproof.engine;

/** What one probe measured in one run. */
public interface Reading {
    /** Writes the stored form, of at least one word. Journals hold it, so a probe that changes it takes a new name. */
    void write(StoredForm.Writer out);
}
