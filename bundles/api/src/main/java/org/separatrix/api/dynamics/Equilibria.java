package org.separatrix.api.dynamics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Range;

/** The equilibria of a model at its parameters' values. Immutable. */
@ProviderType
public interface Equilibria {
    /** The isolated ones, feasible or not, in the order of their coordinates. */
    List<ClassifiedEquilibrium> points();

    /** The curves, surfaces and higher sets of equilibria. */
    List<Locus> continua();

    /** The level set in which they were sought, and in whose states their Jacobians are. */
    LevelSet levelSet();

    /** Whether it is proved that none is missing: inside the {@link #box} if there is one, else among all real points. */
    boolean isComplete();

    /** The ranges of the level set's states that were searched; nothing if all real points were. */
    Optional<Map<String, Range>> box();

    /** What could not be settled. It is not empty unless the list is complete. */
    List<String> doubts();

    /** A continuum of equilibria. */
    @ProviderType
    interface Locus {
        /** 1 for a curve, 2 for a surface. */
        int dimension();

        /** Formulas in the level set's states that are all zero on it; none if every point is at rest. */
        List<Expr> equations();
    }
}
