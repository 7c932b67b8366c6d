/** The answer to a user's question, from the CSV tables alone: how long the wait is, and which setting is best. */
@NullMarked
package io.github.antproof.report.answer;

import org.jspecify.annotations.NullMarked;
