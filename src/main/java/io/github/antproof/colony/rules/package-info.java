/** The algorithms, one to a file, and the list of them. */
@NullMarked
package io.github.antproof.colony.rules;

import org.jspecify.annotations.NullMarked;
