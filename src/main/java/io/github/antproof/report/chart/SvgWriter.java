package io.github.antproof.report.chart;

import java.awt.BasicStroke;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;

/** Writes a drawing as SVG with real text, and with no ids, so that many can share one HTML page. */
final class SvgWriter {
    private static final double USUAL_SIZE = 10;
    /** So few digits are about as wide in any font. */
    private static final double SHORT_TEXT = 20;

    private final StringBuilder svg = new StringBuilder();

    private SvgWriter() {}

    static String write(Drawing drawing) {
        SvgWriter writer = new SvgWriter();
        writer.document(drawing);
        return writer.svg.toString();
    }

    private void document(Drawing drawing) {
        String width = number(drawing.width());
        String height = number(drawing.height());
        svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
        attribute("width", width + "pt");
        attribute("height", height + "pt");
        attribute("viewBox", "0 0 " + width + " " + height);
        attribute("font-family", "Liberation Sans, Arial, Helvetica, sans-serif");
        attribute("font-size", number(USUAL_SIZE));
        attribute("stroke-linejoin", "round");
        attribute("text-rendering", "geometricPrecision");
        svg.append(">\n<title>");
        Markup.runs(drawing.title()).forEach(run -> svg.append(StringEscapeUtils.escapeXml10(run.text())));
        svg.append("</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
        for (Drawing.Mark mark : drawing.marks()) {
            if (mark instanceof Drawing.Outline outline) {
                outline(outline);
            } else if (mark instanceof Drawing.Text text) {
                text(text);
            }
        }
        svg.append("</svg>\n");
    }

    private void outline(Drawing.Outline outline) {
        String colour = "#" + HexFormat.of().toHexDigits(outline.colour().getRGB(), 6);
        BasicStroke stroke = outline.stroke();
        svg.append("<path");
        attribute("d", SvgPath.of(outline.steps()));
        attribute("fill", stroke == null ? colour : "none");
        if (stroke != null) {
            attribute("stroke", colour);
            attribute("stroke-width", number(stroke.getLineWidth()));
            float[] dashes = stroke.getDashArray();
            if (dashes != null) {
                attribute(
                        "stroke-dasharray",
                        numbers(IntStream.range(0, dashes.length).mapToObj(i -> (double) dashes[i])));
            }
        }
        if (outline.opacity() < 1) {
            attribute("opacity", number(outline.opacity()));
        }
        svg.append("/>\n");
    }

    private void text(Drawing.Text text) {
        svg.append("<text");
        attribute("x", number(text.x()));
        attribute("y", number(text.y()));
        if (text.size() != USUAL_SIZE) {
            attribute("font-size", number(text.size()));
        }
        // A viewer that has none of the fonts above would otherwise run over the space that was measured.
        if (text.width() > SHORT_TEXT) {
            attribute("textLength", number(text.width()));
            attribute("lengthAdjust", "spacingAndGlyphs");
        }
        if (text.turned()) {
            attribute("transform", "rotate(" + numbers(Stream.of(-90.0, text.x(), text.y())) + ")");
        }
        svg.append('>');
        double rise = 0;
        for (Markup.Run run : Markup.runs(text.markup())) {
            String escaped = StringEscapeUtils.escapeXml10(run.text());
            double next = Typeface.riseAt(run.level(), text.size());
            if (next == 0 && rise == 0) {
                svg.append(escaped);
            } else {
                // Firefox ignores baseline-shift, so the shift is a relative move.
                svg.append("<tspan");
                attribute("dy", number(rise - next));
                attribute("font-size", number(Typeface.sizeAt(run.level(), text.size())));
                svg.append('>').append(escaped).append("</tspan>");
            }
            rise = next;
        }
        svg.append("</text>\n");
    }

    private void attribute(String name, String value) {
        svg.append(' ').append(name).append("=\"").append(value).append('"');
    }

    private static String numbers(Stream<Double> values) {
        return values.map(SvgWriter::number).collect(Collectors.joining(" "));
    }

    private static String number(double value) {
        return SvgPath.number(value);
    }
}
