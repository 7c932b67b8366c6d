/** OneMax, LeadingOnes, the needle and the trap. */
@NullMarked
package io.github.antproof.problem.bits;

import org.jspecify.annotations.NullMarked;
