package org.separatrix.drawing.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.separatrix.drawing.scene.Element;
import org.separatrix.drawing.scene.Lettering;
import org.separatrix.drawing.scene.Rect;
import org.separatrix.drawing.scene.Scene;

/** Paints a scene with Java2D, for images and windows. */
public final class Java2dPainter {
    /** In points. A run of invisible characters has no width to divide by. */
    private static final double NARROWEST_TEXT = 1e-3;

    /** The fonts whose metrics the layout assumes. */
    private static final List<String> FAMILIES = List.of("Liberation Sans", "Arial", "Helvetica", "Nimbus Sans");

    private final Graphics2D graphics;
    private final IntUnaryOperator theme;
    private final Font font = FAMILIES.stream()
            .map(family -> new Font(family, Font.PLAIN, 12))
            .filter(candidate -> !candidate.getFamily(Locale.ROOT).equals(Font.DIALOG))
            .findFirst()
            .orElseGet(() -> new Font(Font.SANS_SERIF, Font.PLAIN, 12));

    private Java2dPainter(Graphics2D graphics, IntUnaryOperator theme) {
        this.graphics = graphics;
        this.theme = theme;
    }

    /** An image with so many pixels to a point; the theme maps each colour to the one shown. */
    public static BufferedImage image(Scene scene, double scale, IntUnaryOperator theme) {
        BufferedImage image = new BufferedImage(
                (int) (scene.width() * scale), (int) (scene.height() * scale), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(scale, scale);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        Java2dPainter painter = new Java2dPainter(graphics, theme);
        painter.color(Scene.PAPER);
        graphics.fill(new Rectangle2D.Double(0, 0, scene.width(), scene.height()));
        scene.elements().forEach(painter::element);
        graphics.dispose();
        return image;
    }

    private void element(Element element) {
        if (element instanceof Element.Group group) {
            group.elements().forEach(this::element);
        } else if (element instanceof Element.Stroke stroke) {
            color(stroke.color());
            graphics.setStroke(pen(stroke.width(), stroke.pattern()));
            graphics.draw(path(stroke.runs(), stroke.closed()));
        } else if (element instanceof Element.Fill fill) {
            color(fill.color());
            graphics.fill(path(fill.rings(), true));
        } else if (element instanceof Element.Words words) {
            words(words);
        } else if (element instanceof Element.Raster raster) {
            raster(raster);
        }
    }

    private void color(int color) {
        graphics.setColor(new Color(theme.applyAsInt(color)));
    }

    private static BasicStroke pen(double width, float... dashes) {
        return new BasicStroke(
                (float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes.length == 0 ? null : dashes, 0);
    }

    private static Shape path(List<double[]> runs, boolean closed) {
        Path2D.Double path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (double[] run : runs) {
            for (int i = 0; i < run.length; i += 2) {
                if (i == 0) {
                    path.moveTo(run[0], run[1]);
                } else {
                    path.lineTo(run[i], run[i + 1]);
                }
            }
            if (closed && run.length > 0) {
                path.closePath();
            }
        }
        return path;
    }

    private void words(Element.Words words) {
        AffineTransform before = graphics.getTransform();
        graphics.translate(words.x(), words.y());
        if (words.turned()) {
            graphics.rotate(-Math.PI / 2);
        }
        for (Lettering.Run run : words.lettering().runs()) {
            if (!run.text().isEmpty()) {
                run(run, words);
            }
        }
        graphics.setTransform(before);
    }

    /** Draws a run at the origin, squeezed if the font is wider than the layout assumed, and moves on past it. */
    private void run(Lettering.Run run, Element.Words words) {
        Font face = font.canDisplayUpTo(run.text()) < 0 ? font : new Font(Font.SANS_SERIF, Font.PLAIN, 12);
        face = face.deriveFont(run.italic() ? Font.ITALIC : Font.PLAIN, (float) run.size());
        TextLayout text = new TextLayout(run.text(), face, graphics.getFontRenderContext());
        double squeeze = Math.min(1, run.width() / Math.max(text.getAdvance(), NARROWEST_TEXT));
        Shape outline = text.getOutline(new AffineTransform(squeeze, 0, 0, 1, 0, -run.rise()));
        if (words.halo()) {
            graphics.setColor(new Color(0xD9000000 | theme.applyAsInt(Scene.PAPER), true));
            graphics.setStroke(pen(2.6));
            graphics.draw(outline);
        }
        color(words.color());
        graphics.fill(outline);
        graphics.translate(squeeze * text.getAdvance(), 0);
    }

    private void raster(Element.Raster raster) {
        int columns = raster.columns();
        int rows = raster.pixels().length / columns;
        int[] pixels = raster.pixels().clone();
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = pixels[i] & 0xFF000000 | theme.applyAsInt(pixels[i] & 0xFFFFFF);
        }
        BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, columns, rows, pixels, 0, columns);
        Rect place = raster.place();
        graphics.drawImage(
                image,
                new AffineTransform(place.width() / columns, 0, 0, place.height() / rows, place.x(), place.y()),
                null);
    }
}
