package io.github.antproof.report.chart;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.xmlgraphics.java2d.AbstractGraphics2D;
import org.apache.xmlgraphics.java2d.GraphicContext;
import org.jfree.chart.text.TextUtils;
import org.jspecify.annotations.Nullable;

/** The surface that JFreeChart paints on. It keeps paths and text; axes span their data, so nothing needs clipping. */
final class Recorder extends AbstractGraphics2D {
    static {
        // Otherwise JFreeChart turns the title of the vertical axis into outlines.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
    }

    private final List<Drawing.Mark> marks;

    Recorder() {
        super(false);
        this.gc = new GraphicContext();
        // JFreeChart restores this hint after changing it, which fails if it had no value.
        gc.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_DEFAULT);
        this.marks = new ArrayList<>();
    }

    private Recorder(Recorder parent) {
        super(parent);
        this.marks = parent.marks;
    }

    List<Drawing.Mark> marks() {
        return List.copyOf(marks);
    }

    void centred(String markup, double centre, double baseline) {
        setFont(MeasuredFont.SMALL);
        drawString(markup, (float) (centre - Typeface.width(markup, getFont().getSize()) / 2), (float) baseline);
    }

    @Override
    public void draw(Shape shape) {
        keep(shape, (BasicStroke) getStroke());
    }

    @Override
    public void fill(Shape shape) {
        keep(shape, null);
    }

    @Override
    public void drawString(String markup, float x, float y) {
        AffineTransform transform = getTransform();
        Point2D start = transform.transform(new Point2D.Double(x, y), null);
        boolean turned = Math.abs(transform.getShearY()) > Math.abs(transform.getScaleX());
        marks.add(new Drawing.Text(
                markup,
                Drawing.rounded(start.getX()),
                Drawing.rounded(start.getY()),
                getFont().getSize(),
                Typeface.width(markup, getFont().getSize()),
                turned));
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return MeasuredFont.metrics(font);
    }

    @Override
    public Graphics create() {
        return new Recorder(this);
    }

    private void keep(Shape shape, @Nullable BasicStroke stroke) {
        List<Drawing.Step> steps = new ArrayList<>();
        double[] numbers = new double[6];
        for (PathIterator path = shape.getPathIterator(getTransform()); !path.isDone(); path.next()) {
            Drawing.Step step = switch (path.currentSegment(numbers)) {
                case PathIterator.SEG_MOVETO -> step('M', numbers, 2);
                case PathIterator.SEG_LINETO -> step('L', numbers, 2);
                case PathIterator.SEG_CUBICTO -> step('C', numbers, 6);
                case PathIterator.SEG_CLOSE -> step('Z', numbers, 0);
                default -> throw unused("quadratic curves");
            };
            steps.add(step);
        }
        double opacity = Drawing.rounded(((AlphaComposite) getComposite()).getAlpha());
        // One path for a run of shapes that look alike. Translucent ones stay apart, to darken where they overlap.
        if (opacity == 1
                && !marks.isEmpty()
                && marks.get(marks.size() - 1) instanceof Drawing.Outline last
                && last.opacity() == 1
                && last.colour().equals(getColor())
                && Objects.equals(last.stroke(), stroke)) {
            last.steps().addAll(Polyline.thinned(steps));
        } else {
            marks.add(new Drawing.Outline(new ArrayList<>(Polyline.thinned(steps)), getColor(), opacity, stroke));
        }
    }

    private static Drawing.Step step(char letter, double[] numbers, int count) {
        return new Drawing.Step(
                letter,
                Arrays.stream(numbers, 0, count).map(Drawing::rounded).boxed().toList());
    }

    private static UnsupportedOperationException unused(String what) {
        return new UnsupportedOperationException("a chart has no " + what);
    }

    @Override
    public void dispose() {
        // Holds nothing but memory.
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        throw unused("images");
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        throw unused("images");
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw unused("images");
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw unused("images");
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw unused("pixels");
    }

    @Override
    public void setXORMode(Color colour) {
        throw unused("pixels");
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        throw unused("device");
    }
}
