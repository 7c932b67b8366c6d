/** What each figure shows. */
@NullMarked
package io.github.antproof.report.figures;

import org.jspecify.annotations.NullMarked;
