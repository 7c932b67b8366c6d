/** Users' formulas: parsed as data, and evaluated with the same digits everywhere. */
@NullMarked
package io.github.antproof.theory.formula;

import org.jspecify.annotations.NullMarked;
