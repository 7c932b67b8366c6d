/** The few sentences with which the terminal and the page answer each question on the claims. */
@NullMarked
package io.github.antproof.report.headline;

import org.jspecify.annotations.NullMarked;
