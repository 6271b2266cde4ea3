package org.separatrix.analysis.atlas.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.separatrix.algebra.Decimals;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.Sample;

/** From the unit square, in which the box is cut, to the parameters. */
final class Places {
    private Places() {}

    static double[] point(Coordinate at, ParameterBox box) {
        return box.fromUnit(new double[] {at.x, at.y});
    }

    static Coordinate unit(double[] point, ParameterBox box) {
        double[] unit = box.toUnit(point);
        return new Coordinate(unit[0], unit[1]);
    }

    static List<double[]> path(List<Coordinate> points, ParameterBox box) {
        return points.stream().map(at -> point(at, box)).toList();
    }

    static List<List<double[]>> rings(Polygon polygon, ParameterBox box) {
        return Stream.concat(
                        Stream.of(polygon.getExteriorRing()),
                        IntStream.range(0, polygon.getNumInteriorRing()).mapToObj(polygon::getInteriorRingN))
                .map(ring -> path(List.of(ring.getCoordinates()), box))
                .toList();
    }

    /** The point with the shortest decimals within reach of a place. */
    static Sample sample(Coordinate at, double reach, ParameterBox box) {
        double[] low = box.fromUnit(new double[] {at.x - reach, at.y - reach});
        double[] high = box.fromUnit(new double[] {at.x + reach, at.y + reach});
        return Sample.of(Decimals.shortest(low[0], high[0]), Decimals.shortest(low[1], high[1]));
    }
}
