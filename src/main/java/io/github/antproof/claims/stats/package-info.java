/** Intervals and tests. Nothing here knows of the paper. */
@NullMarked
package io.github.antproof.claims.stats;

import org.jspecify.annotations.NullMarked;
