package org.separatrix.drawing.layout;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Rational;
import org.separatrix.api.report.Text;

/** Round values along an axis, with their labels. */
final class Ticks {
    /** A logarithmic axis that spans less holds too few of the values 1, 2 and 5, and gets evenly spaced ticks. */
    private static final double LEAST_RATIO_FOR_DECADES = 8;

    /** A step that rounding has put just above a round one is still that one. */
    private static final double STEP_SLACK = 0.001;

    /** A tick that rounding has put this share of a step beyond an end is still drawn. */
    private static final BigDecimal END_SLACK = new BigDecimal("1e-6");

    /** The same for a logarithmic axis, in decades. */
    private static final double DECADE_SLACK = 1e-9;

    /** From here on a label is shorter with a power of ten. */
    private static final double LARGEST_PLAIN = 1e6;

    /** Below this, too, a label is shorter with a power of ten. */
    private static final double SMALLEST_PLAIN = 1e-3;

    private Ticks() {}

    /** A tick; a minor one has an empty label. */
    record Tick(double value, Text label) {}

    /** At most about {@code most} labelled ticks. */
    static List<Tick> of(Axis axis, int most) {
        boolean decades = axis.logarithmic() && axis.max() / axis.min() >= LEAST_RATIO_FOR_DECADES;
        return decades ? decades(axis, most) : linear(axis, most);
    }

    private static List<Tick> linear(Axis axis, int most) {
        double rough = (axis.max() - axis.min()) / most;
        BigDecimal unit = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(rough)));
        double ratio = rough / unit.doubleValue();
        String factor = Stream.of("1", "2", "2.5", "5")
                .filter(round -> ratio <= Double.parseDouble(round) + STEP_SLACK)
                .findFirst()
                .orElse("10");
        BigDecimal step = unit.multiply(new BigDecimal(factor)).stripTrailingZeros();
        BigDecimal slack = step.multiply(END_SLACK);
        BigDecimal value = BigDecimal.valueOf(axis.min())
                .subtract(slack)
                .divide(step, 0, RoundingMode.CEILING)
                .multiply(step);
        double largest = Math.max(Math.abs(axis.min()), Math.abs(axis.max()));
        int exponent = largest >= LARGEST_PLAIN || largest < SMALLEST_PLAIN ? (int) Math.floor(Math.log10(largest)) : 0;
        List<Tick> ticks = new ArrayList<>();
        for (; value.compareTo(BigDecimal.valueOf(axis.max()).add(slack)) <= 0; value = value.add(step)) {
            String digits = value.scaleByPowerOfTen(-exponent).toPlainString().replace('-', '−');
            Text label = exponent == 0 ? Text.of(digits) : Text.of(digits + "×", powerOfTen(exponent));
            ticks.add(new Tick(value.doubleValue(), value.signum() == 0 ? Text.of("0") : label));
        }
        return ticks;
    }

    private static List<Tick> decades(Axis axis, int most) {
        double low = Math.log10(axis.min()) - DECADE_SLACK;
        double high = Math.log10(axis.max()) + DECADE_SLACK;
        int stride = (int) Math.ceil((high - low) / most);
        stride = stride <= 2 ? stride : stride <= 5 ? 5 : 10 * ((stride + 9) / 10);
        List<Tick> ticks = new ArrayList<>();
        for (int decade = (int) Math.floor(low); decade <= high; decade++) {
            for (int digit = 1; digit <= (high - low <= 6 ? 9 : 1); digit++) {
                double place = decade + Math.log10(digit);
                boolean labelled = digit == 1 ? decade % stride == 0 : high - low < 2.1 && (digit == 2 || digit == 5);
                if (place >= low && place <= high && (labelled || high - low <= 30)) {
                    double value =
                            BigDecimal.valueOf(digit).scaleByPowerOfTen(decade).doubleValue();
                    boolean power = digit == 1 && (low < -4 || high > 5);
                    ticks.add(new Tick(value, labelled ? Text.of(power ? powerOfTen(decade) : value) : Text.of()));
                }
            }
        }
        return ticks;
    }

    private static Object powerOfTen(int exponent) {
        // The exponent is wrapped, or a negative one would be set as a fraction.
        return exponent == 0 ? "1" : new Expr.Power(Rational.of(10), new Expr.Product(List.of(Rational.of(exponent))));
    }
}
