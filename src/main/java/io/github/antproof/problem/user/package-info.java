/** A user's own problem, checked and solved by search. */
@NullMarked
package io.github.antproof.problem.user;

import org.jspecify.annotations.NullMarked;
