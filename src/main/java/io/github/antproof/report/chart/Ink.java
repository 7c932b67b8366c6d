package io.github.antproof.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.util.ShapeUtils;
import org.jspecify.annotations.Nullable;

/** A {@link Pen} in AWT's terms. */
final class Ink {
    static final BasicStroke HAIRLINE = stroke(0.6f, null);

    private static final float LINE_WIDTH = 1.4f;
    private static final float RADIUS = 2.6f;

    private Ink() {}

    static Color colour(Pen pen) {
        return new Color(pen.rgb());
    }

    static BasicStroke stroke(Pen pen) {
        return switch (pen.dash()) {
            case SOLID -> stroke(LINE_WIDTH, null);
            case NONE, THIN -> stroke(0.8f, null);
            case DASHED -> stroke(LINE_WIDTH, new float[] {5, 2.5f});
            case DOTTED -> stroke(LINE_WIDTH, new float[] {1.4f, 1.8f});
            case DASH_DOT -> stroke(LINE_WIDTH, new float[] {6, 2, 1.4f, 2});
        };
    }

    static Shape marker(Series series) {
        if (series.kind() == Series.Kind.DOTS) {
            return new Rectangle2D.Float(-1, -1, 2, 2);
        }
        Pen pen = series.pen();
        return switch (pen.number() % 5) {
            case 0 -> new Ellipse2D.Float(-RADIUS, -RADIUS, 2 * RADIUS, 2 * RADIUS);
            case 1 -> new Rectangle2D.Float(-0.9f * RADIUS, -0.9f * RADIUS, 1.8f * RADIUS, 1.8f * RADIUS);
            case 2 -> ShapeUtils.createUpTriangle(1.1f * RADIUS);
            case 3 -> ShapeUtils.createDiamond(1.25f * RADIUS);
            default -> ShapeUtils.createDownTriangle(1.1f * RADIUS);
        };
    }

    /** The second five markers are the first five again, but hollow. */
    static boolean filled(Pen pen) {
        return pen.number() / 5 % 2 == 0;
    }

    private static BasicStroke stroke(float width, float @Nullable [] dashes) {
        return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }
}
