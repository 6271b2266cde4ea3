package org.separatrix.api.dynamics;

import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.osgi.annotation.versioning.ProviderType;
import org.separatrix.api.local.Coefficient;

/** The branches of equilibria and cycles along one parameter, within the level set of the start values. Immutable. */
@ProviderType
public interface BifurcationDiagram {
    /** The branches of equilibria. */
    List<Curve<EquilibriumSample>> equilibria();

    /** The branches of cycles. */
    List<Curve<CycleSample>> cycles();

    /** The special points, each once, by rising parameter. */
    List<Point> points();

    /** The places at which the diagram could not be settled, by rising parameter. */
    List<Gap> unresolved();

    /** All that could not be settled, with a sentence for each unresolved place. */
    List<String> doubts();

    /**
     * A connected piece of a branch. Why it ends is one of the words in the field {@code ends} of the command
     * {@code diagram}, such as {@code range}, {@code hopf} or {@code unresolved}; later versions may add some.
     *
     * @param <T> the type of its samples
     */
    @ProviderType
    interface Curve<T> {
        /** Its computed points in order along it, the special ones among them. At a fold the parameter turns back. */
        List<T> samples();

        /** Why it reaches no further back than its first sample. */
        String beginning();

        /** Why it goes no further than its last sample. */
        String ending();
    }

    /** An equilibrium on a branch. */
    @ProviderType
    interface EquilibriumSample {
        /** The value of the parameter. */
        double value();

        /** The values of all states. */
        double[] state();

        /** The eigenvalues within the level set, in double precision. */
        List<Complex> eigenvalues();

        /** Whether it attracts. */
        Stability stability();

        /** Whether it is feasible and within the model's walls. */
        boolean isInside();
    }

    /** A cycle on a branch. */
    @ProviderType
    interface CycleSample {
        /** The value of the parameter. */
        double value();

        /** The cycle. */
        LimitCycle cycle();

        /** Whether it lies within the model's walls. */
        boolean isInside();
    }

    /** A bifurcation, or another special point. */
    @ProviderType
    interface Point {
        /** What happens, in the words of the command {@code diagram}, such as {@code hopf}; later versions may add some. */
        String kind();

        /** The value of the parameter. */
        double value();

        /** An estimate of the error of a value that is a limit, as at a loop; 0 for one that solves equations. */
        double error();

        /** The equilibrium concerned, a saddle of the loop, or a point of the cycle. One that escapes is infinite. */
        double[] state();

        /** The cycle that bifurcates, if one does. */
        Optional<LimitCycle> cycle();

        /** At a Hopf point, the first Lyapunov coefficient, if a calculator gave it in time: negative is supercritical. */
        Optional<Coefficient> lyapunov();
    }

    /** A place at which the diagram could not be settled. */
    @ProviderType
    interface Gap {
        /** The value of the parameter. */
        double value();

        /** One sentence on why. */
        String reason();
    }
}
