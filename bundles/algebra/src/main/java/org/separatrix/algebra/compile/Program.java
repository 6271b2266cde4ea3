package org.separatrix.algebra.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.separatrix.api.model.Expr;

/**
 * Formulas as a list of instructions, in which whatever they have in common is computed once. Named constants are held
 * apart from the instructions, so that programs that differ only in those can share their machine code. Immutable.
 *
 * @param lines the instructions, each after its operands
 * @param outputs for each formula, the line that gives its value
 * @param constants the values that {@code CONSTANT} lines refer to
 * @param codes the functions that {@code CODE} lines refer to
 */
public record Program(List<Instruction> lines, List<Integer> outputs, List<Double> constants, List<Expr.Code> codes) {
    /** The program for formulas in these names and time. Any other name is an {@code InputException}. */
    public static Program of(
            List<? extends Expr> formulas,
            List<String> variables,
            List<String> parameters,
            Map<String, Double> constants) {
        Lowering lowering = new Lowering(variables, parameters, constants);
        List<Integer> outputs = new ArrayList<>();
        for (Expr formula : formulas) {
            outputs.add(lowering.line(formula));
        }
        return lowering.program(outputs);
    }
}
