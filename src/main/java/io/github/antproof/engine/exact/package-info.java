/** The exact engine, which carries a distribution forward and samples nothing. */
@NullMarked
package io.github.antproof.engine.exact;

import org.jspecify.annotations.NullMarked;
