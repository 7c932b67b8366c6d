/** What the kinds of problem share. */
@NullMarked
package io.github.antproof.problem.common;

import org.jspecify.annotations.NullMarked;
