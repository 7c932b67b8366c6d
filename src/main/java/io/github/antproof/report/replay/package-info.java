/** One run again, for a person to watch. */
@NullMarked
package io.github.antproof.report.replay;

import org.jspecify.annotations.NullMarked;
