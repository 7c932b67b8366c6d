package io.github.antproof.report.chart;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Liberation Sans, which PDFBox carries and whose widths are those of Arial and Helvetica. All text is measured in it,
 * so a layout does not depend on the fonts of the machine, or on its having any.
 */
final class Typeface {
    private static final String RESOURCE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final List<Pattern> BREAKS = List.of(Pattern.compile("(?<=[:,]) "), Pattern.compile("(?<!=) (?!=)"));
    private static final double SCRIPT_SIZE = 0.72;
    private static final double SUBSCRIPT_DROP = 0.2;
    private static final double SUPERSCRIPT_RISE = 0.38;

    /** Parsed once, since that takes longer than drawing a chart. */
    static final TrueTypeFont FILE = parse();

    private Typeface() {}

    private static TrueTypeFont parse() {
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(RESOURCE), RESOURCE)) {
            TrueTypeFont file = new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
            file.setEnableGsub(false);
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int glyph(int character) {
        try {
            return FILE.getUnicodeCmapLookup().getGlyphId(character);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static double sizeAt(Markup.Level level, double size) {
        return level == Markup.Level.BASE ? size : Drawing.rounded(size * SCRIPT_SIZE);
    }

    static double riseAt(Markup.Level level, double size) {
        return Drawing.rounded(
                switch (level) {
                    case BASE -> 0;
                    case SUB -> -SUBSCRIPT_DROP * size;
                    case SUPER -> SUPERSCRIPT_RISE * size;
                });
    }

    static double width(String markup, double size) {
        return Markup.runs(markup).stream()
                .mapToDouble(run -> sizeAt(run.level(), size)
                        * run.text().codePoints().mapToDouble(Typeface::ems).sum())
                .sum();
    }

    /** The markup, shortened until it is no wider than {@code room}. */
    static String fitted(String markup, double size, double room) {
        String text = markup;
        for (int length = Math.min(markup.length(), (int) room); length > 1 && width(text, size) > room; length--) {
            text = Markup.shortened(markup, length);
        }
        return text;
    }

    /** The markup on one line if it fits, or else on two, broken at a colon or comma if that is enough. */
    static List<String> wrapped(String markup, double size, double room) {
        List<String> lines = List.of(markup);
        ToDoubleFunction<List<String>> widest = some ->
                some.stream().mapToDouble(line -> width(line, size)).max().orElse(0);
        for (Pattern gaps : BREAKS) {
            if (widest.applyAsDouble(lines) > room) {
                lines = gaps.matcher(markup)
                        .results()
                        .map(gap -> List.of(markup.substring(0, gap.start()), markup.substring(gap.end())))
                        .min(Comparator.comparingDouble(widest))
                        .orElse(lines);
            }
        }
        return lines.stream().map(line -> fitted(line, size, room)).toList();
    }

    /** With a question mark for each character that the font lacks. */
    static String printable(String text) {
        StringBuilder printable = new StringBuilder();
        text.codePoints().forEach(c -> printable.appendCodePoint(glyph(c) == 0 ? '?' : c));
        return printable.toString();
    }

    private static double ems(int character) {
        int glyph = glyph(character);
        try {
            // An SVG viewer takes a missing character from another font, where it is seldom wider than an em.
            return glyph == 0 ? 1 : (double) FILE.getAdvanceWidth(glyph) / FILE.getUnitsPerEm();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
