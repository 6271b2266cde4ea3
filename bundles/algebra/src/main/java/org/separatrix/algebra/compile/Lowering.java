package org.separatrix.algebra.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.separatrix.algebra.compile.Instruction.Kind;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;

/** Turns formulas into instructions. An instruction that is already there is not written again. */
final class Lowering {
    /** Up to here repeated squaring beats {@code pow}, and loses no more than a few last bits. */
    private static final int LARGEST_UNROLLED_POWER = 32;

    private final Map<String, Instruction> inputs = new HashMap<>();
    private final Map<String, Double> named;
    private final boolean asWritten;
    private final Map<Expr, Integer> literals = new LinkedHashMap<>();
    private final List<Instruction> lines = new ArrayList<>();
    private final List<Double> constants = new ArrayList<>();
    private final List<Expr.Code> codes = new ArrayList<>();
    private final Map<Instruction, Integer> written = new HashMap<>();
    private final IdentityHashMap<Expr, Integer> visited = new IdentityHashMap<>();

    Lowering(List<String> variables, List<String> parameters, Map<String, Double> named, boolean asWritten) {
        this.named = named;
        this.asWritten = asWritten;
        for (int i = 0; i < parameters.size(); i++) {
            inputs.put(parameters.get(i), new Instruction(Kind.PARAMETER, i, null));
        }
        for (int i = 0; i < variables.size(); i++) {
            Instruction variable = new Instruction(Kind.VARIABLE, i, null);
            inputs.put(variables.get(i), variable);
            if (asWritten) {
                write(variable);
            }
        }
    }

    Program program(List<? extends Expr> formulas) {
        List<Integer> outputs = Arrays.stream(lines(formulas)).boxed().toList();
        return new Program(
                List.copyOf(lines),
                outputs,
                List.copyOf(constants),
                List.copyOf(codes),
                List.copyOf(literals.keySet()));
    }

    private int[] lines(List<? extends Expr> formulas) {
        int[] found = new int[formulas.size()];
        for (int i = 0; i < found.length; i++) {
            found[i] = line(formulas.get(i));
        }
        return found;
    }

    private int line(Expr formula) {
        Integer line = visited.get(formula);
        if (line == null) {
            line = asWritten ? transcribe(formula) : lower(formula);
            visited.put(formula, line);
        }
        return line;
    }

    private int transcribe(Expr formula) {
        int[] operands = lines(formula.operands());
        if (formula instanceof Expr.Symbol symbol && inputs.containsKey(symbol.name())) {
            return write(input(symbol.name()));
        } else if (operands.length == 0) {
            return write(
                    new Instruction(Kind.PARAMETER, literals.computeIfAbsent(formula, any -> literals.size()), null));
        } else if (formula instanceof Expr.Sum || formula instanceof Expr.Product) {
            Kind kind = formula instanceof Expr.Sum ? Kind.ADD : Kind.MULTIPLY;
            return Arrays.stream(operands).reduce((a, b) -> write(kind, a, b)).orElseThrow();
        }
        return formula instanceof Expr.Power ? write(Kind.POWER, operands) : call(formula, operands);
    }

    private int lower(Expr formula) {
        if (formula instanceof Rational number) {
            return number(number.doubleValue());
        } else if (formula instanceof Expr.Root root) {
            return number(root.doubleValue());
        } else if (formula instanceof Expr.Time) {
            return write(Kind.TIME);
        } else if (formula instanceof Expr.Symbol symbol) {
            return write(input(symbol.name()));
        } else if (formula instanceof Expr.Sum) {
            return sum(formula.operands());
        } else if (formula instanceof Expr.Product || isReciprocal(formula)) {
            int size = magnitude(formula);
            return isNegative(formula) ? write(Kind.NEGATE, size) : size;
        } else if (formula instanceof Expr.Power power) {
            return power(line(power.base()), power.exponent());
        }
        return call(formula, lines(formula.operands()));
    }

    private int call(Expr formula, int[] operands) {
        if (formula instanceof Expr.Code code) {
            if (!codes.contains(code)) {
                codes.add(code);
            }
            return write(new Instruction(Kind.CODE, codes.indexOf(code), null, operands));
        }
        Function function = ((Expr.Call) formula).function();
        return function == Function.PI ? number(Math.PI) : write(new Instruction(Kind.CALL, 0, function, operands));
    }

    private Instruction input(String name) {
        Instruction input = inputs.get(name);
        if (input == null) {
            Double value = named.get(name);
            if (value == null) {
                throw new InputException(name + " has no value");
            }
            input = new Instruction(Kind.CONSTANT, constants.size(), null);
            constants.add(value);
            inputs.put(name, input);
        }
        return input;
    }

    private int sum(List<Expr> terms) {
        int total = line(terms.get(0));
        for (Expr term : terms.subList(1, terms.size())) {
            total = isNegative(term)
                    ? write(Kind.SUBTRACT, total, magnitude(term))
                    : write(Kind.ADD, total, line(term));
        }
        return total;
    }

    private static boolean isNegative(Expr term) {
        return term instanceof Expr.Product && term.operands().get(0) instanceof Rational first && first.signum() < 0;
    }

    private static boolean isReciprocal(Expr factor) {
        return factor instanceof Expr.Power power && power.exponent() instanceof Rational by && by.signum() < 0;
    }

    /** A product without its sign. The number in front is multiplied in last, so that 2ab and -3ab share ab. */
    private int magnitude(Expr product) {
        List<Expr> factors = product instanceof Expr.Product ? product.operands() : List.of(product);
        double coefficient = 1;
        int above = -1;
        int below = -1;
        for (int i = 0; i < factors.size(); i++) {
            Expr factor = factors.get(i);
            if (i == 0 && factor instanceof Rational number) {
                coefficient = Math.abs(number.doubleValue());
            } else if (isReciprocal(factor)) {
                Expr.Power power = (Expr.Power) factor;
                below = times(below, power(line(power.base()), power.exponent().negate()));
            } else {
                above = times(above, line(factor));
            }
        }
        if (above < 0) {
            return below < 0 ? number(coefficient) : write(Kind.DIVIDE, number(coefficient), below);
        }
        int quotient = below < 0 ? above : write(Kind.DIVIDE, above, below);
        return coefficient == 1 ? quotient : times(number(coefficient), quotient);
    }

    private int times(int soFar, int factor) {
        return soFar < 0 ? factor : write(Kind.MULTIPLY, Math.min(soFar, factor), Math.max(soFar, factor));
    }

    private int power(int base, Expr exponent) {
        if (exponent instanceof Rational by && by.signum() > 0 && by.doubleValue() <= LARGEST_UNROLLED_POWER) {
            Rational twice = by.add(by);
            if (twice.isInteger()) {
                int halves = twice.numerator().intValueExact();
                int result = halves % 2 == 1 ? write(Kind.SQRT, base) : -1;
                int square = base;
                for (int n = halves / 2; n > 0; n /= 2) {
                    result = n % 2 == 1 ? times(result, square) : result;
                    square = n > 1 ? times(square, square) : square;
                }
                return result;
            }
        }
        return write(Kind.POWER, base, line(exponent));
    }

    private int number(double value) {
        return write(new Instruction(Kind.NUMBER, value, null));
    }

    private int write(Kind kind, int... operands) {
        return write(new Instruction(kind, 0, null, operands));
    }

    private int write(Instruction instruction) {
        Integer line = written.putIfAbsent(instruction, lines.size());
        if (line != null) {
            return line;
        }
        lines.add(instruction);
        return lines.size() - 1;
    }
}
