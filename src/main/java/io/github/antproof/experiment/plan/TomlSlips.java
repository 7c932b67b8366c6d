package io.github.antproof.experiment.plan;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The usual ways in which a line fails to be TOML, each with its remedy. */
final class TomlSlips {
    private static final List<Map.Entry<Pattern, String>> SLIPS = List.of(
            slip("[\u2018\u2019\u201C\u201D\u201E]", "use straight quotes"),
            slip("\u00A0", "replace the no-break space by a plain one"),
            slip("\\\\", "write a path with backslashes in single quotes"),
            slip("=\\s*+-?\\d++,\\d", "decimals take a point, and a list takes [brackets]"),
            slip("=\\s*+(?i:true|false)\\b", "true and false are in lower case"),
            slip("=[\\s\\[]*+\\p{L}", "a word needs double quotes"));

    private TomlSlips() {}

    private static Map.Entry<Pattern, String> slip(String pattern, String remedy) {
        return Map.entry(Pattern.compile(pattern), remedy);
    }

    /** What to add to the parser's message about this line, from 1; empty if nothing is recognised. */
    static String hint(String toml, int line) {
        String text = toml.lines().skip(line - 1L).findFirst().orElse("");
        return SLIPS.stream()
                .filter(slip -> slip.getKey().matcher(text).find())
                .map(slip -> "; " + slip.getValue())
                .findFirst()
                .orElse("");
    }
}
