package org.separatrix.drawing.scene;

import java.util.List;

/** One thing to paint. Colours are 0xRRGGBB, and a run of points is an array x, y, x, y, ... */
public sealed interface Element {
    /** Lines with round ends; {@code dashes} alternates the lengths drawn and skipped, and is empty for a solid line. */
    record Stroke(List<double[]> runs, boolean closed, int color, double width, List<Double> dashes)
            implements Element {
        /** One solid line. */
        public static Stroke line(int color, double width, double... points) {
            return new Stroke(List.of(points), false, color, width, List.of());
        }

        /** The dashes as Java2D and PDFBox take them. */
        public float[] pattern() {
            float[] pattern = new float[dashes.size()];
            for (int i = 0; i < pattern.length; i++) {
                pattern[i] = dashes.get(i).floatValue();
            }
            return pattern;
        }

        /** One solid ring. */
        public static Stroke ring(int color, double width, double... points) {
            return new Stroke(List.of(points), true, color, width, List.of());
        }
    }

    /** An area filled by the even-odd rule. */
    record Fill(List<double[]> rings, int color) implements Element {}

    /** Lettering that starts at a point of its baseline; if {@code turned}, it reads upwards. */
    record Words(double x, double y, Lettering lettering, int color, boolean turned, boolean halo) implements Element {}

    /** Pixels as 0xAARRGGBB, row by row from the top, stretched over a rectangle without smoothing. */
    record Raster(Rect place, int columns, int[] pixels) implements Element {}

    /** What a group does when a viewer zooms into the plot. */
    enum Role {
        /** It is stretched with the plot. */
        GEOMETRY,
        /** It keeps its size, and moves with its anchor. */
        ANCHORED,
        /** It is the scale of an axis, and must be drawn anew. */
        TICKS,
        /** It stays as it is. */
        FIXED
    }

    /** Elements that belong together, with the explorer's entry they stand for, or an empty key. */
    record Group(Role role, String key, double anchorX, double anchorY, List<Element> elements) implements Element {
        /** A group that needs no anchor. */
        public static Group of(Role role, String key, List<Element> elements) {
            return new Group(role, key, 0, 0, elements);
        }
    }
}
