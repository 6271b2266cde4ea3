package org.separatrix.analysis.atlas.internal;

import java.util.List;
import java.util.Optional;
import org.separatrix.analysis.atlas.internal.cutting.Face;
import org.separatrix.analysis.atlas.internal.cutting.Piece;
import org.separatrix.api.model.Expr;
import org.separatrix.bifurcation.plane.CurveKind;
import org.separatrix.bifurcation.plane.ParameterBox;
import org.separatrix.bifurcation.plane.SpecialPoint;

/** A part of the box on which the model behaves alike, and what it does at a typical point of that part. */
sealed interface Stratum {
    /** The number in the figure and the table. */
    int id();

    int dimension();

    Behaviour behaviour();

    /** The parameters {p, q} of the sample. */
    default double[] place() {
        return behaviour().sample().parameters();
    }

    /** The key by which a figure's marks and the table's row find each other. */
    default String key() {
        return Integer.toString(id());
    }

    /** A stratum of dimension 2. */
    record Region(int id, Face face, Behaviour behaviour) implements Stratum {
        @Override
        public int dimension() {
            return 2;
        }

        /** The rings of points {p, q}, the outer one first. */
        List<List<double[]>> outline(ParameterBox box) {
            return Places.rings(face.polygon(), box);
        }
    }

    /**
     * A stratum of dimension 1.
     *
     * @param onset on a Hopf curve, how oscillations set in, where that is decided
     * @param between the numbers of the regions on its two sides
     */
    record Border(
            int id,
            Piece piece,
            Optional<Expr> equation,
            Optional<Onset> onset,
            List<Integer> between,
            Behaviour behaviour)
            implements Stratum {
        @Override
        public int dimension() {
            return 1;
        }
    }

    /**
     * A stratum of dimension 0.
     *
     * @param kinds the kinds of the curves that meet there
     */
    record Corner(int id, SpecialPoint.Kind kind, List<CurveKind> kinds, Behaviour behaviour) implements Stratum {
        @Override
        public int dimension() {
            return 0;
        }
    }
}
