/** The search for counterexamples. */
@NullMarked
package io.github.antproof.experiment.falsify;

import org.jspecify.annotations.NullMarked;
