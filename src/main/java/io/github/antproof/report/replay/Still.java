package io.github.antproof.report.replay;

/**
 * Two moments of a replay side by side, for the report.
 *
 * @param name a fixed word and a number, fit for a file or an anchor
 * @param caption as {@code Markup}, like the title
 * @param svg a whole document, with no script and all text escaped
 * @param arguments those of {@code antproof replay} that pick this run
 */
public record Still(String name, String title, String caption, String svg, String arguments) {}
