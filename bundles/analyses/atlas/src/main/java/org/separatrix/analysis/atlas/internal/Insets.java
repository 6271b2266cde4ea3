package org.separatrix.analysis.atlas.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.separatrix.analysis.atlas.internal.cutting.Face;
import org.separatrix.dynamics.equilibria.EquilibriumPoint;

/**
 * Chooses windows that enlarge what the main plot hides. Each is the one that shows the most: thin regions whose
 * dynamics no visible region has, special points that lie on top of each other, and, least, any other thin region.
 */
final class Insets {
    /** The radius, in the unit square, of a circle that holds a number in the main plot. */
    static final double ROOM = 0.017;

    /** The same in an inset, which is drawn smaller. */
    static final double ROOM_IN_INSET = 0.042;

    /** A region of this radius shows its colour between its curves in the main plot. */
    private static final double VISIBLE = 0.004;

    /** A window is chosen for this; one that reaches half of it makes a second window needless. */
    private static final double VISIBLE_IN_INSET = 0.025;

    /** The letters of special points that are nearer than this get in each other's way. */
    private static final double CROWDED = 0.06;

    /** So many insets fit beside the main plot. */
    private static final int MOST = 4;

    /** A window is no narrower than a millionth of the box, like the regions. */
    private static final int MOST_HALVINGS = 20;

    /** A window may be this many halvings higher than wide, or wider than high. */
    private static final int MOST_STRETCH = 6;

    /** The places along a hidden region at which windows are tried. */
    private static final int CENTRES_PER_REGION = 6;

    /** The worth of a region whose dynamics nothing else shows, which is the most that a window can offer. */
    private static final double NEW_DYNAMICS = 2;

    /** The worth of a special point that a window parts from its neighbours. */
    private static final double CROWDED_POINT = 1;

    /** The worth of any other hidden region. */
    private static final double OTHER_REGION = 0.5;

    /** What a junction adds to a window that is worth drawing: strips that meet say more than parallel ones. */
    private static final double JUNCTION = 0.15;

    /** What one more halving must gain, so that a window keeps as much of its surroundings as it can. */
    private static final double PER_HALVING = 0.04;

    /** A window that enlarges less than fourfold shows hardly more than the main plot. */
    private static final int LEAST_HALVINGS = 2;

    /** More junctions than the two at the ends of a strip add nothing. */
    private static final int MOST_JUNCTIONS = 2;

    /** An inset is drawn smaller, so its points must lie this far apart in it. */
    private static final double CROWDED_IN_INSET = 4 * CROWDED;

    /** A region that spans less of a window than this is covered by its own number. */
    private static final double SMALLEST_IN_INSET = 3 * ROOM_IN_INSET;

    private final List<Stratum.Region> hidden = new ArrayList<>();
    private final Map<Integer, String> dynamics = new HashMap<>();
    private final Set<String> seen = new HashSet<>();
    private final List<Coordinate> crowded = new ArrayList<>();
    private final List<Coordinate> junctions;

    private Insets(List<Stratum.Region> regions, List<Coordinate> specials, List<Coordinate> junctions) {
        this.junctions = junctions;
        for (Stratum.Region region : regions) {
            Behaviour behaviour = region.behaviour();
            String sort = behaviour.regime() + behaviour.cycles().size() + " "
                    + behaviour.points().stream()
                            .filter(EquilibriumPoint::isFeasible)
                            .count();
            dynamics.put(region.id(), sort);
            double radius = region.face().widest().radius();
            if (radius >= VISIBLE) {
                seen.add(sort);
            }
            if (radius < VISIBLE || radius < ROOM && region.face().polygon().getLength() < 1) {
                hidden.add(region);
            }
        }
        for (Coordinate point : specials) {
            long close = specials.stream()
                    .filter(other -> other.distance(point) < CROWDED)
                    .count();
            if (close > 1) {
                crowded.add(point);
            }
        }
    }

    /** The windows in the unit square, the widest first. */
    static List<Envelope> choose(List<Stratum.Region> regions, List<Coordinate> specials, List<Coordinate> junctions) {
        Insets insets = new Insets(regions, specials, junctions);
        List<Envelope> windows = new ArrayList<>();
        while (windows.size() < MOST) {
            Optional<Envelope> next = insets.best();
            if (next.isEmpty()) {
                break;
            }
            Envelope window = next.get();
            windows.add(window);
            List<Stratum.Region> shown = insets.hidden.stream()
                    .filter(region -> isShown(region.face(), window, inner(window), VISIBLE_IN_INSET / 2)
                            || passesThrough(region.face(), window))
                    .toList();
            insets.hidden.removeAll(shown);
            insets.crowded.removeAll(insets.parted(window));
            shown.forEach(region -> insets.seen.add(insets.dynamics.getOrDefault(region.id(), "")));
        }
        windows.sort(Comparator.comparingDouble(window -> -window.getArea()));
        return windows;
    }

    private Optional<Envelope> best() {
        Envelope best = null;
        double highest = 0;
        for (Coordinate centre : centres()) {
            for (int across = LEAST_HALVINGS; across <= MOST_HALVINGS; across++) {
                for (int up = Math.max(LEAST_HALVINGS, across - MOST_STRETCH); up <= across + MOST_STRETCH; up++) {
                    Envelope window = window(centre, Math.scalb(1.0, -across), Math.scalb(1.0, -up));
                    double worth = worth(window) - PER_HALVING * (across + up);
                    if (worth > highest) {
                        highest = worth;
                        best = window;
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private List<Coordinate> centres() {
        List<Coordinate> centres = new ArrayList<>(junctions);
        for (Coordinate a : crowded) {
            crowded.forEach(b -> centres.add(new LineSegment(a, b).midPoint()));
        }
        for (Stratum.Region region : hidden) {
            List<Face.Circle> circles = region.face().circles();
            int step = Math.max(1, circles.size() / CENTRES_PER_REGION);
            for (int i = 0; i < circles.size(); i += step) {
                centres.add(circles.get(i).centre());
            }
        }
        return centres;
    }

    private static Envelope window(Coordinate centre, double width, double height) {
        double left = Math.max(0, Math.min(1 - width, centre.x - width / 2));
        double bottom = Math.max(0, Math.min(1 - height, centre.y - height / 2));
        return new Envelope(left, left + width, bottom, bottom + height);
    }

    private double worth(Envelope window) {
        double worth = CROWDED_POINT * parted(window).size();
        Set<String> fresh = new HashSet<>();
        Envelope inner = inner(window);
        for (Stratum.Region region : hidden) {
            if (isShown(region.face(), window, inner, VISIBLE_IN_INSET)) {
                String sort = dynamics.getOrDefault(region.id(), "");
                worth += !seen.contains(sort) && fresh.add(sort) ? NEW_DYNAMICS : OTHER_REGION;
            }
        }
        if (worth == 0) {
            return 0;
        }
        long inside = junctions.stream().filter(inner::contains).count();
        return worth + JUNCTION * Math.min(MOST_JUNCTIONS, inside);
    }

    /** The crowded points that a window shows, if it shows several. */
    private List<Coordinate> parted(Envelope window) {
        List<Coordinate> inside =
                crowded.stream().filter(inner(window)::contains).toList();
        boolean apart = inside.stream()
                .allMatch(a -> inside.stream()
                        .allMatch(b -> a.equals(b)
                                || Math.hypot((a.x - b.x) / window.getWidth(), (a.y - b.y) / window.getHeight())
                                        > CROWDED_IN_INSET));
        return inside.size() > 1 && apart ? inside : List.of();
    }

    /** A long region may cross a window between two of its circles, and is then about as wide as the nearer one. */
    private static boolean passesThrough(Face face, Envelope window) {
        Face.Circle nearest = Collections.min(
                face.circles(),
                Comparator.comparingDouble(circle -> circle.centre().distance(window.centre())));
        Envelope moved = window(nearest.centre(), window.getWidth(), window.getHeight());
        return face.polygon().intersects(face.polygon().getFactory().toGeometry(inner(window)))
                && isShown(face, moved, inner(moved), VISIBLE_IN_INSET / 2);
    }

    private static Envelope inner(Envelope window) {
        Envelope inner = window.copy();
        inner.expandBy(-ROOM_IN_INSET * window.getWidth(), -ROOM_IN_INSET * window.getHeight());
        return inner;
    }

    /** A thin region is a strip between the tangents of its circles, and a window stretches that strip. */
    private static boolean isShown(Face face, Envelope window, Envelope inner, double radius) {
        Envelope extent = face.polygon().getEnvelopeInternal();
        if (!extent.intersects(inner)
                || Math.min(extent.getWidth() / window.getWidth(), extent.getHeight() / window.getHeight())
                        < SMALLEST_IN_INSET) {
            return false;
        }
        for (Face.Circle circle : face.circles()) {
            if (inner.contains(circle.centre())) {
                double x = (circle.foot().x - circle.centre().x) * window.getWidth();
                double y = (circle.foot().y - circle.centre().y) * window.getHeight();
                if (circle.radius() * circle.radius() > radius * Math.sqrt(x * x + y * y)) {
                    return true;
                }
            }
        }
        return false;
    }
}
