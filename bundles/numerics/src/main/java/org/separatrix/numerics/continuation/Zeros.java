package org.separatrix.numerics.continuation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.Monitor;

/**
 * The places along a trace where a test function changes sign. Where its size dips between samples of one sign, the
 * bottom of the dip is sought, so that two zeros within one step are found too. A value within the noise has no sign,
 * so a function that is zero all along has no zeros; NaN breaks the trace.
 */
public final class Zeros {

    /** Parabolas reach the bottom of a smooth dip in a few steps; this ends them at a corner. */
    private static final int DIP_BUDGET = 25;

    /** A dip is left once a parabola through it keeps this share of its lowest sample. */
    private static final double SHALLOW = 0.7;

    /** A dip whose sides are so many times its lowest value is too sharp for a parabola to judge. */
    private static final double STEEP = 4;

    /** A zero, and where it lies: the number of whole steps before it, plus the fraction of its own. */
    public record Zero(double place, CurvePoint point) {}

    private record Sample(double place, double distance, CurvePoint point, double value) {}

    private final List<ContinuationStep> arcs;
    private final ToDoubleFunction<CurvePoint> test;
    private final Monitor monitor;
    private final double noise;
    private final double[] distances;

    private Zeros(List<ContinuationStep> arcs, ToDoubleFunction<CurvePoint> test, double noise, Monitor monitor) {
        this.arcs = arcs;
        this.monitor = monitor;
        this.test = test;
        this.noise = noise;
        distances = new double[arcs.size() + 1];
        for (int i = 0; i < arcs.size(); i++) {
            distances[i + 1] = distances[i] + arcs.get(i).length();
        }
    }

    /** The zeros in the order of travel. */
    public static List<Zero> along(Trace trace, ToDoubleFunction<CurvePoint> test, double noise) {
        return along(trace, test, noise, Monitor.NONE);
    }

    /** The same, as far as they are located before the monitor's time is out. */
    public static List<Zero> along(Trace trace, ToDoubleFunction<CurvePoint> test, double noise, Monitor monitor) {
        Zeros search = new Zeros(
                trace.arcs(), point -> monitor.isOutOfTime() ? Double.NaN : test.applyAsDouble(point), noise, monitor);
        List<Sample> samples = new ArrayList<>();
        for (CurvePoint point : trace.points()) {
            samples.add(new Sample(
                    samples.size(), search.distances[samples.size()], point, search.test.applyAsDouble(point)));
        }
        int count = samples.size();
        for (int i = 0; i < count && count > 2; i++) {
            int middle = Math.max(1, Math.min(count - 2, i));
            Sample left = samples.get(middle - 1);
            Sample right = samples.get(middle + 1);
            double size = Math.abs(samples.get(i).value);
            boolean lowest = (i == 0 || size < Math.abs(samples.get(i - 1).value))
                    && (i == count - 1 || size <= Math.abs(samples.get(i + 1).value));
            Sample bottom = lowest && !monitor.isOutOfTime() ? search.dip(left, samples.get(middle), right) : null;
            if (bottom != null) {
                samples.add(bottom);
            }
        }
        samples.sort(Comparator.comparingDouble(Sample::place));
        return search.changes(samples);
    }

    private List<Zero> changes(List<Sample> samples) {
        List<Zero> zeros = new ArrayList<>();
        int signed = -1;
        for (int i = 0; i < samples.size(); i++) {
            double value = samples.get(i).value;
            if (Double.isNaN(value)) {
                signed = -1;
            } else if (Math.abs(value) > noise) {
                if (signed >= 0 && value > 0 != samples.get(signed).value > 0) {
                    int before = i - 1;
                    while (Math.signum(samples.get(before).value) == Math.signum(value)) {
                        before--;
                    }
                    Zero zero = locate(samples.get(before), samples.get(before + 1));
                    if (monitor.isOutOfTime()) {
                        break;
                    }
                    zeros.add(zero);
                }
                signed = i;
            }
        }
        return zeros;
    }

    private Zero locate(Sample before, Sample after) {
        int index = (int) before.place;
        ContinuationStep arc = arcs.get(index);
        ContinuationStep.Place first =
                new ContinuationStep.Place(before.place - index, before.place == index ? arc.from() : before.point);
        ContinuationStep.Place found =
                arc.zero(test, first, new ContinuationStep.Place(after.place - index, after.point));
        return new Zero(index + found.fraction(), found.point());
    }

    /** A sample of the other sign between three of one sign, by successive parabolas, or null. */
    private @Nullable Sample dip(Sample first, Sample second, Sample third) {
        Sample left = first;
        Sample middle = second;
        Sample right = third;
        double sign = Math.signum(middle.value);
        if (!(Math.min(sign * middle.value, Math.min(sign * left.value, sign * right.value)) > noise)) {
            return null;
        }
        for (int i = 0; i < DIP_BUDGET; i++) {
            double falling = sign * (middle.value - left.value) / (middle.distance - left.distance);
            double rising = sign * (right.value - middle.value) / (right.distance - middle.distance);
            double curvature = (rising - falling) / (right.distance - left.distance);
            double vertex = (left.distance + middle.distance - falling / curvature) / 2;
            double depth = sign * middle.value - curvature * Math.pow(vertex - middle.distance, 2);
            double lowest = Math.min(sign * middle.value, Math.min(sign * left.value, sign * right.value));
            double highest = Math.max(sign * left.value, sign * right.value);
            boolean steep = falling < 0 && rising > 0 && highest > STEEP * lowest;
            if (!(curvature > 0 && vertex > left.distance && vertex < right.distance)
                    || depth > SHALLOW * lowest && !steep) {
                return null;
            }
            if (depth > SHALLOW * lowest) {
                vertex = (middle.distance + (sign * left.value == highest ? left : right).distance) / 2;
            }
            Sample next = sample(vertex);
            if (next == null || !(sign * next.value > noise)) {
                return next != null && sign * next.value < -noise ? next : null;
            }
            Sample low = vertex < middle.distance ? next : middle;
            Sample high = vertex < middle.distance ? middle : next;
            if (sign * low.value < sign * high.value) {
                middle = low;
                right = high;
            } else {
                left = low;
                middle = high;
            }
        }
        return null;
    }

    private @Nullable Sample sample(double distance) {
        int index = 0;
        while (index < arcs.size() - 1 && distances[index + 1] <= distance) {
            index++;
        }
        double fraction = (distance - distances[index]) / (distances[index + 1] - distances[index]);
        CurvePoint point = arcs.get(index).at(fraction);
        return point == null ? null : new Sample(index + fraction, distance, point, test.applyAsDouble(point));
    }
}
