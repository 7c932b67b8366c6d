/** What a cell's runs show, gathered for claims and tables. */
@NullMarked
package io.github.antproof.claims.evidence;

import org.jspecify.annotations.NullMarked;
