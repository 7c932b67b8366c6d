/** What a search for counterexamples shows its user. */
@NullMarked
package io.github.antproof.report.search;

import org.jspecify.annotations.NullMarked;
