/** The skip engine, which jumps over the waits on settled trails. */
@NullMarked
package io.github.antproof.engine.skip;

import org.jspecify.annotations.NullMarked;
