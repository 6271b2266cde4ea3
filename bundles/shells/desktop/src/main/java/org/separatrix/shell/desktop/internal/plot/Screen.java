package org.separatrix.shell.desktop.internal.plot;

import java.awt.geom.Point2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.separatrix.api.figure.Axis;
import org.separatrix.drawing.scene.Rect;
import org.separatrix.drawing.scene.Scene;

/** The map between a scene's data and the pixels of its panel, which has {@code zoom} of them to a point. */
public record Screen(Scene scene, double zoom) {
    /** A plot is at most about a thousand pixels wide, so this share of an axis is a pixel or less. */
    private static final double PIXEL = 0.001;

    /** A click this many points outside the frame is meant for its edge. */
    private static final double REACH = 4;

    /** A zoom stops where double precision would show. */
    private static final double NARROWEST = 1e-11;

    private static final double WIDEST = 1e250;

    public Point2D pixel(double x, double y) {
        Rect plot = scene.plot();
        return new Point2D.Double(
                zoom * (plot.x() + plot.width() * scene.x().fraction(x)),
                zoom * (plot.bottom() - plot.height() * scene.y().fraction(y)));
    }

    /** Where a pixel lies, in fractions of the axes. */
    public double[] fractions(Point2D pixel) {
        Rect plot = scene.plot();
        return new double[] {
            (pixel.getX() / zoom - plot.x()) / plot.width(), (plot.bottom() - pixel.getY() / zoom) / plot.height()
        };
    }

    /** The data at a pixel, or at the nearest one in the plot. */
    public double[] data(Point2D pixel) {
        double[] at = fractions(pixel);
        return new double[] {
            scene.x().value(Math.max(0, Math.min(1, at[0]))), scene.y().value(Math.max(0, Math.min(1, at[1])))
        };
    }

    public boolean holds(Point2D pixel) {
        return scene.plot().grow(REACH).contains(pixel.getX() / zoom, pixel.getY() / zoom);
    }

    /** The part of an axis between two of its fractions; the axis itself if that cannot be drawn. */
    static Axis part(Axis axis, double from, double to) {
        double min = axis.value(from);
        double max = axis.value(to);
        double size = Math.max(Math.abs(min), Math.abs(max));
        boolean fit = size < WIDEST && max - min > NARROWEST * size && size > 1 / WIDEST;
        return fit && (!axis.logarithmic() || min > 1 / WIDEST)
                ? new Axis(axis.label(), min, max, axis.logarithmic())
                : axis;
    }

    /** The shortest decimal that is within a pixel or so of a value on an axis. */
    public static BigDecimal rounded(Axis axis, double value) {
        double pixel = Math.abs(axis.value(axis.fraction(value) + PIXEL) - value);
        int places = (int) Math.ceil(-Math.log10(Math.max(pixel, Double.MIN_NORMAL)));
        return BigDecimal.valueOf(value)
                .setScale(places, RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
    }
}
