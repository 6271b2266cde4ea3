package org.separatrix.classifier.degenerate.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.separatrix.api.local.Classification;
import org.separatrix.api.local.Coefficient;
import org.separatrix.api.local.NormalForm;
import org.separatrix.api.local.Sign;
import org.separatrix.api.local.Unfolding;
import org.separatrix.toolbox.local.Criticality;
import org.separatrix.toolbox.local.Eigenpair;
import org.separatrix.toolbox.scalar.Scalar;

/** One zero eigenvalue: the first term w' = g wᵏ of the flow on the centre manifold decides. */
final class SimpleZero {
    /** A flow that is flat to this degree is all but surely a curve of equilibria, or not analytic. */
    private static final int HIGHEST_DEGREE = 15;

    private SimpleZero() {}

    static Verdict judge(CriticalPoint point) {
        if (point.equilibrium().isOnContinuum()) {
            String reason = "One eigenvalue is zero, and the point lies on a curve of equilibria.";
            double[] tangent = Eigenpair.of(point.jacobian(), Scalar.zero()).q().direction();
            return new Verdict(Classification.of("degenerate-saddle-node", reason), true)
                    .along(Arrays.stream(tangent).boxed().toList());
        }
        return point.fold(HIGHEST_DEGREE)
                .map(form -> judge(form, point.spectrum()).along(form.direction()))
                .orElseGet(() -> Verdict.beyond(
                        "One eigenvalue is zero, and no calculator gives the flow on the centre manifold."));
    }

    private static Verdict judge(NormalForm.Fold form, Criticality spectrum) {
        int degree = form.leadingDegree();
        Coefficient coefficient = form.coefficient(degree);
        if (coefficient.sign() == Sign.ZERO) {
            return Verdict.beyond(
                    "One eigenvalue is zero, and so is the flow on the centre manifold up to degree " + degree + ".");
        }
        if (!coefficient.isClear()) {
            return Verdict.open("One eigenvalue is zero, and the term of degree " + degree
                    + " on the centre manifold is within its error of zero.");
        }
        boolean growing = coefficient.sign() == Sign.POSITIVE;
        String reason = "One eigenvalue is zero, and the flow on the centre manifold starts at degree " + degree
                + (degree % 2 == 0
                        ? ": it comes in on one side and leaves on the other."
                        : growing ? " and repels." : " and attracts.")
                + describe(form.unfoldings());
        Map<String, String> unfoldings = new LinkedHashMap<>();
        form.unfoldings().forEach((parameter, kind) -> unfoldings.put(parameter, kind.id()));
        Classification found = Classification.of(type(degree, growing, spectrum), reason)
                .with(form)
                .with("degree", degree)
                .with("coefficient", coefficient.value())
                .with("unfolding", unfoldings);
        return new Verdict(
                degree % 2 == 0 ? found.with("attractingSide", growing ? -1 : 1) : found,
                !form.unfoldings().containsValue(Unfolding.UNDECIDED));
    }

    /** A sentence, after a space, for each bifurcation that some parameter gives. */
    private static String describe(Map<String, Unfolding> unfoldings) {
        StringBuilder text = new StringBuilder();
        for (Unfolding kind : List.of(Unfolding.FOLD, Unfolding.TRANSCRITICAL, Unfolding.PITCHFORK)) {
            List<String> names = unfoldings.keySet().stream()
                    .filter(name -> unfoldings.get(name) == kind)
                    .toList();
            if (!names.isEmpty()) {
                int last = names.size() - 1;
                String others = last == 0 ? "" : String.join(", ", names.subList(0, last)) + " or ";
                text.append(" Varying " + others + names.get(last) + " alone gives a " + kind.id() + " bifurcation.");
            }
        }
        return text.toString();
    }

    private static String type(int degree, boolean growing, Criticality spectrum) {
        if (degree % 2 == 0) {
            return "saddle-node";
        }
        if (growing) {
            return spectrum.stable() == 0 ? "unstable-weak-node" : "weak-saddle";
        }
        return spectrum.unstable() == 0 ? "stable-weak-node" : "weak-saddle";
    }
}
