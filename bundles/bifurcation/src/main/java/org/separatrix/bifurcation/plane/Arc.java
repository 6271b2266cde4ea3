package org.separatrix.bifurcation.plane;

import java.util.List;
import java.util.Optional;
import org.separatrix.api.model.Expr;

/** A piece of a curve that can be evaluated anywhere along it, as a function of a position t. */
public interface Arc {
    /** What happens on the arc, the most telling kind first. */
    List<CurveKind> kinds();

    /** An irreducible polynomial that is zero on the arc, if it is known exactly. */
    Optional<Expr> equation();

    /** Rising positions, both ends included, whose chords stay within {@link ParameterBox#CHORD} of the arc. */
    double[] knots();

    /** The parameters {p, q} at a position. */
    double[] at(double position);

    /** An estimate of how far {@link #at} is from the true curve there, in the unit square. */
    double error(double position);

    /** A point of the arc between two positions, both included, with numbers as simple as can be found. */
    Sample sample(double from, double to);
}
