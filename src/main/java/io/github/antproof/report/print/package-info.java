/** Tables for LaTeX, Markdown, the page and the terminal. */
@NullMarked
package io.github.antproof.report.print;

import org.jspecify.annotations.NullMarked;
