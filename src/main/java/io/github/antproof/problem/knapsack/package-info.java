/** The 0/1 knapsack, with its dynamic programme. */
@NullMarked
package io.github.antproof.problem.knapsack;

import org.jspecify.annotations.NullMarked;
