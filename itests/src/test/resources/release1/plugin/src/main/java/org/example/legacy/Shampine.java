package org.example.legacy;

import org.osgi.service.component.annotations.Component;
import org.separatrix.api.Monitor;
import org.separatrix.api.integration.Ending;
import org.separatrix.api.integration.Ending.Reason;
import org.separatrix.api.integration.InitialValueProblem;
import org.separatrix.api.integration.Integrator;
import org.separatrix.api.integration.Step;
import org.separatrix.api.integration.StepObserver;
import org.separatrix.api.integration.VectorField;

/** The Bogacki-Shampine pair of orders 3 and 2, with cubic Hermite interpolation. */
@Component(service = Integrator.class)
public final class Shampine implements Integrator {
    private static final int BUDGET = 20_000_000;

    @Override
    public String id() {
        return "shampine";
    }

    @Override
    public String title() {
        return "Bogacki-Shampine 3(2)";
    }

    @Override
    public Ending integrate(InitialValueProblem problem, StepObserver observer, Monitor monitor) {
        VectorField field = problem.field();
        double t = problem.from();
        double[] y = problem.start();
        double[] k1 = rate(field, t, y);
        double h = (problem.until() - t) / 1000;
        for (int tries = 0; t != problem.until(); tries++) {
            monitor.checkCancelled();
            if (tries == BUDGET) {
                return new Ending(Reason.OUT_OF_BUDGET, t);
            }
            if (Math.abs(h) <= 4 * Math.ulp(t)) {
                // The host tells a blow-up from a pole by the steps that it has seen.
                return new Ending(Reason.STALLED, t);
            }
            h = Math.copySign(Math.min(Math.abs(h), problem.longestStep()), h);
            double end = Math.abs(h) < Math.abs(problem.until() - t) ? t + h : problem.until();
            h = end - t;
            double[] k2 = rate(field, t + h / 2, add(y, h / 2, k1));
            double[] k3 = rate(field, t + 3 * h / 4, add(y, 3 * h / 4, k2));
            double[] next = add(add(add(y, 2 * h / 9, k1), h / 3, k2), 4 * h / 9, k3);
            double[] k4 = rate(field, end, next);
            double error = 0;
            for (int i = 0; i < y.length; i++) {
                double estimate = h * (-5 * k1[i] / 72 + k2[i] / 12 + k3[i] / 9 - k4[i] / 8);
                double allowed = problem.absoluteTolerance(i)
                        + problem.relativeTolerance(i) * Math.max(Math.abs(y[i]), Math.abs(next[i]));
                error = Math.max(error, estimate == 0 ? 0 : Math.abs(estimate) / allowed);
            }
            if (error <= 1) {
                if (!observer.accept(new Cubic(t, end, y, k1, next, k4))) {
                    return new Ending(Reason.STOPPED, end);
                }
                t = end;
                y = next;
                k1 = k4;
            }
            h *= Double.isNaN(error) ? 0.2 : Math.max(0.2, Math.min(5, 0.9 / Math.cbrt(error)));
        }
        return new Ending(Reason.TIME, t);
    }

    private static double[] rate(VectorField field, double t, double[] y) {
        double[] rate = new double[y.length];
        field.evaluate(t, y, rate);
        return rate;
    }

    private static double[] add(double[] y, double factor, double[] k) {
        double[] sum = new double[y.length];
        for (int i = 0; i < y.length; i++) {
            sum[i] = y[i] + factor * k[i];
        }
        return sum;
    }

    /** The cubic with these values and slopes at the two ends of a step. */
    private record Cubic(double from, double until, double[] y0, double[] f0, double[] y1, double[] f1)
            implements Step {
        @Override
        public void interpolate(double time, double[] state) {
            double h = until - from;
            double s = (time - from) / h;
            for (int i = 0; i < y0.length; i++) {
                double bend = (1 - 2 * s) * (y1[i] - y0[i]) + (s - 1) * h * f0[i] + s * h * f1[i];
                state[i] = (1 - s) * y0[i] + s * y1[i] + s * (s - 1) * bend;
            }
        }
    }
}
