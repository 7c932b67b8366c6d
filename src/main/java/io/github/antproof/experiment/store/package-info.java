/** A results folder: its journal, its manifest and its shards. */
@NullMarked
package io.github.antproof.experiment.store;

import org.jspecify.annotations.NullMarked;
