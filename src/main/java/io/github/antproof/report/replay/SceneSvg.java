package io.github.antproof.report.replay;

import io.github.antproof.report.chart.Markup;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;

/** The parts of a scene that do not move, as the page and the stills both draw them. */
final class SceneSvg {
    /** The colours of trails on s* and off it, as in the report's figure of trails, and of ŝ. */
    static final String ON = "#0072b2";

    static final String OFF = "#d55e00";
    static final String BEST = "#f7e463";
    static final String INK = "#16191d";

    private SceneSvg() {}

    static String dotsAndCaptions(Scene scene) {
        String dots = scene.dots().stream()
                .map(dot -> "<circle cx=\"" + Scene.number(dot.x()) + "\" cy=\"" + Scene.number(dot.y()) + "\" r=\""
                        + Scene.number(dot.radius()) + "\"><title>" + escaped(dot.name()) + "</title></circle>")
                .collect(Collectors.joining());
        return "<g fill=\"#fff\" stroke=\"" + INK + "\" stroke-width=\"1.5\">" + dots + "</g>"
                + "<g fill=\"" + INK
                + "\" stroke=\"#fff\" stroke-width=\"3\" stroke-linejoin=\"round\" paint-order=\"stroke\">"
                + scene.captions().stream().map(SceneSvg::text).collect(Collectors.joining()) + "</g>";
    }

    static String text(Scene.Caption caption) {
        return "<text x=\"" + Scene.number(caption.x()) + "\" y=\"" + Scene.number(caption.y()) + "\" font-size=\""
                + Scene.number(caption.size()) + "\" text-anchor=\"" + caption.anchor() + "\">"
                + escaped(caption.text()) + "</text>";
    }

    /** Markers with the ids {@code stem}-on and {@code stem}-off. They grow with the line that they sit on. */
    static String arrowheads(String stem) {
        return "<defs>" + arrowhead(stem + "-on", ON) + arrowhead(stem + "-off", OFF) + "</defs>";
    }

    private static String arrowhead(String id, String colour) {
        return "<marker id=\"" + id + "\" viewBox=\"-5 -5 10 10\" markerWidth=\"3\" markerHeight=\"3\" orient=\"auto\">"
                + "<path d=\"M-4-5L5 0L-4 5Z\" fill=\"" + colour + "\"/></marker>";
    }

    static String escaped(String text) {
        return StringEscapeUtils.escapeXml10(Markup.plain(text));
    }
}
