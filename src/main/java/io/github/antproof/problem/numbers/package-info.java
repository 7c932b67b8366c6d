/** Numbers as text, with the same digits everywhere. */
@NullMarked
package io.github.antproof.problem.numbers;

import org.jspecify.annotations.NullMarked;
