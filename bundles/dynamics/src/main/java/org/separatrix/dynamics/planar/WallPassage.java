package org.separatrix.dynamics.planar;

import static org.separatrix.toolbox.linear.Dense.dot;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ObjDoubleConsumer;
import org.separatrix.api.integration.InitialValueProblem;
import org.separatrix.api.integration.Step;
import org.separatrix.api.integration.Stepper;
import org.separatrix.api.integration.VectorField;
import org.separatrix.dynamics.orbits.Orbit;
import org.separatrix.dynamics.orbits.PhaseSpace;

/**
 * The stretch of an orbit beside the walls of a {@link SaddlePolygon}, where doubles would lose 1 - x. It is followed in the
 * logarithms of its distances from the two sides of the nearest corner. Each side is invariant, so the rate of the
 * distance w is a smooth multiple of w, and close to the side that multiple is a derivative.
 *
 * @param landing the point of the space's chart at which the orbit is clear of the walls again
 * @param duration the time that it takes
 * @param depth the least logarithm of its distance from a wall
 */
@SuppressWarnings("ArrayRecordComponent") // never changed once made
record WallPassage(double[] landing, double duration, double depth) {
    /** Below this distance w'/w is taken as the derivative at w/2. Either errs by 1e-11. */
    private static final double CANCELLING = 1e-5;

    /** A logarithm may err by this part of itself on top of the tolerance, so that a deep dip takes few steps. */
    private static final double DEPTH_SHARE = 0.01;

    private static final int BUDGET = 5000;

    /** The fraction of its last step at which an orbit came beside the walls; -1 if it is clear of them. */
    static double entry(SaddlePolygon polygon, Orbit orbit) {
        PhaseSpace space = orbit.space();
        if (!(polygon.clearance(orbit.state()) < polygon.margin()) || polygon.margin() == 0) {
            return -1;
        }
        return polygon.clearance(space.fromChart(orbit.before())) > polygon.margin()
                ? orbit.zero(point -> polygon.clearance(space.fromChart(point)) - polygon.margin())
                : 0;
    }

    /**
     * The stretch from a point of the space's chart; nothing if it could not be followed.
     *
     * @param observer sees each step, as points of the space's chart by fraction, and its duration
     */
    static Optional<WallPassage> from(
            SaddlePolygon polygon,
            double[] point,
            int time,
            double tolerance,
            ObjDoubleConsumer<DoubleFunction<double[]>> observer) {
        double[] all = polygon.logarithms(point);
        double relative = Math.max(FirstReturn.LEAST_TOLERANCE, DEPTH_SHARE * tolerance);
        double duration = 0;
        double depth = 0;
        Corner corner = new Corner(polygon, polygon.nearestCorner(all), time);
        Stepper stepper = null;
        for (int steps = 0; steps < BUDGET; steps++) {
            if (stepper == null) {
                double[] start = {all[corner.side(0)], all[corner.side(1)]};
                stepper = polygon.space()
                        .integrator()
                        .start(InitialValueProblem.of(corner, start, 0, Double.POSITIVE_INFINITY, relative, tolerance));
            }
            if (!Double.isFinite(stepper.state()[0] + stepper.state()[1]) || !stepper.advance()) {
                break;
            }
            observer.accept(corner.along(stepper), stepper.until() - stepper.from());
            duration += stepper.until() - stepper.from();
            all = corner.logarithms(stepper.state());
            depth = Math.min(depth, polygon.depth(all));
            if (polygon.depth(all) > Math.log(2 * polygon.margin())) {
                return Optional.of(new WallPassage(corner.inChart(stepper.state()), duration, depth));
            }
            if (polygon.nearestCorner(all) != corner.index) {
                corner = new Corner(polygon, polygon.nearestCorner(all), time);
                stepper = null;
            }
        }
        return Optional.empty();
    }

    /** The flow in the logarithms of the distances from the sides that meet at a corner. */
    private static final class Corner implements VectorField {
        /** The step of the differences for the Jacobian matrix, which only steers the solver. */
        private static final double DIFFERENCE = 1e-6;

        private final SaddlePolygon polygon;
        private final PhaseSpace space;
        private final int index;
        private final int time;
        private final double[][] normals;
        private final double[][] edges;

        Corner(SaddlePolygon polygon, int index, int time) {
            this.polygon = polygon;
            this.index = index;
            this.time = time;
            space = polygon.space();
            double[] a = polygon.normal(side(0));
            double[] b = polygon.normal(side(1));
            double determinant = a[0] * b[1] - a[1] * b[0];
            normals = new double[][] {a, b};
            edges = new double[][] {{b[1] / determinant, -b[0] / determinant}, {-a[1] / determinant, a[0] / determinant}
            };
        }

        int side(int which) {
            return Math.floorMod(index - 1 + which, polygon.corners().size());
        }

        private double[] state(double[] w) {
            double[] corner = polygon.corners().get(index);
            return new double[] {
                corner[0] + w[0] * edges[0][0] + w[1] * edges[1][0], corner[1] + w[0] * edges[0][1] + w[1] * edges[1][1]
            };
        }

        /** A stage of a step may overshoot the polygon. */
        private static double[] distances(double[] u) {
            return new double[] {Math.exp(Math.min(0, u[0])), Math.exp(Math.min(0, u[1]))};
        }

        double[] inChart(double[] u) {
            double[] point = space.toChart(state(distances(u)));
            for (int k = 0; k < 2; k++) {
                int axis = polygon.absentOn(side(k));
                if (axis >= 0) {
                    point[axis] = u[k] - Math.log(normals[k][axis]);
                }
            }
            return point;
        }

        double[] logarithms(double[] u) {
            double[] all = polygon.logarithms(inChart(u));
            all[side(0)] = u[0];
            all[side(1)] = u[1];
            return all;
        }

        DoubleFunction<double[]> along(Step step) {
            return fraction -> {
                double[] u = new double[2];
                step.interpolate(
                        fraction == 1 ? step.until() : step.from() + fraction * (step.until() - step.from()), u);
                return inChart(u);
            };
        }

        @Override
        public int dimension() {
            return 2;
        }

        @Override
        public void evaluate(double t, double[] u, double[] rate) {
            for (int k = 0; k < 2; k++) {
                double[] w = distances(u);
                if (w[k] > CANCELLING) {
                    rate[k] = time * dot(normals[k], space.rate(state(w))) / w[k];
                } else {
                    w[k] /= 2;
                    double[][] j = space.jacobian(state(w));
                    rate[k] = time * dot(normals[k], new double[] {dot(j[0], edges[k]), dot(j[1], edges[k])});
                }
            }
        }

        @Override
        public void jacobian(double t, double[] u, double[][] jacobian) {
            double[] here = new double[2];
            double[] there = new double[2];
            evaluate(t, u, here);
            for (int k = 0; k < 2; k++) {
                double[] moved = u.clone();
                moved[k] -= DIFFERENCE;
                evaluate(t, moved, there);
                jacobian[0][k] = (here[0] - there[0]) / DIFFERENCE;
                jacobian[1][k] = (here[1] - there[1]) / DIFFERENCE;
            }
        }
    }
}
