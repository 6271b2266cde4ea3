package org.separatrix.exporter.figures.internal;

import java.awt.image.BufferedImage;
import java.util.function.IntUnaryOperator;
import org.separatrix.drawing.paint.Java2dPainter;
import org.separatrix.drawing.paint.Png;
import org.separatrix.drawing.scene.Scene;

/** Turns a scene into pixels. It stands apart from its service so that AWT loads only when an image is wanted. */
final class Rasteriser {
    private static final int DOTS_PER_INCH = 300;

    /** A scene's unit is the CSS pixel, of which an inch has 96. */
    private static final double SCALE = DOTS_PER_INCH / 96.0;

    private Rasteriser() {}

    static byte[] png(Scene scene) {
        BufferedImage image = Java2dPainter.image(scene, SCALE, IntUnaryOperator.identity());
        int width = image.getWidth();
        return Png.encode(image.getRGB(0, 0, width, image.getHeight(), null, 0, width), width, DOTS_PER_INCH);
    }
}
