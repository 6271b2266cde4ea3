package org.separatrix.dynamics.equilibria;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.separatrix.algebra.interval.IntervalBox;
import org.separatrix.algebra.interval.IntervalSystem;
import org.separatrix.api.Monitor;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;
import org.separatrix.numerics.roots.ZeroSearch;

/** Proves a point of a face that has fewer equations than unknowns, by adding planes in general position. */
final class Slices {

    /** Planes that miss the set or touch it are rare, so a few random ones do. */
    private static final int TRIES = 12;

    private static final int LARGEST_WEIGHT = 97;

    private Slices() {}

    /** A zero within the box, on planes through the middle of one of some parts of it. */
    static Optional<IntervalBox> pointOf(
            FactoredSubsystem face, IntervalBox box, List<IntervalBox> parts, Monitor monitor) {
        Random random = new Random(1);
        for (int k = 0; k < TRIES && !parts.isEmpty(); k++) {
            monitor.checkCancelled();
            IntervalBox part = parts.get(random.nextInt(parts.size()));
            double[] through = part.middle();
            List<Expr> equations = new ArrayList<>(face.equations());
            while (equations.size() < through.length) {
                List<Expr> terms = new ArrayList<>();
                for (int j = 0; j < through.length; j++) {
                    Expr offset = Expr.symbol(face.unknowns().get(j)).minus(Rational.decimal(through[j]));
                    double weight = (random.nextInt(2 * LARGEST_WEIGHT) - LARGEST_WEIGHT + 0.5)
                            / box.get(j).width();
                    terms.add(Rational.decimal(weight).times(offset));
                }
                equations.add(Expr.sum(terms));
            }
            Optional<IntervalBox> zero =
                    ZeroSearch.near(new IntervalSystem(equations, face.unknowns(), List.of()), box, through);
            if (zero.isPresent()) {
                return zero;
            }
        }
        return Optional.empty();
    }
}
