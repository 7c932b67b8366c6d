/** Numbers, symbols and counts, as readers see them. */
@NullMarked
package io.github.antproof.report.text;

import org.jspecify.annotations.NullMarked;
