package org.separatrix.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.separatrix.api.batch.BatchProblem;
import org.separatrix.api.batch.BatchSystem;
import org.separatrix.api.integration.VectorField;
import org.separatrix.api.model.Expr;

/** One trajectory of {@link #SYSTEM} for the batch contract. It keeps the answer that it is given. */
final class BatchExercise implements BatchProblem {
    static final double TOLERANCE = 1e-9;
    static final double EXTREMES_FROM = 1;
    static final double UNTIL = 11;

    /** A rotation x' = wy, y' = −wx, and a population z' = z (g z − c) that blows up if g is large enough. */
    static final BatchSystem SYSTEM = new Equations(
            List.of("x", "y", "z"),
            List.of("w", "g"),
            Map.of("c", 2.0),
            List.of(
                    product("w", "y"),
                    product("w", "x").negate(),
                    Expr.symbol("z").times(product("g", "z").minus(Expr.symbol("c")))),
            false);

    private final double frequency;
    private final double growth;
    private final Exercise plain;
    private double[] answer = {};

    private record Equations(
            List<String> states,
            List<String> parameters,
            Map<String, Double> constants,
            List<Expr> rates,
            boolean isForced)
            implements BatchSystem {
        @Override
        public boolean isFactored(int state) {
            return state == 2;
        }
    }

    /** From x = 0, y = z = 1. */
    BatchExercise(double frequency, double growth) {
        this.frequency = frequency;
        this.growth = growth;
        plain = Exercise.of(
                (t, u) -> new double[] {frequency * u[1], -frequency * u[0], u[2] * (growth * u[2] - 2)},
                UNTIL,
                TOLERANCE,
                0,
                1,
                1);
    }

    private static Expr product(String a, String b) {
        return Expr.symbol(a).times(Expr.symbol(b));
    }

    /** The last state, the least values and the greatest, one after another; empty if the problem was left. */
    double[] answer() {
        return answer;
    }

    @Override
    public void solved(double[] last, double[] least, double[] most) {
        double[] all =
                Stream.of(last, least, most).flatMapToDouble(Arrays::stream).toArray();
        answer = Arrays.stream(all).allMatch(Double::isFinite) ? all : answer;
    }

    @Override
    public VectorField field() {
        return plain;
    }

    @Override
    public double[] start() {
        return plain.start();
    }

    @Override
    public double[] parameters() {
        return new double[] {frequency, growth};
    }

    @Override
    public double from() {
        return 0;
    }

    @Override
    public double extremesFrom() {
        return EXTREMES_FROM;
    }

    @Override
    public double until() {
        return UNTIL;
    }

    @Override
    public double longestStep() {
        return UNTIL;
    }

    @Override
    public long mostSteps() {
        return Exercise.MOST_STEPS;
    }

    @Override
    public double[] stops(int most) {
        return new double[0];
    }

    @Override
    public double relativeTolerance(int state) {
        return TOLERANCE;
    }

    @Override
    public double absoluteTolerance(int state) {
        return SYSTEM.isFactored(state) ? 0 : TOLERANCE;
    }

    @Override
    public boolean isNonNegative(int state) {
        return SYSTEM.isFactored(state);
    }

    @Override
    public boolean isFed(int state) {
        return false;
    }
}
