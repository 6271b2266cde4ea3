package org.separatrix.analysis.atlas.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.separatrix.algebra.Decimals;
import org.separatrix.algebra.Evaluation;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;
import org.separatrix.bifurcation.plane.ParameterBox;

/** Settles the two parameters of an atlas and their ranges, from the options and then from the model. */
final class BoxChoice {
    /** Curves are located to about 1e-16 of a parameter's size, and regions resolved to 1e-8 of the box. */
    private static final double NARROWEST = 1e-7;

    /** Points are placed to 2^-90 of a side, which leaves a double at its low end exact over so many decades. */
    private static final double MOST_DECADES = 10;

    /** A parameter without a range runs from a short decimal near a tenth of its value, which keeps its sign. */
    private static final double[] LOW_END = {0.09, 0.11};

    /** It runs to one near twice its value, so that the value lies near the middle. */
    private static final double[] HIGH_END = {1.9, 2.1};

    private BoxChoice() {}

    static ParameterBox choose(Model model, Map<String, Range> given, List<String> logarithmic, Consumer<String> warn) {
        List<String> known = model.parameters().stream().map(Quantity::name).toList();
        for (String name : given.keySet()) {
            if (!known.contains(name)) {
                throw new InputException("--vary " + name + ": an atlas varies parameters, and "
                        + (known.isEmpty() ? "the model has none" : "the model's are " + String.join(", ", known)));
            }
        }
        if (given.size() > 2 || known.size() < 2) {
            throw new InputException("an atlas varies two parameters, but "
                    + (given.size() > 2 ? "--vary names " + given.size() : "the model has " + known.size())
                    + (known.size() == 1 ? "; diagram varies one" : ""));
        }
        List<String> names = names(model, List.copyOf(given.keySet()), known, warn);
        for (String name : logarithmic) {
            if (!names.contains(name)) {
                throw new InputException("--log " + name + ": the axes are " + String.join(" and ", names));
            }
        }
        List<ParameterBox.Side> sides = names.stream()
                .map(name ->
                        side(name, given.containsKey(name) ? given.get(name) : range(model, name, warn), logarithmic))
                .toList();
        return new ParameterBox(sides.get(0), sides.get(1));
    }

    /** One parameter that is named alone keeps the axis that the model gives it. */
    private static List<String> names(Model model, List<String> given, List<String> known, Consumer<String> warn) {
        List<String> usual = model.vary().stream().limit(2).toList();
        if (given.size() < 2 && usual.size() == 2 && usual.containsAll(given)) {
            return usual;
        }
        List<String> names = Stream.of(given, usual, known)
                .flatMap(List::stream)
                .distinct()
                .limit(2)
                .toList();
        if (given.size() < 2 && known.size() > 2) {
            warn.accept("The atlas varies " + String.join(" and ", names) + "; --vary chooses others.");
        }
        return names;
    }

    private static Range range(Model model, String name, Consumer<String> warn) {
        return model.quantity(name).flatMap(Quantity::range).orElseGet(() -> {
            double value = Objects.requireNonNull(Evaluation.parameters(model).get(name));
            Rational near = value == 0 ? Rational.of(1, 2) : Decimals.shortest(LOW_END[0] * value, LOW_END[1] * value);
            Rational far = value == 0 ? near.negate() : Decimals.shortest(HIGH_END[0] * value, HIGH_END[1] * value);
            Range range = near.compareTo(far) < 0 ? new Range(near, far) : new Range(far, near);
            warn.accept("The model gives " + name + " no range, so it runs from " + plain(range.min()) + " to "
                    + plain(range.max()) + "; --vary " + name + "=LOW:HIGH sets another.");
            return range;
        });
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static ParameterBox.Side side(String name, Range range, List<String> logarithmic) {
        if (!(range.width() > NARROWEST * Math.max(Math.abs(range.min()), Math.abs(range.max())))) {
            throw new InputException(
                    "the range of " + name + " is too narrow: its ends must differ by 1e-7 of their size");
        }
        if (logarithmic.contains(name) && !(range.min() > 0 && Math.log10(range.max() / range.min()) <= MOST_DECADES)) {
            throw new InputException("--log " + name
                    + " needs a range above zero, of at most ten decades, such as --vary " + name + "=0.001:1");
        }
        return new ParameterBox.Side(name, range, logarithmic.contains(name));
    }
}
