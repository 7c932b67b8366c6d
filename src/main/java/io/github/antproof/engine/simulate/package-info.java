/** The loop that makes a run. */
@NullMarked
package io.github.antproof.engine.simulate;

import org.jspecify.annotations.NullMarked;
