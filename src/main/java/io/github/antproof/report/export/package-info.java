/** Runs in the formats of other tools. */
@NullMarked
package io.github.antproof.report.export;

import org.jspecify.annotations.NullMarked;
