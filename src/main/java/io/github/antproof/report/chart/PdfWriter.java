package io.github.antproof.report.chart;

import java.awt.BasicStroke;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;

/** Writes a drawing as a one-page vector PDF, with its font embedded, as publishers require. */
final class PdfWriter {
    private static final float FULL_CHANNEL = 255;

    private final PDPageContentStream page;
    private final PDType0Font font;
    private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();

    private PdfWriter(PDPageContentStream page, PDType0Font font) {
        this.page = page;
        this.font = font;
    }

    /** One at a time, because embedding reads from the shared font file. */
    static synchronized byte[] write(Drawing drawing, UUID fingerprint) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDPage sheet = new PDPage(new PDRectangle((float) drawing.width(), (float) drawing.height()));
            document.addPage(sheet);
            PDType0Font font = PDType0Font.load(document, Typeface.FILE, true);
            try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
                new PdfWriter(page, font).paint(drawing);
            }
            // Left alone, PDFBox would derive the file's id from the clock.
            COSString id = new COSString(fingerprint.toString());
            document.getDocument().setDocumentID(new COSArray(List.of(id, id)));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            // Without object streams the file stays PDF 1.4, which every pdflatex includes without a warning.
            document.save(bytes, CompressParameters.NO_COMPRESSION);
            return bytes.toByteArray();
        }
    }

    private void paint(Drawing drawing) throws IOException {
        page.transform(new Matrix(1, 0, 0, -1, 0, (float) drawing.height()));
        page.setLineJoinStyle(BasicStroke.JOIN_ROUND);
        for (Drawing.Mark mark : drawing.marks()) {
            page.saveGraphicsState();
            if (mark instanceof Drawing.Outline outline) {
                outline(outline);
            } else if (mark instanceof Drawing.Text text) {
                text(text);
            }
            page.restoreGraphicsState();
        }
    }

    private void outline(Drawing.Outline outline) throws IOException {
        if (outline.opacity() < 1) {
            page.setGraphicsStateParameters(opacities.computeIfAbsent(outline.opacity(), PdfWriter::translucent));
        }
        float red = outline.colour().getRed() / FULL_CHANNEL;
        float green = outline.colour().getGreen() / FULL_CHANNEL;
        float blue = outline.colour().getBlue() / FULL_CHANNEL;
        BasicStroke stroke = outline.stroke();
        if (stroke == null) {
            page.setNonStrokingColor(red, green, blue);
            trace(outline.steps());
            page.fill();
            return;
        }
        page.setStrokingColor(red, green, blue);
        page.setLineWidth(stroke.getLineWidth());
        if (stroke.getDashArray() != null) {
            page.setLineDashPattern(stroke.getDashArray(), 0);
        }
        trace(outline.steps());
        page.stroke();
    }

    private void trace(List<Drawing.Step> steps) throws IOException {
        for (Drawing.Step step : steps) {
            List<Float> at = step.coordinates().stream().map(Double::floatValue).toList();
            switch (step.letter()) {
                case 'M' -> page.moveTo(at.get(0), at.get(1));
                case 'L' -> page.lineTo(at.get(0), at.get(1));
                case 'C' -> page.curveTo(at.get(0), at.get(1), at.get(2), at.get(3), at.get(4), at.get(5));
                default -> page.closePath();
            }
        }
    }

    private void text(Drawing.Text text) throws IOException {
        float x = (float) text.x();
        float y = (float) text.y();
        page.beginText();
        page.setTextMatrix(text.turned() ? new Matrix(0, -1, -1, 0, x, y) : new Matrix(1, 0, 0, -1, x, y));
        for (Markup.Run run : Markup.runs(text.markup())) {
            page.setFont(font, (float) Typeface.sizeAt(run.level(), text.size()));
            page.setTextRise((float) Typeface.riseAt(run.level(), text.size()));
            page.showText(Typeface.printable(run.text()));
        }
        page.endText();
    }

    private static PDExtendedGraphicsState translucent(double opacity) {
        PDExtendedGraphicsState state = new PDExtendedGraphicsState();
        state.setNonStrokingAlphaConstant((float) opacity);
        state.setStrokingAlphaConstant((float) opacity);
        return state;
    }
}
