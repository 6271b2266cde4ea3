package org.separatrix.reader.sbml.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.FunctionDefinition;
import org.sbml.jsbml.Model;
import org.separatrix.api.InputException;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Function;
import org.separatrix.api.model.Rational;
import org.separatrix.language.Arithmetic;
import org.separatrix.language.Declarations;
import org.separatrix.language.Place;

/** Turns JSBML's trees into formulas, with the model's functions written out. */
final class Mathematics {
    /** The value that SBML Level 3 fixes. */
    private static final Rational AVOGADRO = Rational.of(new BigDecimal("6.02214179e23"));

    private final Model model;
    private final Arithmetic arithmetic;
    private final Operators operators;
    private final UnaryOperator<String> rateName;

    /** @param rateName gives the name under which the rate of a quantity will be defined */
    Mathematics(Model model, Arithmetic arithmetic, UnaryOperator<String> rateName) {
        this.model = model;
        this.arithmetic = arithmetic;
        operators = new Operators(arithmetic);
        this.rateName = rateName;
    }

    /** The decimal that the file gave for this double. */
    static Expr number(double value) {
        if (Double.isFinite(value)) {
            return Rational.of(new BigDecimal(Declarations.decimal(value)));
        }
        return Double.isNaN(value)
                ? Operators.NOT_A_NUMBER
                : value > 0 ? Operators.INFINITY : Operators.INFINITY.negate();
    }

    /** A formula in which the local names hide the model's. */
    Expr read(ASTNode tree, Map<String, Expr> locals, Place place) {
        try {
            return arithmetic.checked(convert(tree, locals));
        } catch (InputException error) {
            throw place.claim(error);
        }
    }

    private Expr convert(ASTNode node, Map<String, Expr> locals) {
        arithmetic.enter();
        List<Expr> values = new ArrayList<>();
        for (ASTNode child : node.getChildren()) {
            values.add(convert(child, locals));
        }
        Expr result = switch (node.getType()) {
            case INTEGER, REAL, REAL_E, RATIONAL -> number(node.getReal());
            case NAME -> locals.getOrDefault(node.getName(), Expr.symbol(node.getName()));
            case NAME_TIME -> new Expr.Time();
            case NAME_AVOGADRO -> AVOGADRO;
            case CONSTANT_PI -> Expr.call(Function.PI);
            case CONSTANT_E -> Expr.call(Function.EXP, Rational.ONE);
            case CONSTANT_TRUE -> Rational.ONE;
            case CONSTANT_FALSE -> Rational.ZERO;
            case FUNCTION -> call(node.getName(), values);
            case FUNCTION_RATE_OF -> rate(values);
            case LAMBDA -> throw new InputException("<lambda> may stand only at the top of a function definition");
            default -> arithmetic.checked(operators.apply(element(node), values));
        };
        arithmetic.leave();
        return result;
    }

    /** JSBML calls the type of {@code <sin/>} FUNCTION_SIN, and so on. */
    private static String element(ASTNode node) {
        String type = node.getType().name();
        return type.substring(type.indexOf('_') + 1).toLowerCase(Locale.ROOT);
    }

    private Expr rate(List<Expr> values) {
        if (values.size() != 1 || !(values.get(0) instanceof Expr.Symbol symbol)) {
            throw new InputException("rateOf takes the name of one quantity");
        }
        return Expr.symbol(rateName.apply(symbol.name()));
    }

    private Expr call(String name, List<Expr> values) {
        FunctionDefinition function = model.getFunctionDefinition(name);
        if (function == null || !function.isSetMath() || function.getMath().getType() != ASTNode.Type.LAMBDA) {
            throw new InputException("the function " + name + " is not defined");
        }
        ASTNode lambda = function.getMath();
        if (values.size() != lambda.getChildCount() - 1) {
            throw new InputException(
                    name + " takes " + (lambda.getChildCount() - 1) + " arguments, not " + values.size());
        }
        Map<String, Expr> arguments = new HashMap<>();
        for (int i = 0; i < values.size(); i++) {
            arguments.put(lambda.getChild(i).getName(), values.get(i));
        }
        return convert(lambda.getChild(values.size()), arguments);
    }
}
