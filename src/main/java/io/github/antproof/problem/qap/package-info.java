/** The quadratic assignment problem, with its branch and bound. */
@NullMarked
package io.github.antproof.problem.qap;

import org.jspecify.annotations.NullMarked;
