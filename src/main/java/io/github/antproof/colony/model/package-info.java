/** All that decides how a colony behaves. Nothing here changes during a run. */
@NullMarked
package io.github.antproof.colony.model;

import org.jspecify.annotations.NullMarked;
