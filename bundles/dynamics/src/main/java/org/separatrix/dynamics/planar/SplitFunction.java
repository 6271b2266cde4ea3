package org.separatrix.dynamics.planar;

import java.util.Optional;
import org.separatrix.api.Monitor;
import org.separatrix.dynamics.orbits.PhaseSpace;

/**
 * How far a separatrix that leaves a saddle passes from one that arrives at a saddle. Each is followed from its own
 * saddle to a transversal, so the gap is smooth in the parameters, and zero exactly where the two are one orbit.
 */
public record SplitFunction(PhaseSpace space, Transversal transversal, FirstPassage out, FirstPassage in) {

    /** The gap at a transversal; nothing if either separatrix misses it. */
    public static Optional<SplitFunction> at(
            Transversal transversal,
            PhaseSpace space,
            SeparatrixStart leaving,
            SeparatrixStart arriving,
            Monitor monitor) {
        return FirstPassage.to(transversal, space, leaving, monitor)
                .flatMap(out -> FirstPassage.to(transversal, space, arriving, monitor)
                        .map(in -> new SplitFunction(space, transversal, out, in)));
    }

    /** Positive if the separatrix that leaves passes on the left of the other. */
    public double value() {
        return transversal.aside(out.last()) - transversal.aside(in.last());
    }

    /** The reach of the transversal, which is the gap's natural size. */
    double reach() {
        return transversal.reach();
    }

    /** The separatrix that leaves. */
    public SeparatrixStart leaving() {
        return out.branch();
    }

    /** The separatrix that arrives. */
    public SeparatrixStart arriving() {
        return in.branch();
    }

    /**
     * The best transversal on a connection. The distance between neighbouring orbits varies as exp(∫ div f)/|f|. Where that is
     * least, both separatrices have been followed the way in which errors shrink.
     */
    public Transversal bestTransversal() {
        double least = -Math.log(speed(out.last())) - 1;
        double[] best = out.last();
        for (FirstPassage passage : new FirstPassage[] {out, in}) {
            double integral = 0;
            double divergence = space.divergence(FirstPassage.uneven(space, passage.last()));
            for (int k = passage.points().size() - 2; k >= 0; k--) {
                double[] point = passage.points().get(k);
                double here = space.divergence(FirstPassage.uneven(space, point));
                double time = passage.times().get(k + 1) - passage.times().get(k);
                integral -= passage.branch().time() * time * (here + divergence) / 2;
                divergence = here;
                if (integral - Math.log(speed(point)) < least) {
                    least = integral - Math.log(speed(point));
                    best = point;
                }
            }
        }
        return Transversal.at(space, best, Transversal.saddles(space, leaving(), arriving()));
    }

    private double speed(double[] point) {
        double[] flow = FirstPassage.flow(space, point);
        return Math.hypot(flow[0], flow[1]);
    }
}
