/** From a TOML file to checked cells. */
@NullMarked
package io.github.antproof.experiment.plan;

import org.jspecify.annotations.NullMarked;
