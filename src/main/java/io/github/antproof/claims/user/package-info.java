/** The claims that users write as formulas. */
@NullMarked
package io.github.antproof.claims.user;

import org.jspecify.annotations.NullMarked;
