package org.separatrix.bifurcation.connections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.separatrix.api.Monitor;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.dynamics.attractors.AttractorSearch;
import org.separatrix.dynamics.orbits.PhaseSpace;
import org.separatrix.dynamics.orbits.RestPoint;
import org.separatrix.dynamics.orbits.StateRegion;
import org.separatrix.dynamics.planar.FirstPassage;
import org.separatrix.dynamics.planar.PlanarSkeleton;
import org.separatrix.dynamics.planar.Polycycles;
import org.separatrix.dynamics.planar.SeparatrixStart;
import org.separatrix.dynamics.planar.SingularOrigin;
import org.separatrix.dynamics.planar.Transversal;
import org.separatrix.numerics.continuation.Linearization;
import org.separatrix.numerics.continuation.Vectors;

/**
 * Finds connections from parameters near them. Wherever two separatrices run side by side, one step of Newton's method
 * on their gap foretells where they meet. That finds a loop from afar, however thin the region that it bounds.
 *
 * @param typical equilibria of a size that is usual in the box
 * @param open whether a connection counts that closes no loop
 */
record ConnectionSeeds(
        AttractorSearch search, ParameterBox box, List<double[]> typical, boolean open, Monitor monitor) {
    /** A loop that is foretold further away than this is left to a nearer sample. */
    private static final double FARTHEST = 0.2;

    /** Separatrices further apart than this, in reaches of a transversal, do not run side by side. */
    private static final double BESIDE = 0.6;

    /** The middle and the corners of the box, off the round numbers at which models are degenerate. */
    private static final double[][] SPREAD = {{0.47, 0.53}, {0.13, 0.17}, {0.19, 0.89}, {0.83, 0.11}, {0.87, 0.81}};

    /** Equilibria huddle if their region is so many times smaller than is usual in the box. */
    private static final double HUDDLED = 2;

    /** One step of Newton's method may miss the connection by this share of its length. */
    static final double INEXACT = 0.5;

    /**
     * A connection that is foretold.
     *
     * @param from the point of the manifold from which it was seen
     * @param linear its equations there
     * @param guess where it is expected
     * @param distance how far these lie apart
     */
    @SuppressWarnings("ArrayRecordComponent") // never changed once made
    record Seed(ConnectionCurve connection, double[] from, Linearization linear, double[] guess, double distance) {}

    /** The seeds of a box, which takes the size of its states from the middle one of five points. */
    static ConnectionSeeds of(AttractorSearch search, ParameterBox box, boolean open, Monitor monitor) {
        List<PhaseSpace> spaces = Stream.of(SPREAD)
                .map(unit -> search.space(box.fromUnit(unit), monitor))
                .filter(space -> !space.points().isEmpty())
                .sorted(Comparator.comparingDouble(space -> space.scale(0) * space.scale(1)))
                .toList();
        List<RestPoint> typical =
                spaces.isEmpty() ? List.of() : spaces.get(spaces.size() / 2).points();
        return new ConnectionSeeds(
                search, box, typical.stream().map(RestPoint::state).toList(), open, monitor);
    }

    /** A curve is followed in the scales of its seed. Where all equilibria huddle around zero, those would not last. */
    private PhaseSpace space(double[] parameters) {
        PhaseSpace space = search.space(parameters, monitor);
        StateRegion wide = search.space(parameters, typical).region();
        double shrinkage = IntStream.range(0, 2)
                .filter(i -> !wide.isPopulation(i))
                .mapToDouble(i -> wide.scale(i) / space.scale(i))
                .reduce(1, (a, b) -> a * b);
        return shrinkage > HUDDLED ? space.in(wide) : space;
    }

    /** The connections that can be foretold from a point {p, q}. */
    List<Seed> near(double[] parameters) {
        PhaseSpace space = space(parameters);
        Optional<RestPoint> inner = space.points().stream()
                .filter(point -> PlanarSkeleton.mayBeEncircled(space, point))
                .findFirst();
        if (inner.isEmpty() && !open) {
            return List.of();
        }
        List<SeparatrixStart> branches = SeparatrixStart.all(space).stream()
                .filter(branch -> branch.isSingular(space)
                        || space.point(branch.equilibrium()).isSaddle())
                .toList();
        List<FirstPassage> passages = FirstPassage.ofInterior(space, branches, monitor);
        EquilibriumManifold manifold = new EquilibriumManifold(search.system(), box, space.region());
        List<Seed> seeds = new ArrayList<>();
        for (FirstPassage out : passages) {
            for (FirstPassage in : passages) {
                Optional<double[]> anchor = Stream.of(out.branch(), in.branch())
                        .filter(branch -> !branch.isSingular(space))
                        .map(branch -> branch.source(space))
                        .findFirst()
                        .or(() -> inner.map(RestPoint::state));
                if (anchor.isEmpty()) {
                    continue;
                }
                double[] u = manifold.point(anchor.get(), parameters);
                Transversal.between(space, out, in, BESIDE)
                        .filter(transversal -> open || mayClose(space, out.branch(), in.branch()))
                        .map(transversal ->
                                new ConnectionCurve(manifold, space, out.branch(), in.branch(), transversal, monitor))
                        .ifPresent(connection -> foretell(connection, u, seeds));
            }
        }
        return seeds;
    }

    /** From a saddle on an invariant axis or wall, the way back to another is along those, at any parameters. */
    private boolean mayClose(PhaseSpace space, SeparatrixStart out, SeparatrixStart in) {
        return space.isInterior(out.source(space)) && space.isInterior(in.source(space))
                || Polycycles.leadsAlongAxes(space, in.equilibrium(), out.equilibrium(), monitor);
    }

    private static void foretell(ConnectionCurve connection, double[] u, List<Seed> seeds) {
        Linearization linear = connection.linearize(u);
        if (linear != null) {
            double distance = Vectors.norm(linear.correction(), connection.weights(u));
            double[] guess = Vectors.along(u, 1, linear.correction());
            if (distance < FARTHEST && EquilibriumManifold.margin(guess) > -INEXACT * distance) {
                seeds.add(new Seed(connection, u, linear, guess, distance));
            }
        }
    }

    /** Whether a connection is part of a loop: any other changes basins, but neither cycles nor outcomes. */
    boolean closes(ConnectionCurve connection, double[] u) {
        if (connection.isHomoclinic() || connection.isSingular() && !open) {
            return true;
        }
        PhaseSpace space = search.space(connection.manifold().parameters(u), monitor);
        List<double[]> saddles = connection.saddles(u);
        Polycycles polycycles = new Polycycles(space, monitor);
        int first = nearest(space, saddles.get(0));
        if (connection.isSingular()) {
            return SingularOrigin.of(space)
                    .filter(origin ->
                            polycycles.leads(first, origin.index()) && polycycles.leads(origin.index(), first))
                    .isPresent();
        }
        return saddles.size() == 2 && polycycles.leads(nearest(space, saddles.get(1)), first);
    }

    private static int nearest(PhaseSpace space, double[] state) {
        int nearest = 0;
        for (int i = 1; i < space.points().size(); i++) {
            nearest = space.point(i).distance(state) < space.point(nearest).distance(state) ? i : nearest;
        }
        return nearest;
    }
}
