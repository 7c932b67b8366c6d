/** Reads a results folder's tables. */
@NullMarked
package io.github.antproof.report.read;

import org.jspecify.annotations.NullMarked;
