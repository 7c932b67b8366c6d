/** Experiments from Java: the API. */
@NullMarked
package io.github.antproof.experiment;

import org.jspecify.annotations.NullMarked;
