package org.separatrix.drawing.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.complex.Complex;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;
import org.separatrix.drawing.typeset.Box.Kind;
import org.separatrix.drawing.typeset.Box.Token;

/** Sets formulas as a mathematician writes them: Greek letters, subscripts, built fractions, no multiplication signs. */
public final class Typesetter {
    private static final Rational HALF = Rational.of(1, 2);
    private static final Box MINUS = new Token(Kind.SIGN, "−");
    private static final Box SPACE = new Token(Kind.SPACE, "");
    private static final Box IMAGINARY_UNIT = new Token(Kind.UPRIGHT, "i");

    /** Letters, then digits or an underscore and anything, then primes: p12, K_max, x'. */
    private static final Pattern NAME = Pattern.compile("(\\p{L}+)(?:(\\d+)|_([\\p{L}\\d]+))?('*)");

    /** A fraction or a parenthesis up to this width stays whole, however narrow the line. */
    private static final int WIDEST_UNBROKEN = 70;

    private Typesetter() {}

    /** Sets a part of a text that is no string: a formula, a number or a complex number. */
    public static Box of(Object part) {
        if (part instanceof Number number) {
            return decimal(Plain.number(number));
        }
        return part instanceof Complex complex ? complex(complex) : formula((Expr) part);
    }

    /**
     * A formula in lines of about the given width, broken between the terms of a sum. A fraction that is too wide is
     * written with a slash, and parentheses that are too wide open on one line and close on another.
     */
    public static List<Box> lines(Expr formula, int width) {
        Box whole = formula(formula);
        if (whole.width() <= width) {
            return List.of(whole);
        }
        List<List<Box>> pieces = new ArrayList<>();
        for (Box box : loosened(whole, Math.max(width, WIDEST_UNBROKEN))) {
            if (pieces.isEmpty() || box instanceof Token token && token.kind() == Kind.OPERATOR) {
                pieces.add(new ArrayList<>());
            }
            pieces.get(pieces.size() - 1).add(box);
        }
        List<Box> lines = new ArrayList<>();
        List<Box> line = new ArrayList<>();
        for (List<Box> piece : pieces) {
            if (!line.isEmpty() && row(line).width() + row(piece).width() > width) {
                lines.add(row(line));
                line.clear();
            }
            line.addAll(piece);
        }
        lines.add(row(line));
        return lines;
    }

    /** The box as a run of boxes, of which as few as possible are wider than the given width. */
    private static List<Box> loosened(Box box, int width) {
        List<Box> run = new ArrayList<>();
        if (box instanceof Box.Row row) {
            row.boxes().forEach(part -> run.addAll(loosened(part, width)));
        } else if (box instanceof Box.Fenced fenced && !fenced.bars() && box.width() > width) {
            run.add(new Token(Kind.SIGN, "("));
            run.addAll(loosened(fenced.content(), width));
            run.add(new Token(Kind.SIGN, ")"));
        } else if (box instanceof Box.Fraction fraction && box.width() > width) {
            run.addAll(loosened(new Box.Fenced(fraction.above(), false), width));
            run.add(new Token(Kind.OPERATOR, "/"));
            run.addAll(loosened(new Box.Fenced(fraction.below(), false), width));
        } else {
            run.add(box);
        }
        return run;
    }

    private static Box formula(Expr formula) {
        if (formula instanceof Expr.Symbol symbol) {
            return name(symbol.name());
        } else if (formula instanceof Expr.Sum) {
            return sum(formula.operands());
        } else if (formula instanceof Expr.Product) {
            return product(formula.operands());
        } else if (formula instanceof Rational || isReciprocal(formula)) {
            return product(List.of(formula));
        } else if (formula instanceof Expr.Power power) {
            return power(power.base(), power.exponent());
        } else if (formula instanceof Expr.Call call) {
            return call(call);
        } else if (formula instanceof Expr.Root root) {
            return of(root.doubleValue());
        } else if (formula instanceof Expr.Code code) {
            String text = code.toString();
            return applied(text.substring(0, text.indexOf('(')), code.operands());
        }
        return name("t");
    }

    private static Box name(String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return new Token(Kind.NAME, name);
        }
        Box box = new Token(Kind.NAME, Greek.letter(parts.group(1)));
        if (parts.group(2) != null) {
            box = new Box.Script(box, new Token(Kind.NUMBER, parts.group(2)), false);
        } else if (parts.group(3) != null) {
            box = new Box.Script(box, new Token(Kind.NAME, Greek.letter(parts.group(3))), false);
        }
        int primes = parts.group(4).length();
        return primes == 0 ? box : new Box.Script(box, new Token(Kind.SIGN, "′".repeat(primes)), true);
    }

    private static Box decimal(String text) {
        if (text.startsWith("-")) {
            return row(List.of(MINUS, decimal(text.substring(1))));
        }
        int mark = text.indexOf('e');
        if (mark < 0 || !Character.isDigit(text.charAt(0))) {
            return new Token(Kind.NUMBER, text);
        }
        Box power = new Box.Script(new Token(Kind.NUMBER, "10"), decimal(text.substring(mark + 1)), true);
        String digits = text.substring(0, mark);
        return digits.equals("1") ? power : row(List.of(decimal(digits), new Token(Kind.SIGN, "×"), power));
    }

    private static Box complex(Complex value) {
        if (value.getImaginary() == 0) {
            return of(value.getReal());
        } else if (value.getReal() == 0) {
            return row(List.of(of(value.getImaginary()), SPACE, IMAGINARY_UNIT));
        }
        Box sign = new Token(Kind.OPERATOR, value.getImaginary() < 0 ? "−" : "+");
        return row(List.of(of(value.getReal()), sign, of(Math.abs(value.getImaginary())), SPACE, IMAGINARY_UNIT));
    }

    private static Box sum(List<Expr> terms) {
        List<Box> boxes = new ArrayList<>();
        for (Expr term : terms) {
            Box box = term instanceof Expr.Sum ? new Box.Fenced(formula(term), false) : formula(term);
            if (boxes.isEmpty()) {
                boxes.add(box);
            } else if (box instanceof Box.Row row && isNegative(row)) {
                boxes.add(new Token(Kind.OPERATOR, "−"));
                boxes.addAll(row.boxes().subList(1, row.boxes().size()));
            } else {
                boxes.add(new Token(Kind.OPERATOR, "+"));
                boxes.add(box);
            }
        }
        return row(boxes);
    }

    private static boolean isNegative(Box box) {
        return box instanceof Box.Row row && row.boxes().get(0) == MINUS;
    }

    private static Box product(List<Expr> factors) {
        List<Box> above = new ArrayList<>();
        List<Box> below = new ArrayList<>();
        List<Box> after = new ArrayList<>();
        boolean negative = false;
        boolean built = factors.stream().anyMatch(Typesetter::hasDenominator);
        for (Expr factor : factors) {
            if (factor instanceof Rational number) {
                negative ^= number.signum() < 0;
                String[] parts = number.abs().toString().split("/");
                if (!parts[0].equals("1")) {
                    above.add(decimal(parts[0]));
                }
                if (parts.length > 1) {
                    below.add(decimal(parts[1]));
                }
            } else if (isReciprocal(factor)) {
                Expr.Power power = (Expr.Power) factor;
                Expr exponent = power.exponent().negate();
                below.add(exponent.equals(Rational.ONE) ? factor(power.base()) : power(power.base(), exponent));
            } else {
                (built && isSumOfFractions(factor) ? after : above).add(factor(factor));
            }
        }
        if (built) {
            after.add(0, new Box.Fraction(bare(above), bare(below)));
        }
        Box unsigned = spaced(built ? after : above);
        return negative ? row(List.of(MINUS, unsigned)) : unsigned;
    }

    private static boolean hasDenominator(Expr factor) {
        return isReciprocal(factor)
                || factor instanceof Rational && factor.toString().contains("/");
    }

    /** Such a factor reads better beside a fraction than above its bar. */
    private static boolean isSumOfFractions(Expr formula) {
        return formula instanceof Expr.Sum
                && formula.operands().stream()
                        .anyMatch(term -> isReciprocal(term)
                                || term instanceof Expr.Product
                                        && term.operands().stream().anyMatch(Typesetter::isReciprocal));
    }

    /** One side of a fraction, where a lone sum needs no parentheses. */
    private static Box bare(List<Box> factors) {
        if (factors.size() == 1 && factors.get(0) instanceof Box.Fenced fenced && !fenced.bars()) {
            return fenced.content();
        }
        return spaced(factors);
    }

    private static Box spaced(List<Box> factors) {
        List<Box> boxes = new ArrayList<>();
        for (Box factor : factors) {
            if (!boxes.isEmpty()) {
                boxes.add(startsWithDigit(factor) ? new Token(Kind.SIGN, "·") : SPACE);
            }
            boxes.add(factor);
        }
        return boxes.isEmpty() ? decimal("1") : row(boxes);
    }

    private static boolean startsWithDigit(Box box) {
        return box instanceof Token token && token.kind() == Kind.NUMBER
                || box instanceof Box.Script script && startsWithDigit(script.base())
                || box instanceof Box.Row row && startsWithDigit(row.boxes().get(0));
    }

    private static Box factor(Expr formula) {
        Box box = formula(formula);
        return formula instanceof Expr.Sum || isNegative(box) ? new Box.Fenced(box, false) : box;
    }

    private static boolean isReciprocal(Expr formula) {
        return formula instanceof Expr.Power power && power.exponent() instanceof Rational value && value.signum() < 0;
    }

    private static Box power(Expr base, Expr exponent) {
        if (exponent.equals(HALF)) {
            return base.equals(Rational.of(-1)) ? IMAGINARY_UNIT : new Box.Radical(formula(base));
        }
        Box box = formula(base);
        boolean plain = box instanceof Token || box instanceof Box.Script script && !script.raised();
        return new Box.Script(plain ? box : new Box.Fenced(box, false), formula(exponent), true);
    }

    private static Box call(Expr.Call call) {
        if (call.function() == Function.PI) {
            return new Token(Kind.NAME, "π");
        } else if (call.function() == Function.ABS) {
            return new Box.Fenced(formula(call.operands().get(0)), true);
        }
        return applied(call.function().spelling(), call.operands());
    }

    private static Box applied(String function, List<Expr> arguments) {
        List<Box> boxes = new ArrayList<>();
        for (Expr argument : arguments) {
            if (!boxes.isEmpty()) {
                boxes.add(new Token(Kind.SIGN, ","));
            }
            boxes.add(formula(argument));
        }
        return row(List.of(new Token(Kind.UPRIGHT, function), new Box.Fenced(row(boxes), false)));
    }

    private static Box row(List<Box> boxes) {
        List<Box> flat = new ArrayList<>();
        for (Box box : boxes) {
            flat.addAll(box instanceof Box.Row row ? row.boxes() : List.of(box));
        }
        return flat.size() == 1 ? flat.get(0) : new Box.Row(flat);
    }
}
