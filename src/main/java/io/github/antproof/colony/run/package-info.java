/** A colony at work: its trails, its ants and the kernels that move them, which share raw arrays. */
@NullMarked
package io.github.antproof.colony.run;

import org.jspecify.annotations.NullMarked;
