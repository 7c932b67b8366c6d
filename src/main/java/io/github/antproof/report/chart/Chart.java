package io.github.antproof.report.chart;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;

/**
 * Panels in a grid, with the same kind of axes and one legend beneath them, where it covers no data.
 *
 * @param title not drawn, since a paper sets its own caption
 * @param note a last line that must travel with the picture; may be empty
 */
public record Chart(String title, Axis x, Axis y, List<Panel> panels, String note) {
    /** A chart in both formats. */
    public static final class Rendering {
        private final Drawing drawing;
        private final String svg;

        private Rendering(Drawing drawing) {
            this.drawing = drawing;
            this.svg = SvgWriter.write(drawing);
        }

        /** An {@code svg} element, fit for a file and for an HTML page. */
        public String svg() {
            return svg;
        }

        public byte[] pdf() throws IOException {
            return PdfWriter.write(drawing, UUID.nameUUIDFromBytes(svg.getBytes(StandardCharsets.UTF_8)));
        }
    }

    /** Lays the chart out. This is the first step that needs the JDK's AWT libraries. */
    public Rendering render() {
        return new Rendering(ChartLayout.draw(this));
    }
}
