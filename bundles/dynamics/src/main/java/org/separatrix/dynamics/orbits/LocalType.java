package org.separatrix.dynamics.orbits;

import java.util.Arrays;
import java.util.Optional;
import org.separatrix.algebra.exact.ExactSeconds;
import org.separatrix.api.Monitor;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.Coefficient;
import org.separatrix.api.local.CoefficientCalculator;
import org.separatrix.api.local.Equilibrium;
import org.separatrix.api.local.NormalForm;
import org.separatrix.api.local.NormalFormProblem;
import org.separatrix.api.local.Precision;
import org.separatrix.api.local.Sign;
import org.separatrix.toolbox.local.Criticality;
import org.separatrix.toolbox.local.Germ;
import org.separatrix.toolbox.local.WorkLimit;

/**
 * What is known of the orbits near an equilibrium. This is the one place that reads a classifier's verdict.
 *
 * @param critical how many eigenvalues are, or may be, on the imaginary axis; 0 too where that number is not known
 * @param form the normal form that decided the kind, if one did
 * @param name the classifier's word, which is only for showing
 */
public record LocalType(EquilibriumKind kind, int critical, Optional<NormalForm> form, String name) {
    /** As far as the degenerate classifier looks, so that both decide the same points: degree 15, or l₆. */
    private static final int FOLD_DEGREE = 15;

    private static final int HOPF_DEGREE = 13;

    /** A type that is known without a classifier, as that of a fold is. */
    public static LocalType of(EquilibriumKind kind) {
        return new LocalType(kind, Math.max(0, kind.critical()), Optional.empty(), kind.id());
    }

    /**
     * The first of these that decides: the eigenvalues; the verdict's normal form; its name, if that is exactly one of
     * ours; the calculators' coefficients; the prefix {@code stable-}. What contradicts the eigenvalues is passed over.
     */
    public static LocalType of(
            Equilibrium point, Classification verdict, CoefficientCalculator calculators, Monitor monitor) {
        String name = verdict.type();
        Optional<EquilibriumKind> linear = EquilibriumKind.hyperbolic(point.eigenvalues());
        if (linear.isPresent()) {
            return new LocalType(linear.get(), 0, Optional.empty(), name);
        }
        Evidence evidence = new Evidence(point, Criticality.of(point), name);
        return verdict.form()
                .flatMap(evidence::byForm)
                .or(evidence::byName)
                .or(() -> evidence.byCalculators(calculators, Precision.ENCLOSED, monitor))
                .or(() -> point.exactLocation()
                        .flatMap(exact -> evidence.byCalculators(calculators, Precision.EXACT, monitor)))
                .or(() -> evidence.as(EquilibriumKind.STABLE_NONHYPERBOLIC).filter(type -> name.startsWith("stable-")))
                .or(() -> evidence.as(EquilibriumKind.UNKNOWN))
                .orElseThrow();
    }

    /** A point that is not known to be hyperbolic. */
    private record Evidence(Equilibrium point, Criticality spectrum, String name) {
        /** The point as one of a kind, if its eigenvalues allow that. */
        Optional<LocalType> as(EquilibriumKind kind) {
            boolean smooth = !point.eigenvalues().get(0).value().isNaN();
            int critical = kind.critical() >= 0 ? kind.critical() : smooth ? spectrum.dimension() : 0;
            boolean pair = kind.critical() == 2 && kind != EquilibriumKind.BOGDANOV_TAKENS;
            int proved = spectrum.dimension() - spectrum.undecided();
            boolean fits = kind.critical() < 0
                    || critical >= Math.max(1, proved)
                            && critical <= spectrum.dimension()
                            && (pair
                                    ? spectrum.zeros() == 0
                                    : spectrum.frequencies().isEmpty());
            return fits && !(kind.attracts(1) && spectrum.unstable() > 0)
                    ? Optional.of(new LocalType(kind, critical, Optional.empty(), name))
                    : Optional.empty();
        }

        Optional<LocalType> byName() {
            String known = name.equals("unclassified") ? EquilibriumKind.NONHYPERBOLIC.id() : name;
            return Arrays.stream(EquilibriumKind.values())
                    .filter(kind -> kind.id().equals(known) && kind != EquilibriumKind.UNKNOWN)
                    .findFirst()
                    .flatMap(this::as);
        }

        Optional<LocalType> byForm(NormalForm form) {
            return kind(form)
                    .flatMap(this::as)
                    .map(type -> new LocalType(type.kind(), type.critical(), Optional.of(form), name));
        }

        private Optional<EquilibriumKind> kind(NormalForm form) {
            if (form instanceof NormalForm.Hopf hopf) {
                Coefficient leading = hopf.lyapunov(hopf.leadingIndex());
                boolean stable = leading.sign() == Sign.NEGATIVE && spectrum.unstable() == 0;
                return Optional.of(stable ? EquilibriumKind.STABLE_WEAK_FOCUS : EquilibriumKind.UNSTABLE_WEAK_FOCUS)
                        .filter(kind -> leading.isClear());
            } else if (form instanceof NormalForm.Fold fold) {
                Coefficient leading = fold.coefficient(fold.leadingDegree());
                return Optional.of(fold.leadingDegree() % 2 == 0 ? EquilibriumKind.SADDLE_NODE : odd(leading.sign()))
                        .filter(kind -> leading.isClear());
            }
            boolean generic = form instanceof NormalForm.BogdanovTakens takens
                    && takens.a().isClear()
                    && takens.b().isClear();
            return Optional.of(EquilibriumKind.BOGDANOV_TAKENS).filter(kind -> generic);
        }

        /** The kind where the flow on a centre manifold of one dimension begins at an odd degree. */
        private EquilibriumKind odd(Sign leading) {
            if (leading == Sign.POSITIVE) {
                return spectrum.stable() == 0 ? EquilibriumKind.UNSTABLE_WEAK_NODE : EquilibriumKind.WEAK_SADDLE;
            }
            return spectrum.unstable() == 0 ? EquilibriumKind.STABLE_WEAK_NODE : EquilibriumKind.WEAK_SADDLE;
        }

        Optional<LocalType> byCalculators(CoefficientCalculator calculators, Precision precision, Monitor monitor) {
            try {
                return WorkLimit.run(
                        ExactSeconds.DEGENERATE_TYPE,
                        monitor,
                        () -> ask(calculators, precision, monitor),
                        reason -> Optional.empty());
            } catch (ArithmeticException noCoefficients) {
                return Optional.empty();
            }
        }

        private Optional<LocalType> ask(CoefficientCalculator calculators, Precision precision, Monitor monitor) {
            Criticality axis = Criticality.settled(point, monitor);
            if (axis.is(1, 0)) {
                return point.isOnContinuum()
                        ? as(EquilibriumKind.DEGENERATE_SADDLE_NODE)
                        : calculators
                                .fold(problem(FOLD_DEGREE, precision), monitor)
                                .flatMap(this::byForm);
            } else if (axis.is(0, 1)) {
                // At a centre the higher coefficients are dear and all zero, so its proof comes before them.
                double omega = axis.frequencies().get(0);
                return calculators
                        .hopf(problem(3, precision), omega, monitor)
                        .flatMap(this::byForm)
                        .or(() -> point.centreProof(monitor).flatMap(proof -> as(EquilibriumKind.CENTER)))
                        .or(() -> calculators
                                .hopf(problem(HOPF_DEGREE, precision), omega, monitor)
                                .flatMap(this::byForm));
            }
            boolean nilpotent = axis.is(2, 0)
                    && Germ.of(problem(1, precision)).jacobian().rank()
                            == point.states().size() - 1;
            return nilpotent
                    ? calculators.bogdanovTakens(problem(2, precision), monitor).flatMap(this::byForm)
                    : Optional.empty();
        }

        private NormalFormProblem problem(int order, Precision precision) {
            return NormalFormProblem.of(point, order).withPrecision(precision);
        }
    }
}
