/** Shortest paths in a directed graph. */
@NullMarked
package io.github.antproof.problem.path;

import org.jspecify.annotations.NullMarked;
