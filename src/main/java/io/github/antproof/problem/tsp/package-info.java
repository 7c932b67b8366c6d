/** The TSP and ATSP: distances, Held–Karp, and local search. */
@NullMarked
package io.github.antproof.problem.tsp;

import org.jspecify.annotations.NullMarked;
