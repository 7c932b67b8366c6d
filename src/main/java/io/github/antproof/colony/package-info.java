/** What an update rule sees and does: the API for algorithms. */
@NullMarked
package io.github.antproof.colony;

import org.jspecify.annotations.NullMarked;
