package io.github.antproof.format;

import io.github.antproof.problem.BadInputException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A decoded file. Its lines are made on demand, so that a large file is never held twice. */
record TextFile(String name, String text) {
    /** What word processors and web pages put in the place of a space. */
    private static final Pattern ODD_SPACE = Pattern.compile("[\u00A0\u2000-\u200A\u202F\u3000\f\u000B]");

    private static final Pattern INVISIBLE = Pattern.compile("[\u200B\u200E\u200F\u2060\uFEFF]");

    static TextFile of(String name, byte[] content, Consumer<String> warnings) {
        Text.Decoded decoded = Text.decoded(name, content);
        decoded.assumption().ifPresent(warnings);
        String text = decoded.text();
        TextFile source = new TextFile(name, Text.isPlain(text) ? text : withPlainSigns(text));
        if (source.lines().findAny().isEmpty()) {
            throw BadInputException.at(name, 1, "the file is empty");
        }
        return source;
    }

    private static String withPlainSigns(String text) {
        String spaced = ODD_SPACE.matcher(text).replaceAll(" ");
        return INVISIBLE.matcher(spaced).replaceAll("").replace('\u2212', '-');
    }

    /** The lines that are neither blank nor a comment after '#'. */
    Stream<Line> lines() {
        AtomicInteger number = new AtomicInteger();
        return text.lines()
                .map(line -> new Line(name, number.incrementAndGet(), line.strip()))
                .filter(line -> !line.text().isEmpty() && !line.text().startsWith("#"));
    }

    /** {@link #lines} for a loop. */
    Iterable<Line> eachLine() {
        return () -> lines().iterator();
    }

    Line first() {
        return lines().findFirst().orElseThrow();
    }

    Line last() {
        return lines().reduce((earlier, later) -> later).orElseThrow();
    }

    /** The words of the last comment before the first line. */
    List<String> commentAbove() {
        return text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .takeWhile(line -> line.startsWith("#"))
                .reduce((earlier, later) -> later)
                .map(comment -> List.of(StringUtils.split(comment, "#,;| \t")))
                .orElse(List.of());
    }

    /** Tabs part the cells of a spreadsheet, but also the numbers of other files; the name tells which this is. */
    boolean isTabbedTable() {
        return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.[ct]sv(\\.gz)?")
                && last().text().contains("\t");
    }
}
