/** Writes the CSV tables. */
@NullMarked
package io.github.antproof.experiment.tables;

import org.jspecify.annotations.NullMarked;
