/** Gets the runs of a plan made, on threads or on a cluster, and judges them. */
@NullMarked
package io.github.antproof.experiment.run;

import org.jspecify.annotations.NullMarked;
