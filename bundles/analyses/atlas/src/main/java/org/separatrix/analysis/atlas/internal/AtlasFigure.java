package org.separatrix.analysis.atlas.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.separatrix.analysis.atlas.internal.cutting.Face;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.figure.Style;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.report.Text;
import org.separatrix.bifurcation.plane.BifurcationCurve;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.Sample;
import org.separatrix.bifurcation.plane.SpecialPoint;

/** The picture of an atlas: regions coloured by their outcomes, curves by their kinds, and insets for thin regions. */
final class AtlasFigure {
    /** With more strata than this, only regions carry their numbers, and crossings have no dots. */
    private static final int MOST_NUMBERED = 30;

    /** A number is placed to this share of its window. */
    private static final double PLACEMENT = 0.004;

    private static final Envelope WHOLE = new Envelope(0, 1, 0, 1);
    private static final Style SMALL_PRINT = Style.of(0x555555);

    private final Atlas atlas;
    private final ParameterBox box;
    private final List<Stratum.Region> regions;
    private final List<Mark> marks = new ArrayList<>();

    /** Where a region has most room for its number in a window, and the radius of that room as a share of the window. */
    private record Spot(Coordinate at, double room) {}

    AtlasFigure(Atlas atlas) {
        this.atlas = atlas;
        box = atlas.box();
        regions = atlas.strata(Stratum.Region.class);
        addRegions();
        addCurves();
        for (Stratum.Corner corner : atlas.strata(Stratum.Corner.class).stream()
                .sorted(Comparator.comparing(Stratum.Corner::kind).reversed())
                .toList()) {
            if (corner.kind() != SpecialPoint.Kind.CROSSING || atlas.strata().size() <= MOST_NUMBERED) {
                marks.add(AtlasStyles.dot(corner.place(), corner.kind(), corner.key()));
            }
        }
        atlas.unresolved().forEach(doubt -> marks.add(AtlasStyles.doubt(doubt.parameters())));
    }

    /** The legend lists the outcomes by the area that they cover. */
    private void addRegions() {
        Map<String, Double> areas = new LinkedHashMap<>();
        regions.forEach(region ->
                areas.merge(region.behaviour().regime(), region.face().polygon().getArea(), Double::sum));
        List<String> regimes = areas.keySet().stream()
                .sorted(Comparator.comparing(regime -> -areas.getOrDefault(regime, 0.0)))
                .toList();
        Map<String, Style> fills = AtlasStyles.fills(regimes);
        for (String regime : regimes) {
            Style style = Objects.requireNonNull(fills.get(regime));
            regions.stream()
                    .filter(region -> region.behaviour().regime().equals(regime))
                    .forEach(region -> marks.add(new Mark.Area(region.outline(box), style.key(region.key()))));
        }
    }

    private void addCurves() {
        for (BifurcationCurve curve : atlas.aside()) {
            marks.add(new Mark.Line(curve.points(), 0, AtlasStyles.line(curve.kind(), Optional.empty())));
        }
        List<Stratum.Border> borders = atlas.strata(Stratum.Border.class).stream()
                .sorted(Comparator.comparing(border -> border.piece().kinds().get(0) != CurveKind.NODE_FOCUS))
                .toList();
        for (Stratum.Border border : borders) {
            Style style = AtlasStyles.line(border.piece().kinds().get(0), border.onset());
            marks.add(new Mark.Line(Places.path(border.piece().outline(), box), 0, style.key(border.key())));
        }
    }

    Figure figure() {
        List<Envelope> windows = new ArrayList<>(List.of(WHOLE));
        windows.addAll(Insets.choose(
                regions,
                corners(corner -> corner.kind() != SpecialPoint.Kind.CROSSING),
                corners(corner -> !corner.kinds().contains(CurveKind.NODE_FOCUS))));
        List<Figure.Builder> views = windows.stream().map(this::view).toList();
        regions.forEach(region -> number(region, windows, views));
        for (int i = 0; i < windows.size(); i++) {
            views.get(i).addAll(labels(windows.get(i), windows));
        }
        views.stream().skip(1).forEach(view -> views.get(0).inset(view.build()));
        return views.get(0).build();
    }

    private Figure.Builder view(Envelope window) {
        return Figure.builder(
                        axis(box.first(), window.getMinX(), window.getMaxX()),
                        axis(box.second(), window.getMinY(), window.getMaxY()))
                .addAll(marks);
    }

    private Axis axis(ParameterBox.Side side, double from, double to) {
        Model model = atlas.problem().model();
        String label = model.quantity(side.name()).map(Quantity::label).orElse("");
        return new Axis(
                Text.of(label.isEmpty() ? "" : label + ", ", Expr.symbol(side.name())),
                side.value(from),
                side.value(to),
                side.logarithmic());
    }

    /** Numbers a region wherever it has room; if it has none anywhere, by a leader line where it has the most. */
    private void number(Stratum.Region region, List<Envelope> windows, List<Figure.Builder> views) {
        List<Spot> spots =
                windows.stream().map(window -> spot(region.face(), window)).toList();
        double[] rooms = IntStream.range(0, spots.size())
                .mapToDouble(i -> spots.get(i).room() / (i == 0 ? Insets.ROOM : Insets.ROOM_IN_INSET))
                .toArray();
        double enough = Math.min(1, Arrays.stream(rooms).max().orElseThrow());
        for (int i = 0; i < rooms.length; i++) {
            if (rooms[i] >= enough) {
                double[] at = Places.point(spots.get(i).at(), box);
                views.get(i)
                        .add(new Mark.Label(at[0], at[1], Text.of(region.key()), true, Style.BLACK.key(region.key())));
            }
        }
    }

    private static Spot spot(Face face, Envelope window) {
        Spot spot = new Spot(
                face.widest().centre(), window.equals(WHOLE) ? face.widest().radius() : -1);
        if (window.equals(WHOLE) || !window.intersects(face.polygon().getEnvelopeInternal())) {
            return spot;
        }
        Geometry part = AffineTransformation.translationInstance(-window.getMinX(), -window.getMinY())
                .scale(1 / window.getWidth(), 1 / window.getHeight())
                .transform(OverlayNGRobust.overlay(
                        face.polygon(), face.polygon().getFactory().toGeometry(window), OverlayNG.INTERSECTION));
        for (int i = 0; i < part.getNumGeometries(); i++) {
            if (part.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
                LineString radius = MaximumInscribedCircle.getRadiusLine(polygon, PLACEMENT);
                Coordinate at = radius.getCoordinateN(0);
                if (radius.getLength() > spot.room()) {
                    spot = new Spot(
                            new Coordinate(
                                    window.getMinX() + at.x * window.getWidth(),
                                    window.getMinY() + at.y * window.getHeight()),
                            radius.getLength());
                }
            }
        }
        return spot;
    }

    /** The letters of special points, and in a small atlas the numbers of pieces and points. */
    private List<Mark> labels(Envelope window, List<Envelope> windows) {
        boolean numbered = atlas.strata().size() <= MOST_NUMBERED;
        List<Mark> labels = new ArrayList<>();
        for (Stratum stratum : atlas.strata()) {
            Sample sample = stratum.behaviour().sample();
            String letters = stratum instanceof Stratum.Corner corner ? Wording.letters(corner.kind()) : "";
            boolean enlarged = window.equals(WHOLE)
                    && stratum instanceof Stratum.Border border
                    && windows.stream()
                            .skip(1)
                            .anyMatch(inset -> border.piece().outline().stream().allMatch(inset::contains));
            if (stratum.dimension() < 2 && (numbered && !enlarged || !letters.isEmpty())) {
                Text text = Text.of(numbered ? (stratum.key() + " " + letters).strip() : letters);
                Style style = letters.isEmpty() ? SMALL_PRINT : Style.BLACK;
                labels.add(new Mark.Label(sample.p(), sample.q(), text, false, style.key(stratum.key())));
            }
        }
        return labels;
    }

    private List<Coordinate> corners(Predicate<Stratum.Corner> wanted) {
        return atlas.strata(Stratum.Corner.class).stream()
                .filter(wanted)
                .map(corner -> Places.unit(corner.place(), box))
                .toList();
    }
}
