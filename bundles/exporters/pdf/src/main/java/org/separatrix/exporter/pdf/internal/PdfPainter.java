package org.separatrix.exporter.pdf.internal;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.separatrix.drawing.scene.Element;
import org.separatrix.drawing.scene.Lettering;
import org.separatrix.drawing.scene.Rect;
import org.separatrix.drawing.scene.Scene;

/** Paints a scene on a PDF page, with its text as text. */
final class PdfPainter {
    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final int ROUND = 1;

    /** The tangent of 12 degrees, the slant of the font's own italic. */
    private static final float SLANT = 0.2126f;

    private static final float HALO = 2.2f;

    private final PDDocument document;
    private final PDPageContentStream page;
    private final PDType0Font font;
    private final CmapLookup glyphs;

    private PdfPainter(PDDocument document, PDPageContentStream page, TrueTypeFont face) throws IOException {
        this.document = document;
        this.page = page;
        face.setEnableGsub(false);
        font = PDType0Font.load(document, face, true);
        glyphs = face.getUnicodeCmapLookup();
    }

    static void addPage(PDDocument document, Scene scene) throws IOException {
        PDPage sheet = new PDPage(new PDRectangle((float) scene.width(), (float) scene.height()));
        document.addPage(sheet);
        try (InputStream file = Objects.requireNonNull(PDDocument.class.getResourceAsStream(FONT), FONT);
                PDPageContentStream page = new PDPageContentStream(document, sheet)) {
            page.transform(new Matrix(1, 0, 0, -1, 0, (float) scene.height()));
            page.setLineCapStyle(ROUND);
            page.setLineJoinStyle(ROUND);
            new PdfPainter(document, page, new TTFParser().parse(new RandomAccessReadBuffer(file)))
                    .elements(scene.elements());
        }
    }

    private void elements(List<Element> elements) throws IOException {
        for (Element element : elements) {
            if (element instanceof Element.Group group) {
                elements(group.elements());
            } else if (element instanceof Element.Stroke stroke) {
                pen(stroke.color(), stroke.width(), stroke.pattern());
                path(stroke.runs(), stroke.closed());
                page.stroke();
            } else if (element instanceof Element.Fill fill) {
                page.setNonStrokingColor(color(fill.color()));
                path(fill.rings(), true);
                page.fillEvenOdd();
            } else if (element instanceof Element.Words words) {
                if (words.halo()) {
                    pen(Scene.PAPER, HALO);
                    words(words, RenderingMode.STROKE);
                }
                page.setNonStrokingColor(color(words.color()));
                words(words, RenderingMode.FILL);
            } else if (element instanceof Element.Raster raster) {
                raster(raster);
            }
        }
    }

    private static PDColor color(int rgb) {
        float[] parts = {(rgb >> 16 & 0xFF) / 255f, (rgb >> 8 & 0xFF) / 255f, (rgb & 0xFF) / 255f};
        return new PDColor(parts, PDDeviceRGB.INSTANCE);
    }

    private void pen(int color, double width, float... dashes) throws IOException {
        page.setStrokingColor(color(color));
        page.setLineWidth((float) width);
        page.setLineDashPattern(dashes, 0);
    }

    private void path(List<double[]> runs, boolean closed) throws IOException {
        for (double[] run : runs) {
            if (run.length > 0) {
                page.moveTo((float) run[0], (float) run[1]);
                for (int i = 2; i < run.length; i += 2) {
                    page.lineTo((float) run[i], (float) run[i + 1]);
                }
                if (closed) {
                    page.closePath();
                }
            }
        }
    }

    private void words(Element.Words words, RenderingMode mode) throws IOException {
        page.beginText();
        page.setRenderingMode(mode);
        double along = 0;
        for (Lettering.Run run : words.lettering().runs()) {
            String text = available(run.text());
            double natural = font.getStringWidth(text) / 1000 * run.size();
            float squeeze = natural > run.width() ? (float) (run.width() / natural) : 1;
            Matrix place =
                    Matrix.getRotateInstance(words.turned() ? -Math.PI / 2 : 0, (float) words.x(), (float) words.y());
            place.concatenate(new Matrix(squeeze, 0, run.italic() ? SLANT : 0, -1, (float) along, (float) -run.rise()));
            page.setFont(font, (float) run.size());
            page.setTextMatrix(place);
            page.showText(text);
            along += squeeze * natural;
        }
        page.endText();
    }

    /** The text with an empty square for each character that the font lacks. */
    private String available(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints()
                .map(character ->
                        glyphs.getGlyphId(character) != 0 ? character : Character.isSpaceChar(character) ? ' ' : '□')
                .forEach(shown::appendCodePoint);
        return shown.toString();
    }

    private void raster(Element.Raster raster) throws IOException {
        int columns = raster.columns();
        BufferedImage image = new BufferedImage(columns, raster.pixels().length / columns, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, columns, image.getHeight(), raster.pixels(), 0, columns);
        Rect place = raster.place();
        page.drawImage(
                LosslessFactory.createFromImage(document, image),
                new Matrix((float) place.width(), 0, 0, (float) -place.height(), (float) place.x(), (float)
                        place.bottom()));
    }
}
