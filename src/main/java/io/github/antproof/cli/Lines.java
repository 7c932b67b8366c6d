package io.github.antproof.cli;

import io.github.antproof.report.text.Terminal;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;

/** Breaks text between words to fit the terminal. A longer word stays whole, so that a path can be copied. */
final class Lines {
    private static final String INDENT = "  ";
    private static final int NARROWEST = 20;

    private Lines() {}

    /** A message whose later lines are indented. */
    static List<String> message(String text) {
        if (text.length() <= Terminal.WIDTH) {
            return List.of(text);
        }
        List<String> lines = wrapped(text, Terminal.WIDTH - INDENT.length());
        return IntStream.range(0, lines.size())
                .mapToObj(line -> (line == 0 ? "" : INDENT) + lines.get(line))
                .toList();
    }

    static List<String> paragraph(String text) {
        return wrapped(text, Terminal.WIDTH);
    }

    /** The text as a column to the right of a label. */
    static List<String> beside(String label, String text) {
        List<String> lines = wrapped(text, Math.max(NARROWEST, Terminal.WIDTH - label.length()));
        return IntStream.range(0, lines.size())
                .mapToObj(line -> ((line == 0 ? label : " ".repeat(label.length())) + lines.get(line)).stripTrailing())
                .toList();
    }

    private static List<String> wrapped(String text, int width) {
        return List.of(WordUtils.wrap(text, width, "\n", false).split("\n", -1));
    }
}
